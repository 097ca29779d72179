#include "formats/solvers/tokens.h"

#include "core/site.h"

#include <inttypes.h>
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
    return is_letter_or_digit(character) || character == '_';
}

/* An unclosed comment is one token, which no reader expects. */
Slice tokens_take(Tokens *tokens) {
    const Slice token = tokens->token;
    Slice rest = skip_comments(tokens->comments, slice_past(tokens->text, token));
    const int32_t length =
        opens_block(tokens->comments, rest) ? rest.length : slice_span(rest, is_word_part);
    tokens->token = length > 0 ? slice_before(rest, length) : slice_character(&rest);
    return token;
}

Tokens tokens_of(Slice text, const Comments *comments, Error *error) {
    Tokens tokens = {slice_before(text, 0), slice_trim_end(text), comments, error};
    *error = (Error){0};
    tokens_take(&tokens);
    return tokens;
}

bool tokens_are_good(const Tokens *tokens) {
    return tokens->error->cause[0] == '\0';
}

bool tokens_remain(const Tokens *tokens) {
    return tokens->token.length > 0 && tokens_are_good(tokens);
}

bool tokens_at(const Tokens *tokens, const char *token) {
    return tokens_remain(tokens) && slice_is(tokens->token, token);
}

bool tokens_accept(Tokens *tokens, const char *token) {
    return tokens_at(tokens, token) && tokens_take(tokens).length > 0;
}

void tokens_skip_to(Tokens *tokens, const char *token) {
    while (tokens_remain(tokens) && !tokens_at(tokens, token))
        tokens_take(tokens);
}

void tokens_refuse(const Tokens *tokens, const char *what) {
    if (tokens->token.length == 0)
        TOKENS_FAIL(tokens, "expected %s, but the file ends", what);
    else
        TOKENS_FAIL(tokens, "expected %s, not '%.*s'", what, QUOTED(tokens->token));
}

void tokens_expect(Tokens *tokens, const char *wanted) {
    for (Slice rest = slice_of(wanted); rest.length > 0 && tokens_are_good(tokens);
         tokens_take(tokens)) {
        const Slice word = slice_word(&rest);
        if (!slice_equal(word, tokens->token))
            tokens_refuse(tokens, name_format("'%.*s'", QUOTED(word)).text);
    }
}

void tokens_expect_end(Tokens tokens, const char *token) {
    if (tokens_remain(&tokens))
        tokens_expect(&tokens, token);
}

int64_t tokens_number(Tokens *tokens, const char *what, int64_t low, int64_t high) {
    const bool negative = tokens_accept(tokens, "-");
    int64_t number = 0;
    if (!slice_is_number(tokens->token, &number))
        tokens_refuse(tokens, what);
    number = negative ? -number : number;
    if (number < low || number > high)
        TOKENS_FAIL(tokens, "%s must be %s %" PRId64 ", not %s%.*s", what,
                    number < low ? "at least" : "at most", number < low ? low : high,
                    negative ? "-" : "", QUOTED(tokens->token));
    if (!tokens_are_good(tokens))
        return low;
    tokens_take(tokens);
    return number;
}

int32_t tokens_line(const Tokens *tokens) {
    return line_at(tokens->text, tokens->token.at);
}
