#include "formats/tokens.h"

#include "core/site.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static bool opens_block(const Comments *comments, Slice rest) {
    return comments->open != NULL && slice_starts(rest, comments->open);
}

/* Stops at a block comment that is never closed. */
static Slice skip_comments(const Comments *comments, Slice rest) {
    for (;;) {
        rest = slice_trim(rest);
        if (opens_block(comments, rest)) {
            const Slice inside = slice_after(rest, (int32_t)strlen(comments->open));
            const int32_t length = slice_find(inside, comments->close);
            if (length < 0)
                return rest;
            rest = slice_after(inside, length + (int32_t)strlen(comments->close));
        } else if (slice_starts(rest, comments->to_line_end)) {
            slice_cut(&rest, '\n');
        } else {
            return rest;
        }
    }
}

static bool is_word_part(char character) {
    return is_letter(character) || is_digit(character) || character == '_';
}

/* An unclosed comment is one token, which no reader expects. */
static void advance(Tokens *tokens) {
    const int32_t done = (int32_t)(tokens->token.at - tokens->text.at) + tokens->token.length;
    Slice rest = skip_comments(tokens->comments, slice_after(tokens->text, done));
    int32_t length = opens_block(tokens->comments, rest) ? rest.length : 0;
    while (length < rest.length && is_word_part(rest.at[length]))
        length++;
    tokens->token = length > 0 ? slice_before(rest, length) : slice_character(&rest);
}

Tokens tokens_of(Slice text, const Comments *comments, Error *error) {
    Tokens tokens = {.token = slice_before(text, 0),
                     .text = slice_trim_end(text),
                     .comments = comments,
                     .error = error};
    advance(&tokens);
    return tokens;
}

Slice tokens_take(Tokens *tokens) {
    const Slice token = tokens->token;
    advance(tokens);
    return token;
}

bool tokens_accept(Tokens *tokens, const char *token) {
    const bool found = slice_is(tokens->token, token);
    if (found)
        advance(tokens);
    return found;
}

bool tokens_refuse(const Tokens *tokens, const char *what) {
    if (tokens->token.length == 0)
        return FAIL_AT(tokens->error, tokens_line(tokens), "expected %s, but the file ends", what);
    return FAIL_AT(tokens->error, tokens_line(tokens), "expected %s, not '%.*s'", what,
                   QUOTED(tokens->token));
}

bool tokens_expect(Tokens *tokens, const char *wanted) {
    for (Slice rest = slice_of(wanted); rest.length > 0; advance(tokens)) {
        const Slice word = slice_word(&rest);
        if (!slice_equal(word, tokens->token)) {
            Name quoted;
            (void)snprintf(quoted.text, sizeof quoted.text, "'%.*s'", QUOTED(word));
            return tokens_refuse(tokens, quoted.text);
        }
    }
    return true;
}

bool tokens_number(Tokens *tokens, const char *what, int64_t low, int64_t high, int64_t *number) {
    const bool negative = tokens_accept(tokens, "-");
    if (!slice_is_number(tokens->token, number))
        return tokens_refuse(tokens, what);
    *number = negative ? -*number : *number;
    if (*number < low || *number > high)
        return FAIL_AT(tokens->error, tokens_line(tokens), "%s must be %s %" PRId64 ", not %s%.*s",
                       what, *number < low ? "at least" : "at most", *number < low ? low : high,
                       negative ? "-" : "", QUOTED(tokens->token));
    advance(tokens);
    return true;
}

int32_t tokens_line(const Tokens *tokens) {
    return line_at(tokens->text, tokens->token.at);
}
