#include "core/utf8.h"

#include <string.h>

enum { LONGEST_SEQUENCE = 4, LAST_CHARACTER = 0x10FFFF };

/* The smallest character that needs a sequence of each length. */
static const uint32_t SMALLEST[] = {0, 0, 0x80, 0x800, 0x10000};

static size_t sequence_length(uint8_t lead) {
    if (lead < 0xC0)
        return lead < 0x80 ? 1 : 0;
    if (lead < 0xF0)
        return lead < 0xE0 ? 2 : 3;
    return lead < 0xF8 ? 4 : 0;
}

uint32_t character_or_replacement(uint32_t code) {
    return code <= LAST_CHARACTER && (code < 0xD800 || code > 0xDFFF) ? code
                                                                      : REPLACEMENT_CHARACTER;
}

/* Returns how many bytes the character takes, or 0 if they are malformed. */
static size_t decode(const char *bytes, size_t available, uint32_t *character) {
    const uint8_t lead = (uint8_t)bytes[0];
    const size_t length = sequence_length(lead);
    if (length == 0 || length > available)
        return 0;
    *character = length == 1 ? lead : lead & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if (((uint8_t)bytes[i] & 0xC0) != 0x80)
            return 0;
        *character = *character << 6 | ((uint8_t)bytes[i] & 0x3FU);
    }
    return *character >= SMALLEST[length] && character_or_replacement(*character) == *character
               ? length
               : 0;
}

static size_t encode(uint32_t character, char bytes[LONGEST_SEQUENCE]) {
    size_t length = 1;
    while (length < LONGEST_SEQUENCE && character >= SMALLEST[length + 1])
        length++;
    for (size_t i = length - 1; i > 0; i--, character >>= 6)
        bytes[i] = (char)(0x80 | (character & 0x3F));
    bytes[0] = (char)(length == 1 ? character : (0xFF00U >> length | character) & 0xFF);
    return length;
}

uint32_t utf8_next(const char **cursor) {
    uint32_t character = 0;
    const size_t length = decode(*cursor, LONGEST_SEQUENCE, &character);
    *cursor += length > 0 ? length : 1;
    return length > 0 ? character : REPLACEMENT_CHARACTER;
}

void utf8_add(Text *text, uint32_t character) {
    char bytes[LONGEST_SEQUENCE];
    text_add_bytes(text, bytes, encode(character, bytes));
}

bool utf8_is_valid(const char *bytes, size_t length) {
    uint32_t character = 0;
    for (size_t at = 0, step = 0; at < length; at += step) {
        step = decode(bytes + at, length - at, &character);
        if (step == 0)
            return false;
    }
    return true;
}

static uint32_t cleaned(uint32_t c) {
    if (c == '\t' || c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029)
        return ' ';
    const bool control = c < ' ' || (c >= 0x7F && c < 0xA0);
    const bool reorders = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    const bool illegal_in_xml = c == 0xFFFE || c == 0xFFFF;
    return control || reorders || illegal_in_xml ? REPLACEMENT_CHARACTER : c;
}

void utf8_add_clean(Text *text, const char *string) {
    while (*string != '\0')
        utf8_add(text, cleaned(utf8_next(&string)));
}

void utf8_copy_clean(char *buffer, size_t size, const char *string) {
    size_t used = 0;
    while (*string != '\0') {
        char bytes[LONGEST_SEQUENCE];
        const size_t length = encode(cleaned(utf8_next(&string)), bytes);
        if (used + length >= size)
            break;
        memcpy(buffer + used, bytes, length);
        used += length;
    }
    buffer[used] = '\0';
}
