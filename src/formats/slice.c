#include "formats/slice.h"

#include "core/memory.h"

#include <assert.h>
#include <string.h>

enum { LONGEST_QUOTE = 40 };

static const char *const WIDE_BLANKS[] = {"\u00A0", "\u2002", "\u2003", "\u2007", "\u2009",
                                          "\u200B", "\u202F", "\u3000", "\uFEFF"};

static bool continues_character(char byte) {
    return ((uint8_t)byte & 0xC0) == 0x80;
}

Slice slice_of(const char *string) {
    return (Slice){string, (int32_t)strnlen(string, INT32_MAX)};
}

Slice text_slice(const Text *text) {
    return slice_of(text_string(text));
}

void text_add_slice(Text *text, Slice slice) {
    text_add_bytes(text, slice.at, (size_t)slice.length);
}

Slice slice_before(Slice slice, int32_t length) {
    assert(length >= 0 && length <= slice.length);
    return (Slice){slice.at, length};
}

Slice slice_up_to(Slice slice, const char *place) {
    return slice_before(slice, (int32_t)(place - slice.at));
}

Slice slice_from(Slice slice, const char *place) {
    return slice_after(slice, (int32_t)(place - slice.at));
}

Slice slice_past(Slice slice, Slice part) {
    return slice_from(slice, slice_end(part));
}

Slice slice_after(Slice slice, int32_t skipped) {
    assert(skipped >= 0 && skipped <= slice.length);
    return (Slice){slice.at + skipped, slice.length - skipped};
}

/* The length of the blank that the slice begins with, or 0. */
static int32_t blank_length(Slice slice) {
    if (slice.length == 0)
        return 0;
    const char first = slice.at[0];
    if ((uint8_t)first < 0x80)
        return first == ' ' || (first >= '\t' && first <= '\r');
    for (int32_t i = 0; i < LENGTH(WIDE_BLANKS); i++)
        if (slice_starts(slice, WIDE_BLANKS[i]))
            return (int32_t)strlen(WIDE_BLANKS[i]);
    return 0;
}

static Slice skip_blanks(Slice slice) {
    for (int32_t blank = blank_length(slice); blank > 0; blank = blank_length(slice))
        slice = slice_after(slice, blank);
    return slice;
}

Slice slice_trim(Slice slice) {
    return slice_trim_end(skip_blanks(slice));
}

Slice slice_trim_end(Slice slice) {
    while (slice.length > 0) {
        int32_t last = slice.length - 1;
        while (last > 0 && continues_character(slice.at[last]))
            last--;
        if (blank_length(slice_after(slice, last)) == 0)
            break;
        slice.length = last;
    }
    return slice;
}

Slice slice_strip(Slice slice, const char *front, const char *back) {
    while (slice.length > 0 && strchr(front, slice.at[0]) != NULL)
        slice = slice_after(slice, 1);
    while (slice.length > 0 && strchr(back, slice.at[slice.length - 1]) != NULL)
        slice.length--;
    return slice;
}

Slice slice_unquote(Slice slice) {
    if (slice.length < 2)
        return slice;
    const char first = slice.at[0];
    const char last = slice.at[slice.length - 1];
    const bool quoted = first == '<' ? last == '>' : first == last && (last == '"' || last == '\'');
    return quoted ? slice_before(slice_after(slice, 1), slice.length - 2) : slice;
}

bool slice_starts(Slice slice, const char *prefix) {
    for (int32_t i = 0; prefix[i] != '\0'; i++)
        if (i >= slice.length || lower_case(slice.at[i]) != lower_case(prefix[i]))
            return false;
    return true;
}

bool slice_equal(Slice a, Slice b) {
    for (int32_t i = 0; i < a.length && i < b.length; i++)
        if (lower_case(a.at[i]) != lower_case(b.at[i]))
            return false;
    return a.length == b.length;
}

bool slice_is(Slice slice, const char *word) {
    return slice_starts(slice, word) && (size_t)slice.length == strlen(word);
}

