#include "formats/minizinc.h"

#include "formats/solver_data.h"
#include "kinds/queens/queens.h"

#include <inttypes.h>

static const Comments COMMENTS = {.to_line_end = "%", .open = "/*", .close = "*/"};

/* Where each value begins; `error` is NULL in one that is not given. */
typedef struct {
    Tokens side;
    Tokens total;
    Tokens stones;
} Assignments;

static bool end_value(const Tokens *tokens) {
    return tokens->token.length == 0 || slice_is(tokens->token, ";") ||
           tokens_refuse(tokens, "';'");
}

static Tokens *value_named(Slice name, Assignments *assignments) {
    if (slice_is(name, "n"))
        return &assignments->side;
    if (slice_is(name, "t"))
        return &assignments->total;
    return slice_is(name, "Stones") ? &assignments->stones : NULL;
}

static bool find_assignments(Tokens *tokens, Assignments *assignments) {
    while (tokens->token.length > 0) {
        Tokens *value = value_named(tokens->token, assignments);
        if (value == NULL || value->error != NULL)
            return tokens_refuse(tokens, "n, and for a domino chain t and Stones, once each");
        tokens_take(tokens);
        if (!tokens_expect(tokens, "="))
            return false;
        *value = *tokens;
        while (tokens->token.length > 0 && !tokens_accept(tokens, ";"))
            tokens_take(tokens);
    }
    if (assignments->side.error == NULL)
        return tokens_refuse(tokens, "the size, 'n = ...'");
    return assignments->stones.error != NULL || assignments->total.error == NULL ||
           tokens_refuse(tokens, "'Stones = ...'");
}

/* A matrix is `[| 1, 2 | 3, 4 |]`, or flat in `array2d(1..2, 1..2, [1, 2, 3, 4])`. */
typedef struct {
    Tokens *tokens;
    bool flat;
} Matrix;

static bool open_matrix(Tokens *tokens, Matrix *matrix) {
    *matrix = (Matrix){.tokens = tokens, .flat = tokens_accept(tokens, "array2d")};
    while (matrix->flat && tokens->token.length > 0 && !slice_is(tokens->token, "["))
        tokens_take(tokens);
    return tokens_expect(tokens, matrix->flat ? "[" : "[ |");
}

static bool end_row(const Matrix *matrix) {
    const bool comma = tokens_accept(matrix->tokens, ",");
    if (!matrix->flat)
        return tokens_expect(matrix->tokens, "|");
    return comma || slice_is(matrix->tokens->token, "]") || tokens_refuse(matrix->tokens, "','");
}

static bool close_matrix(const Matrix *matrix) {
    return tokens_expect(matrix->tokens, matrix->flat ? "] )" : "]") && end_value(matrix->tokens);
}

/* The matrix is symmetric, so a stone is counted in two places and a double twice in one. */
static bool read_count(Tokens *tokens, int32_t row, int32_t column, Puzzle *puzzle) {
    const Tokens here = *tokens;
    int64_t count = 0;
    if (!tokens_number(tokens, "a number of stones", 0, INT64_MAX, &count) ||
        (column >= row && !add_stones(&here, row, column, count / (column == row ? 2 : 1), puzzle)))
        return false;
    if (column == row && count % 2 != 0)
        return FAIL_AT(tokens->error, tokens_line(&here),
                       "the count for %d-%d is odd, but each double counts twice", row, row);
    const int32_t mirrored = puzzle->amounts[stone_sort((Stone){.near = row, .far = column})];
    return column >= row || count == mirrored ||
           FAIL_AT(tokens->error, tokens_line(&here),
                   "the matrix is not symmetric: it has %d of %d-%d but %" PRId64 " of %d-%d",
                   mirrored, column, row, count, row, column);
}

static bool read_counts(const Matrix *matrix, Puzzle *puzzle) {
    for (int32_t row = 0; row < PIPS; row++)
        for (int32_t column = 0; column < PIPS; column++)
            if (!read_count(matrix->tokens, row, column, puzzle) ||
                !(column + 1 < PIPS ? tokens_expect(matrix->tokens, ",") : end_row(matrix)))
                return false;
    return true;
}

static bool read_list(const Matrix *matrix, Tokens *total, Puzzle *puzzle) {
    Tokens *tokens = matrix->tokens;
    int64_t wanted = 0;
    if (!tokens_number(total, "the number of stones", 0, INT64_MAX, &wanted) || !end_value(total))
        return false;
    int64_t listed = 0;
    for (; !slice_is(tokens->token, "]") && !tokens_accept(tokens, "|"); listed++) {
        int64_t a = 0;
        int64_t b = 0;
        if (!read_pair(tokens, &a, &b) || !add_stones(tokens, a, b, 1, puzzle) || !end_row(matrix))
            return false;
    }
    return listed == wanted ||
           FAIL_AT(tokens->error, tokens_line(total),
                   "t is %" PRId64 ", but %" PRId64 " stones are listed", wanted, listed);
}

static bool read_file(Slice text, Reading *reading, Game *game, Error *error) {
    Tokens tokens = tokens_of(text, &COMMENTS, error);
    Assignments given = {0};
    Matrix matrix;
    if (!find_assignments(&tokens, &given))
        return false;
    if (given.stones.error == NULL)
        return begin_from_size(&given.side, &QUEENS, reading, game) && end_value(&given.side);
    return begin_square(&given.side, &DOMINOES, game) && end_value(&given.side) &&
           open_matrix(&given.stones, &matrix) &&
           (given.total.error != NULL ? read_list(&matrix, &given.total, &game->puzzle)
                                      : read_counts(&matrix, &game->puzzle)) &&
           close_matrix(&matrix);
}

static bool recognise(Slice text) {
    Tokens tokens = tokens_of(text, &COMMENTS, NULL);
    const Slice name = tokens_take(&tokens);
    if (name.length == 0 || !is_letter(name.at[0]) || !tokens_accept(&tokens, "="))
        return false;
    tokens_take(&tokens);
    return slice_has(text, ';') || (slice_is(name, "n") && tokens.token.length == 0);
}

const Reader MINIZINC_READER = {.recognise = recognise, .read = read_file, .infers_type = true};
