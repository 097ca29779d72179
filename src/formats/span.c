#include "formats/span.h"

#include "core/memory.h"

#include <string.h>

enum { LONGEST_QUOTE = 40 };

static const char *const WIDE_BLANKS[] = {"\u00A0", "\u2002", "\u2003", "\u2007", "\u2009",
                                          "\u200B", "\u202F", "\u3000", "\uFEFF"};

static bool continues_character(char byte) {
    return ((uint8_t)byte & 0xC0) == 0x80;
}

Span span_of(const char *string) {
    return (Span){.at = string, .length = (int32_t)strnlen(string, INT32_MAX)};
}

Span span_after(Span span, int32_t skipped) {
    return (Span){.at = span.at + skipped, .length = span.length - skipped};
}

/* The length of the blank that the span begins with, or 0. */
static int32_t blank_length(Span span) {
    if (span.length == 0)
        return 0;
    const char first = span.at[0];
    if ((uint8_t)first < 0x80)
        return first == ' ' || (first >= '\t' && first <= '\r');
    for (int32_t i = 0; i < LENGTH(WIDE_BLANKS); i++)
        if (span_starts(span, WIDE_BLANKS[i]))
            return (int32_t)strlen(WIDE_BLANKS[i]);
    return 0;
}

static Span skip_blanks(Span span) {
    for (int32_t blank = blank_length(span); blank > 0; blank = blank_length(span))
        span = span_after(span, blank);
    return span;
}

Span span_trim(Span span) {
    span = skip_blanks(span);
    while (span.length > 0) {
        int32_t last = span.length - 1;
        while (last > 0 && continues_character(span.at[last]))
            last--;
        if (blank_length(span_after(span, last)) == 0)
            break;
        span.length = last;
    }
    return span;
}

bool span_starts(Span span, const char *prefix) {
    for (int32_t i = 0; prefix[i] != '\0'; i++)
        if (i >= span.length || lower_case(span.at[i]) != lower_case(prefix[i]))
            return false;
    return true;
}

bool span_is(Span span, const char *word) {
    return span_starts(span, word) && (size_t)span.length == strlen(word);
}

bool span_skip(Span *span, const char *prefix) {
    if (!span_starts(*span, prefix))
        return false;
    *span = span_after(*span, (int32_t)strlen(prefix));
    return true;
}

int32_t span_find(Span span, const char *part) {
    for (int32_t i = 0; i < span.length; i++)
        if (span_starts(span_after(span, i), part))
            return i;
    return -1;
}

bool span_has(Span span, char character) {
    return span.length > 0 && memchr(span.at, character, (size_t)span.length) != NULL;
}

static Span take(Span *rest, int32_t length) {
    const Span front = {.at = rest->at, .length = length};
    *rest = span_after(*rest, length);
    return front;
}

Span span_cut(Span *rest, char separator) {
    const char *found = rest->length > 0 ? memchr(rest->at, separator, (size_t)rest->length) : NULL;
    if (found == NULL)
        return take(rest, rest->length);
    const Span front = take(rest, (int32_t)(found - rest->at));
    take(rest, 1);
    return front;
}

Span span_word(Span *rest) {
    *rest = skip_blanks(*rest);
    int32_t length = 0;
    while (length < rest->length && blank_length(span_after(*rest, length)) == 0)
        length++;
    return take(rest, length);
}

Span span_character(Span *rest) {
    int32_t length = rest->length > 0;
    while (length < rest->length && continues_character(rest->at[length]))
        length++;
    return take(rest, length);
}

bool span_number(Span *rest, int64_t *number) {
    int32_t length = 0;
    for (*number = 0; length < rest->length && is_digit(rest->at[length]); length++) {
        const int32_t digit = rest->at[length] - '0';
        *number = *number > (INT64_MAX - digit) / 10 ? INT64_MAX : *number * 10 + digit;
    }
    return take(rest, length).length > 0;
}

bool span_is_number(Span span, int64_t *number) {
    return span_number(&span, number) && span.length == 0;
}

char *span_copy(Span span) {
    Text copy = {0};
    text_add_bytes(&copy, span.at, (size_t)span.length);
    return text_take(&copy);
}

int span_quoted_length(Span span) {
    if (span.length <= LONGEST_QUOTE)
        return span.length;
    int32_t length = LONGEST_QUOTE;
    while (length > 0 && continues_character(span.at[length]))
        length--;
    return length;
}

bool lines_next(Lines *lines, Span *line) {
    while (lines->rest.length > 0) {
        lines->number++;
        *line = span_trim(span_cut(&lines->rest, '\n'));
        if (line->length > 0)
            return true;
    }
    return false;
}

int32_t line_at(Span text, const char *place) {
    int32_t line = 1;
    for (const char *at = text.at; at < place; at++)
        line += *at == '\n';
    return line;
}
