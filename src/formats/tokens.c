#include "formats/tokens.h"

#include "core/site.h"

#include <inttypes.h>
#include <stdio.h>

/* MiniZinc and ASP, which share the '%' comment, each have a block comment too. */
static bool skip_block_comment(Slice *rest) {
    const char *end = slice_starts(*rest, "%*") ? "*%" : "*/";
    if (!slice_starts(*rest, "%*") && !slice_starts(*rest, "/*"))
        return false;
    const int32_t length = slice_find(slice_after(*rest, 2), end);
    *rest = slice_after(*rest, length >= 0 ? length + 4 : 0);
    return length >= 0;
}

static bool is_word_part(char character) {
    return is_letter(character) || is_digit(character) || character == '_';
}

static void advance(Tokens *tokens) {
    const char *end = tokens->token.at + tokens->token.length;
    Slice rest = slice_after(tokens->text, (int32_t)(end - tokens->text.at));
    Slice token = slice_symbol(&rest);
    for (; token.length > 0; token = slice_symbol(&rest)) {
        rest = slice_after(tokens->text, (int32_t)(token.at - tokens->text.at));
        if (skip_block_comment(&rest))
            continue;
        if (token.at[0] != tokens->comment || slice_starts(rest, "%*"))
            break;
        slice_cut(&rest, '\n');
    }
    while (token.length > 0 && token.length < rest.length && is_word_part(token.at[0]) &&
           is_word_part(token.at[token.length]))
        token.length++;
    tokens->token = token;
}

Tokens tokens_of(Slice text, char comment, Error *error) {
    Tokens tokens = {.token = slice_before(text, 0),
                     .text = slice_trim_end(text),
                     .comment = comment,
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
