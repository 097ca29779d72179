/* The words, numbers and signs of a constraint solver's data file. */
#pragma once

#include "core/error.h"
#include "formats/slice.h"

typedef struct {
    const char *to_line_end;
    const char *open; /* NULL if there are no block comments */
    const char *close;
} Comments;

typedef struct {
    Slice token; /* the next one; empty at the end */
    Slice text;
    const Comments *comments;
    Error *error;
} Tokens;

Tokens tokens_of(Slice text, const Comments *comments, Error *error);
/* Returns the token and moves on. */
Slice tokens_take(Tokens *tokens);
/* Moves on if the token is this one, in any case. */
bool tokens_accept(Tokens *tokens, const char *token);

/* These set the error, with the token's line, when they return false. */
/* Takes one token for each word of `wanted`: "( (". */
bool tokens_expect(Tokens *tokens, const char *wanted);
/* `what` names it for the error: "the pips". */
bool tokens_number(Tokens *tokens, const char *what, int64_t low, int64_t high, int64_t *number);
/* "expected `what`, not ...". */
bool tokens_refuse(const Tokens *tokens, const char *what);

/* Counts from the start, so it is for errors and not for every token. */
int32_t tokens_line(const Tokens *tokens);
