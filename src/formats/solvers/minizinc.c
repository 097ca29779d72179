/* MiniZinc data (.dzn): `n`, and for dominoes `Stones` as a matrix of counts or a list. */
#include "formats/solvers/common.h"
#include "kinds/queens/queens.h"

#include <inttypes.h>

static const Comments COMMENTS = {.to_line_end = "%", .open = "/*", .close = "*/"};

/* Where each value begins; `error` is NULL in one that is not given. */
typedef struct {
    Tokens side;
    Tokens total;
    Tokens stones;
} Assignments;

static Assignments find_assignments(Tokens *tokens) {
    Assignments given = {0};
    while (tokens_remain(tokens)) {
        Tokens *value = tokens_at(tokens, "n")   ? &given.side
                        : tokens_at(tokens, "t") ? &given.total
                                                 : &given.stones;
        if (!slice_is_one_of(tokens->token, "n t Stones") || value->error != NULL)
            tokens_refuse(tokens, "n, and for a domino chain t and Stones, once each");
        tokens_take(tokens);
        tokens_expect(tokens, "=");
        *value = *tokens;
        tokens_skip_to(tokens, ";");
        tokens_take(tokens);
    }
    if (given.side.error == NULL)
        tokens_refuse(tokens, "the size, 'n = ...'");
    if (given.stones.error == NULL && given.total.error != NULL)
        tokens_refuse(tokens, "'Stones = ...'");
    return given;
}

static void end_row(Tokens *tokens, bool flat) {
    const bool comma = tokens_accept(tokens, ",");
    if (!flat)
        tokens_expect(tokens, "|");
    else if (!comma && !tokens_at(tokens, "]"))
        tokens_refuse(tokens, "','");
}

/* The matrix is symmetric, so a stone is counted in two places and a double twice in one. */
static void read_count(Tokens *tokens, int32_t row, int32_t column, Puzzle *puzzle) {
    const Tokens here = *tokens;
    const Stone stone = {.near = row, .far = column};
    const int64_t count = tokens_number(tokens, "a number of stones", 0, INT64_MAX);
    const int32_t mirrored = puzzle->amounts[stone_sort(stone)];
    if (column >= row)
        add_stones(&here, stone, column == row ? count / 2 : count, puzzle);
    else if (count != mirrored)
        TOKENS_FAIL(&here,
                    "the matrix is not symmetric: it has %d of %d-%d but %" PRId64 " of %d-%d",
                    mirrored, column, row, count, row, column);
    if (column == row && count % 2 != 0)
        TOKENS_FAIL(&here, "the count for %d-%d is odd, but each double counts twice", row, row);
}

static void read_counts(Tokens *tokens, bool flat, Puzzle *puzzle) {
    for (int32_t row = 0; row < PIPS; row++) {
        for (int32_t column = 0; column < PIPS; column++) {
            tokens_expect(tokens, column > 0 ? "," : "");
            read_count(tokens, row, column, puzzle);
        }
        end_row(tokens, flat);
    }
}

static void read_list(Tokens *tokens, bool flat, Tokens *total, Puzzle *puzzle) {
    const int64_t wanted = tokens_number(total, "the number of stones", 0, INT64_MAX);
    tokens_expect_end(*total, ";");
    int64_t listed = 0;
    for (; tokens_are_good(tokens) && !tokens_at(tokens, "]") && !tokens_accept(tokens, "|");
         listed++) {
        add_stones(tokens, read_stone(tokens), 1, puzzle);
        end_row(tokens, flat);
    }
    if (listed != wanted)
        TOKENS_FAIL(total, "t is %" PRId64 ", but %" PRId64 " stones are listed", wanted, listed);
}

/* A matrix is `[| 1, 2 | 3, 4 |]`, or flat in `array2d(1..2, 1..2, [1, 2, 3, 4])`. */
static void read_matrix(Tokens *tokens, Tokens *total, Puzzle *puzzle) {
    const bool flat = tokens_accept(tokens, "array2d");
    if (flat)
        tokens_skip_to(tokens, "[");
    tokens_expect(tokens, flat ? "[" : "[ |");
    if (total->error != NULL)
        read_list(tokens, flat, total, puzzle);
    else
        read_counts(tokens, flat, puzzle);
    tokens_expect(tokens, flat ? "] )" : "]");
    tokens_expect_end(*tokens, ";");
}

static bool read_file(Slice text, Reading *reading, Game *game, Error *error) {
    Tokens tokens = tokens_of(text, &COMMENTS, error);
    Assignments given = find_assignments(&tokens);
    if (!tokens_are_good(&tokens))
        return false;
    if (given.stones.error == NULL)
        begin_from_size(&given.side, &QUEENS, reading, game);
    else
        begin_square(&given.side, &DOMINOES, game);
    tokens_expect_end(given.side, ";");
    if (given.stones.error != NULL)
        read_matrix(&given.stones, &given.total, &game->puzzle);
    return tokens_are_good(&tokens);
}

static bool recognise(Slice text) {
    Tokens tokens = tokens_of(text, &COMMENTS, &(Error){0});
    const Slice name = tokens_take(&tokens);
    if (name.length == 0 || !is_letter(name.at[0]) || !tokens_accept(&tokens, "="))
        return false;
    tokens_take(&tokens);
    return slice_has(text, ';') || (slice_is(name, "n") && tokens.token.length == 0);
}

const Reader MINIZINC_READER = {.recognise = recognise, .read = read_file, .infers_type = true};
