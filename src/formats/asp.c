#include "formats/asp.h"

#include "formats/solver_data.h"

static const Comments COMMENTS = {.to_line_end = "%", .open = "%*", .close = "*%"};

/* Each is (id * PIPS + a) * PIPS + b. */
typedef IntList StoneFacts;

enum { LARGEST_ID = INT32_MAX / (PIPS * PIPS) - 1 };

static bool read_stone(Tokens *tokens, StoneFacts *facts) {
    int64_t a = 0;
    int64_t b = 0;
    int64_t id = 0;
    if (!tokens_expect(tokens, "( (") || !read_pair(tokens, &a, &b) ||
        !tokens_expect(tokens, ") ,") ||
        !tokens_number(tokens, "the stone's number", 0, LARGEST_ID, &id))
        return false;
    LIST_PUSH(facts, (int32_t)((id * PIPS + a) * PIPS + b));
    return tokens_expect(tokens, ") .");
}

static bool read_side(Tokens *tokens, Tokens *side) {
    if (!tokens_expect(tokens, "const n ="))
        return false;
    if (side->error != NULL)
        return FAIL_AT(tokens->error, tokens_line(tokens), "n was given already, on line %d",
                       tokens_line(side));
    *side = *tokens;
    tokens_take(tokens);
    return tokens_expect(tokens, ".");
}

static bool read_statements(Tokens *tokens, Tokens *side, StoneFacts *facts) {
    bool valid = true;
    while (valid && tokens->token.length > 0) {
        if (tokens_accept(tokens, "stone"))
            valid = read_stone(tokens, facts);
        else if (tokens_accept(tokens, "#"))
            valid = read_side(tokens, side);
        else
            valid = tokens_refuse(tokens, "'stone((A,B),ID).' or '#const n=N.'");
    }
    return valid && (side->error != NULL || tokens_refuse(tokens, "the size, '#const n=N.'"));
}

/* A fact stated twice is still one fact, and so one stone. */
static bool read_file(Slice text, Reading *reading, Game *game, Error *error) {
    Tokens tokens = tokens_of(text, &COMMENTS, error);
    Tokens side = {0};
    StoneFacts facts = {0};
    bool read = read_statements(&tokens, &side, &facts) &&
                (facts.count > 0 ? begin_square(&side, &DOMINOES, game)
                                 : begin_from_size(&side, &DOMINOES, reading, game));
    int_list_sort_unique(&facts);
    for (int32_t i = 0; read && i < facts.count; i++)
        read = add_stones(&tokens, facts.at[i] / PIPS % PIPS, facts.at[i] % PIPS, 1, &game->puzzle);
    LIST_FREE(&facts);
    return read;
}

static bool recognise(Slice text) {
    Tokens tokens = tokens_of(text, &COMMENTS, NULL);
    if (tokens_accept(&tokens, "#"))
        return tokens_accept(&tokens, "const");
    return tokens_accept(&tokens, "stone") && tokens_accept(&tokens, "(");
}

const Reader ASP_READER = {.recognise = recognise, .read = read_file, .infers_type = true};
