/* Pieces of a decoded input, and the lines that they come from. Nothing here copies or changes the
 * input, so a reader may pass over it more than once. */
#pragma once

#include "core/text.h"

#include <stdbool.h>

typedef struct {
    const char *at;
    int32_t length;
} Span;

/* For "%.*s" in a message: the start of the span. */
#define QUOTED(span) span_quoted_length(span), (span).at

Span span_of(const char *string);
Span span_after(Span span, int32_t skipped);
/* Blanks are spaces and tabs, and the no-break and invisible ones that word processors leave. */
Span span_trim(Span span);
/* These four ignore the case of ASCII letters. */
bool span_is(Span span, const char *word);
bool span_starts(Span span, const char *prefix);
/* Moves past the prefix if it is there. */
bool span_skip(Span *span, const char *prefix);
/* -1 if it is not there. */
int32_t span_find(Span span, const char *part);
bool span_has(Span span, char character);

/* Each of these removes a piece from the front of `rest` and returns it. */
/* Up to the separator, which is dropped; everything if there is none. */
Span span_cut(Span *rest, char separator);
/* The next run of anything but blanks and line ends; empty at the end. */
Span span_word(Span *rest);
/* One whole UTF-8 character. */
Span span_character(Span *rest);
/* False if no digit comes first. Too large a number becomes INT64_MAX. */
bool span_number(Span *rest, int64_t *number);

bool span_is_number(Span span, int64_t *number);
/* The caller frees it. */
char *span_copy(Span span);
int span_quoted_length(Span span);

typedef struct {
    Span rest;
    int32_t number; /* of the line last returned, from 1 */
} Lines;

static inline Lines lines_of(Span text) {
    return (Lines){.rest = text};
}

/* The next line that is not blank, trimmed. */
bool lines_next(Lines *lines, Span *line);
/* The number of the line of `text` that holds `place`. */
int32_t line_at(Span text, const char *place);

static inline bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

static inline char lower_case(char character) {
    return (char)(character >= 'A' && character <= 'Z' ? character - 'A' + 'a' : character);
}

static inline bool is_letter(char character) {
    return lower_case(character) >= 'a' && lower_case(character) <= 'z';
}
