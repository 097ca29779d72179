/* Pieces of a decoded input, and the lines that they come from. Nothing here copies or changes the
 * input, so a reader may pass over it more than once. */
#pragma once

#include "core/text.h"

typedef struct {
    const char *at;
    int32_t length;
} Slice;

/* For "%.*s" in a message: the start of the slice. */
#define QUOTED(slice) slice_quoted_length(slice), (slice).at

Slice slice_of(const char *string);
Slice text_slice(const Text *text);
void text_add_slice(Text *text, Slice slice);

static inline const char *slice_end(Slice slice) {
    return slice.at + slice.length;
}

/* The first `length` bytes, and what follows the first `skipped`. */
Slice slice_before(Slice slice, int32_t length);
Slice slice_after(Slice slice, int32_t skipped);
/* The same two for a place in it. */
Slice slice_up_to(Slice slice, const char *place);
Slice slice_from(Slice slice, const char *place);
/* What follows a part of it. */
Slice slice_past(Slice slice, Slice part);
/* Blanks are spaces and tabs, and the no-break and invisible ones that word processors leave. */
Slice slice_trim(Slice slice);
Slice slice_trim_end(Slice slice);
/* Without any of the characters of `front` at its start, and those of `back` at its end. */
Slice slice_strip(Slice slice, const char *front, const char *back);
/* Without the quotation marks or angle brackets around it, if it has them. */
Slice slice_unquote(Slice slice);
/* These six ignore the case of ASCII letters. */
bool slice_equal(Slice a, Slice b);
bool slice_is(Slice slice, const char *word);
/* `words` are parted by spaces. */
bool slice_is_one_of(Slice slice, const char *words);
bool slice_starts(Slice slice, const char *prefix);
/* Moves past the prefix if it is there. */
bool slice_skip(Slice *slice, const char *prefix);
/* -1 if it is not there. */
int32_t slice_find(Slice slice, const char *part);
bool slice_has(Slice slice, char character);
/* The length of its start that is made of characters that pass the test. */
int32_t slice_span(Slice slice, bool (*passes)(char character));

/* Each of these removes a piece from the front of `rest` and returns it. */
/* Up to the separator, which is dropped; everything if there is none. */
Slice slice_cut(Slice *rest, char separator);
/* The next run of anything but blanks and line ends; empty at the end. */
Slice slice_word(Slice *rest);
/* One whole UTF-8 character. */
Slice slice_character(Slice *rest);
/* The next character that is not a blank; empty at the end. */
Slice slice_symbol(Slice *rest);
/* False if no digit comes first. Too large a number becomes INT64_MAX. */
bool slice_number(Slice *rest, int64_t *number);
/* So many hexadecimal digits; false at the first that is none. */
bool slice_hex(Slice *rest, int32_t digits, uint64_t *number);

/* How many times slice_symbol() would find one. */
int32_t slice_count_symbols(Slice slice);
bool slice_is_number(Slice slice, int64_t *number);
/* The caller frees it. */
char *slice_copy(Slice slice);
int slice_quoted_length(Slice slice);

typedef struct {
    Slice rest;
    int32_t number; /* of the line last returned, from 1 */
} Lines;

static inline Lines lines_of(Slice text) {
    return (Lines){.rest = text};
}

/* The next line that is not blank, trimmed. */
bool lines_next(Lines *lines, Slice *line);
/* The first such line; empty if there is none. */
Slice first_line(Slice text);
/* The number of the line of `text` that holds `place`. */
int32_t line_at(Slice text, const char *place);

static inline bool is_letter_or_digit(char character) {
    return is_letter(character) || is_digit(character);
}
