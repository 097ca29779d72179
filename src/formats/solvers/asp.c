/* Domino chains as ASP facts: `#const n=4.` and `stone((0,1),7).` */
#include "formats/solvers/common.h"

static const Comments COMMENTS = {.to_line_end = "%", .open = "%*", .close = "*%"};

enum { LARGEST_ID = INT32_MAX / (PIPS * PIPS) - 1 };

/* As one number, so that facts can be sorted. */
static int32_t read_fact(Tokens *tokens) {
    tokens_expect(tokens, "( (");
    const Stone stone = read_stone(tokens);
    tokens_expect(tokens, ") ,");
    const int32_t id = (int32_t)tokens_number(tokens, "the stone's number", 0, LARGEST_ID);
    tokens_expect(tokens, ") .");
    return (id * PIPS + stone.near) * PIPS + stone.far;
}

static void find_side(Tokens *tokens, Tokens *side) {
    tokens_expect(tokens, "const n =");
    if (side->error != NULL)
        TOKENS_FAIL(tokens, "n was given already, on line %d", tokens_line(side));
    *side = *tokens;
    tokens_take(tokens);
    tokens_expect(tokens, ".");
}

/* A fact stated twice is still one fact, and so one stone. */
static bool read_file(Slice text, Reading *reading, Game *game, Error *error) {
    Tokens tokens = tokens_of(text, &COMMENTS, error);
    Tokens side = {0};
    IntList facts = {0};
    while (tokens_remain(&tokens)) {
        if (tokens_accept(&tokens, "stone"))
            LIST_PUSH(&facts, read_fact(&tokens));
        else if (tokens_accept(&tokens, "#"))
            find_side(&tokens, &side);
        else
            tokens_refuse(&tokens, "'stone((A,B),ID).' or '#const n=N.'");
    }
    if (side.error == NULL)
        tokens_refuse(&tokens, "the size, '#const n=N.'");
    else if (facts.count > 0)
        begin_square(&side, &DOMINOES, game);
    else
        begin_from_size(&side, &DOMINOES, reading, game);
    int_list_sort_unique(&facts);
    for (int32_t i = 0; i < facts.count; i++)
        add_stones(&tokens, (Stone){.near = facts.at[i] / PIPS % PIPS, .far = facts.at[i] % PIPS},
                   1, &game->puzzle);
    LIST_FREE(&facts);
    return tokens_are_good(&tokens);
}

static bool recognise(Slice text) {
    Tokens tokens = tokens_of(text, &COMMENTS, &(Error){0});
    if (tokens_accept(&tokens, "#"))
        return tokens_accept(&tokens, "const");
    return tokens_accept(&tokens, "stone") && tokens_accept(&tokens, "(");
}

const Reader ASP_READER = {.recognise = recognise, .read = read_file, .infers_type = true};