bool slice_is_one_of(Slice slice, const char *words) {
    for (Slice rest = slice_of(words); rest.length > 0;)
        if (slice_equal(slice_cut(&rest, ' '), slice))
            return true;
    return false;
}

bool slice_skip(Slice *slice, const char *prefix) {
    if (!slice_starts(*slice, prefix))
        return false;
    *slice = slice_after(*slice, (int32_t)strlen(prefix));
    return true;
}

int32_t slice_find(Slice slice, const char *part) {
    for (int32_t i = 0; i < slice.length; i++)
        if (lower_case(slice.at[i]) == lower_case(part[0]) &&
            slice_starts(slice_after(slice, i), part))
            return i;
    return -1;
}

bool slice_has(Slice slice, char character) {
    return slice.length > 0 && memchr(slice.at, character, (size_t)slice.length) != NULL;
}

int32_t slice_span(Slice slice, bool (*passes)(char character)) {
    int32_t length = 0;
    while (length < slice.length && passes(slice.at[length]))
        length++;
    return length;
}

static Slice take(Slice *rest, int32_t length) {
    const Slice front = slice_before(*rest, length);
    *rest = slice_after(*rest, length);
    return front;
}

Slice slice_cut(Slice *rest, char separator) {
    const char *found = rest->length > 0 ? memchr(rest->at, separator, (size_t)rest->length) : NULL;
    if (found == NULL)
        return take(rest, rest->length);
    const Slice front = take(rest, (int32_t)(found - rest->at));
    take(rest, 1);
    return front;
}

Slice slice_word(Slice *rest) {
    *rest = skip_blanks(*rest);
    int32_t length = 0;
    while (length < rest->length && blank_length(slice_after(*rest, length)) == 0)
        length++;
    return take(rest, length);
}

Slice slice_character(Slice *rest) {
    int32_t length = rest->length > 0;
    while (length < rest->length && continues_character(rest->at[length]))
        length++;
    return take(rest, length);
}

Slice slice_symbol(Slice *rest) {
    *rest = skip_blanks(*rest);
    return slice_character(rest);
}

int32_t slice_count_symbols(Slice slice) {
    int32_t count = 0;
    while (slice_symbol(&slice).length > 0)
        count++;
    return count;
}

bool slice_number(Slice *rest, int64_t *number) {
    int32_t length = 0;
    for (*number = 0; length < rest->length && is_digit(rest->at[length]); length++) {
        const int32_t digit = rest->at[length] - '0';
        *number = *number > (INT64_MAX - digit) / 10 ? INT64_MAX : *number * 10 + digit;
    }
    return take(rest, length).length > 0;
}

bool slice_hex(Slice *rest, int32_t digits, uint64_t *number) {
    static const char DIGITS[] = "0123456789abcdef";
    for (*number = 0; digits > 0; digits--, take(rest, 1)) {
        const char *digit = rest->length > 0 ? strchr(DIGITS, lower_case(rest->at[0])) : NULL;
        if (digit == NULL)
            return false;
        *number = *number << 4 | (uint64_t)(digit - DIGITS);
    }
    return true;
}

bool slice_is_number(Slice slice, int64_t *number) {
    return slice_number(&slice, number) && slice.length == 0;
}

char *slice_copy(Slice slice) {
    Text copy = {0};
    text_add_slice(&copy, slice);
    return text_take(&copy);
}

int slice_quoted_length(Slice slice) {
    if (slice.length <= LONGEST_QUOTE)
        return slice.length;
    int32_t length = LONGEST_QUOTE;
    while (length > 0 && continues_character(slice.at[length]))
        length--;
    return length;
}

bool lines_next(Lines *lines, Slice *line) {
    while (lines->rest.length > 0) {
        lines->number++;
        *line = slice_trim(slice_cut(&lines->rest, '\n'));
        if (line->length > 0)
            return true;
    }
    return false;
}

Slice first_line(Slice text) {
    text = skip_blanks(text);
    return slice_trim(slice_cut(&text, '\n'));
}

int32_t line_at(Slice text, const char *place) {
    int32_t line = 1;
    for (const char *at = text.at; at < place; at++)
        line += *at == '\n';
    return line;
}
