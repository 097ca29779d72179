/* A growable string. A zeroed Text is empty and ready for use. */
#pragma once

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

/* Where a streamed text goes. */
typedef struct {
    /* Returns false to close the sink: nothing more is wanted, or can be taken. */
    bool (*write)(void *context, const char *bytes, size_t length);
    void *context;
    bool closed;
} TextSink;

typedef struct {
    char *bytes;
    size_t length;
    size_t capacity;
    /* If set, a long text is passed on in pieces, and only the last is held. No piece ends in a
     * space, so trailing spaces can be taken back. */
    TextSink *sink;
} Text;

/* A new text, for the caller to free. */
Text text_of(const char *format, ...) PRINTF_LIKE(1);
void text_add(Text *text, const char *string);
void text_add_char(Text *text, char character);
void text_add_bytes(Text *text, const char *bytes, size_t length);
void text_format(Text *text, const char *format, ...) PRINTF_LIKE(2);
void text_format_list(Text *text, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));
/* In digits, and several times faster than text_format(). */
void text_add_integer(Text *text, int64_t number);
/* "no", "one" ... "twelve", then digits. */
void text_add_number(Text *text, int32_t number);
/* Never NULL; valid until the text changes. */
const char *text_string(const Text *text) __attribute__((returns_nonnull));
/* Hands the string to the caller, who frees it, and leaves the text empty. */
char *text_take(Text *text) __attribute__((returns_nonnull));
/* Passes all that is left to the sink. False if that has closed. */
bool text_flush(Text *text);
void text_clear(Text *text);
void text_free(Text *text);

/* Whoever writes a long text should give up once this holds. */
static inline bool text_is_closed(const Text *text) {
    return text->sink != NULL && text->sink->closed;
}

static inline const char *plural(int64_t count) {
    return count == 1 ? "" : "s";
}

/* What goes before item `index` of `count` in "a, b and c". */
static inline const char *list_separator(int32_t index, int32_t count) {
    return index == 0 ? "" : index == count - 1 ? " and " : ", ";
}

static inline bool starts_with(const char *string, const char *prefix) {
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

/* Unlike <ctype.h>, these know only ASCII, whatever the locale. */
static inline bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

static inline char lower_case(char character) {
    return (char)(character >= 'A' && character <= 'Z' ? character - 'A' + 'a' : character);
}

static inline bool is_letter(char character) {
    return lower_case(character) >= 'a' && lower_case(character) <= 'z';
}

static inline char upper_case(char character) {
    return (char)(character >= 'a' && character <= 'z' ? character - 'a' + 'A' : character);
}
