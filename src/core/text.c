#include "core/text.h"

#include "core/memory.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

enum { SPARE_ROOM = 128, STREAMED_PIECE = 1 << 16 };

bool text_flush(Text *text) {
    TextSink *sink = text->sink;
    assert(sink != NULL);
    sink->closed = sink->closed || !sink->write(sink->context, text_string(text), text->length);
    text_clear(text);
    return !sink->closed;
}

/* Returns the end of the text, with room for `extra` bytes and a NUL. */
static char *make_room(Text *text, size_t extra) {
    if (text->sink != NULL && text->length >= STREAMED_PIECE &&
        text->bytes[text->length - 1] != ' ')
        text_flush(text);
    if (text->bytes == NULL || text->length + extra >= text->capacity) {
        text->capacity = 2 * text->length + extra + SPARE_ROOM;
        text->bytes = reallocate(text->bytes, text->capacity, 1);
    }
    return text->bytes + text->length;
}

void text_add_bytes(Text *text, const char *bytes, size_t length) {
    char *end = make_room(text, length);
    if (length > 0)
        memcpy(end, bytes, length);
    end[length] = '\0';
    text->length += length;
}

void text_add(Text *text, const char *string) {
    text_add_bytes(text, string, strlen(string));
}

void text_add_char(Text *text, char character) {
    text_add_bytes(text, &character, 1);
}

void text_format_list(Text *text, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    char *end = make_room(text, SPARE_ROOM / 2);
    const size_t room = text->capacity - text->length;
    const int written = vsnprintf(end, room, format, arguments);
    const size_t length = written > 0 ? (size_t)written : 0;
    if (length >= room)
        (void)vsnprintf(make_room(text, length), length + 1, format, again);
    va_end(again);
    text->length += length;
    text->bytes[text->length] = '\0';
}

void text_format(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_format_list(text, format, arguments);
    va_end(arguments);
}

Text text_of(const char *format, ...) {
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&text, format, arguments);
    va_end(arguments);
    return text;
}

void text_add_integer(Text *text, int64_t number) {
    char digits[24];
    size_t start = sizeof digits;
    uint64_t rest = number < 0 ? 0 - (uint64_t)number : (uint64_t)number;
    do {
        digits[--start] = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest > 0);
    if (number < 0)
        digits[--start] = '-';
    text_add_bytes(text, digits + start, sizeof digits - start);
}

void text_add_number(Text *text, int32_t number) {
    static const char *const WORDS[] = {"no",    "one",   "two",  "three", "four",   "five",  "six",
                                        "seven", "eight", "nine", "ten",   "eleven", "twelve"};
    if (number >= 0 && number < LENGTH(WORDS))
        text_add(text, WORDS[number]);
    else
        text_format(text, "%d", number);
}

const char *text_string(const Text *text) {
    return text->bytes != NULL ? text->bytes : "";
}

char *text_take(Text *text) {
    char *string = text->bytes != NULL ? text->bytes : duplicate_string("");
    *text = (Text){0};
    return string;
}

void text_clear(Text *text) {
    text->length = 0;
    if (text->bytes != NULL)
        text->bytes[0] = '\0';
}

void text_free(Text *text) {
    free(text->bytes);
    *text = (Text){0};
}
