/* The words, numbers and signs of a constraint solver's data file. The first error is kept, and
 * after it no token is accepted, so a reader need ask only at its end whether all went well. */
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
    Error *error; /* shared by its copies; NULL in a zeroed one */
} Tokens;

/* Clears the error. */
Tokens tokens_of(Slice text, const Comments *comments, Error *error);
bool tokens_are_good(const Tokens *tokens);
/* False at the end, and after an error. */
bool tokens_remain(const Tokens *tokens);
/* Is the next token this one, in any case? */
bool tokens_at(const Tokens *tokens, const char *token);
/* Returns the token and moves on. */
Slice tokens_take(Tokens *tokens);
/* Moves on if it is at this one. */
bool tokens_accept(Tokens *tokens, const char *token);

void tokens_skip_to(Tokens *tokens, const char *token);

/* These set the error, with the line of the next token, if they do not find what they want. */
/* Takes one token for each word of `wanted`: "( (". */
void tokens_expect(Tokens *tokens, const char *wanted);
/* Wants this token or the end. */
void tokens_expect_end(Tokens tokens, const char *token);
/* `what` names it for the error: "the pips". Returns `low` after an error. */
int64_t tokens_number(Tokens *tokens, const char *what, int64_t low, int64_t high);
/* "expected `what`, not ...". */
void tokens_refuse(const Tokens *tokens, const char *what);
#define TOKENS_FAIL(tokens, ...)                                                            \
    (tokens_are_good(tokens) ? error_set((tokens)->error, tokens_line(tokens), __VA_ARGS__) \
                             : (void)0)

/* Counts from the start, so it is for errors and not for every token. */
int32_t tokens_line(const Tokens *tokens);
