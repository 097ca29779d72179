/* Splits a decoded text into its puzzles, in one pass, and tells the format of each. */
#pragma once

#include "formats/reader.h"

/* One puzzle's share of the text. */
typedef struct {
    Slice text;
    Slice title;          /* from a heading above it or a label beside it; may be empty */
    const Reader *reader; /* NULL if the text is in no format that is read */
    int32_t line;         /* on which the text begins */
    bool annotated;       /* prose was passed over on the way to it */
} Excerpt;

typedef struct {
    Slice rest;
    int32_t line;       /* on which the rest begins */
    int32_t count;      /* of the excerpts so far */
    bool in_plain_list; /* the last was a line with no heading of its own */
} Splitter;

Splitter splitter_new(Slice text);
/* False at the end. Every line is in an excerpt, unless it is blank, a heading or a comment. */
bool splitter_next(Splitter *splitter, Excerpt *excerpt);
