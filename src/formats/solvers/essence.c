/* Essence Prime parameters (.param): a rooks board, the single integer of M-Queens, or n queens
 * with given or blocked cells. */
#include "formats/solvers/common.h"
#include "kinds/queens/queens.h"
#include "kinds/rooks/rooks.h"

static const Comments COMMENTS = {.to_line_end = "$"};

enum { HIGHEST_CLUE = 4 };

/* Where each value begins; `error` is NULL in one that is not given. */
typedef struct {
    Tokens side;
    Tokens squares;
    Tokens clues;
    Tokens queens;  /* CSPLib's problem 079, n-queens completion */
    Tokens blocked; /* and 080, blocked n-queens */
} Lettings;

static Tokens *value_named(Slice name, Lettings *lettings) {
    if (slice_is_one_of(name, "squareType clues"))
        return slice_is(name, "clues") ? &lettings->clues : &lettings->squares;
    if (slice_is_one_of(name, "init blocks"))
        return slice_is(name, "init") ? &lettings->queens : &lettings->blocked;
    return &lettings->side;
}

/* The matrices cannot be read before the side is known, and it may come last. */
static Lettings find_lettings(Tokens *tokens) {
    Lettings lettings = {0};
    if (tokens_accept(tokens, "language"))
        tokens_skip_to(tokens, "letting");
    do {
        tokens_expect(tokens, "letting");
        const Tokens name = *tokens;
        Tokens *value = value_named(tokens_take(tokens), &lettings);
        if (!tokens_accept(tokens, "="))
            tokens_expect(tokens, "be");
        if (value->error != NULL)
            TOKENS_FAIL(&name,
                        "'%.*s' is one parameter too many: rooks has n, squareType and clues, "
                        "and queens an integer, init and blocks",
                        QUOTED(name.token));
        *value = *tokens;
        tokens_skip_to(tokens, "letting");
    } while (tokens_remain(tokens));
    if (lettings.side.error == NULL)
        TOKENS_FAIL(tokens, "the size, 'letting n be ...', is missing");
    return lettings;
}

/* Passes over the index domain, if there is one. */
static void close_list(Tokens *tokens) {
    if (tokens_accept(tokens, ";"))
        tokens_skip_to(tokens, "]");
    tokens_expect(tokens, "]");
}

/* Takes what follows item `index` of `count`. */
static void end_item(Tokens *tokens, int32_t index, int32_t count, const char *items) {
    const bool comma = tokens_accept(tokens, ",");
    const bool closes = slice_is_one_of(tokens->token, "; ]");
    if (!comma && !closes)
        tokens_refuse(tokens, "',' or ']'");
    if (closes != (index + 1 == count))
        TOKENS_FAIL(tokens, "there are %s %s here than the size, %d", closes ? "fewer" : "more",
                    items, count);
    if (closes)
        close_list(tokens);
}

/* By a square's type: empty, a wall, or a clue, which is '0' until the clues are read. */
static void read_square(Tokens *tokens, char *symbol) {
    *symbol = ".#0"[tokens_number(tokens, "a square's type", 0, 2)];
}

static void read_clue(Tokens *tokens, char *symbol) {
    if (*symbol == '0')
        *symbol = (char)('0' + tokens_number(tokens, "a clue", 0, HIGHEST_CLUE));
    else
        tokens_number(tokens, "a number", -INT64_MAX, INT64_MAX);
}

static void read_matrix(Tokens *tokens, void (*read)(Tokens *, char *), Grid *board) {
    tokens_expect(tokens, "[");
    for (int32_t row = 0; row < board->height && tokens_are_good(tokens); row++) {
        tokens_expect(tokens, "[");
        for (int32_t column = 0; column < board->width; column++) {
            read(tokens, &board->at[grid_cell(board, row, column)]);
            end_item(tokens, column, board->width, "numbers");
        }
        end_item(tokens, row, board->height, "rows");
    }
    tokens_expect_end(*tokens, "letting");
}

static void read_rooks(Lettings *lettings, const Tokens *end, Puzzle *puzzle) {
    if (lettings->squares.error != NULL)
        read_matrix(&lettings->squares, read_square, &puzzle->board);
    else
        tokens_refuse(end, "'letting squareType'");
    if (lettings->clues.error != NULL)
        read_matrix(&lettings->clues, read_clue, &puzzle->board);
    else if (grid_count(&puzzle->board, '0') > 0)
        tokens_refuse(end, "'letting clues'");
    puzzle_clear_position(puzzle);
}

/* [[row, column], ...], counted from `first`. */
static void read_cells(Tokens *tokens, int32_t first, char symbol, Grid *grid) {
    if (tokens->error == NULL)
        return;
    for (tokens_expect(tokens, "["); tokens_accept(tokens, "["); tokens_accept(tokens, ",")) {
        const int64_t row = tokens_number(tokens, "a row", first, grid->height - 1 + first);
        tokens_expect(tokens, ",");
        const int64_t column = tokens_number(tokens, "a column", first, grid->width - 1 + first);
        char *cell = &grid->at[(row - first) * grid->width + column - first];
        if (*cell != SYMBOL_EMPTY && *cell != symbol)
            TOKENS_FAIL(tokens, "a queen stands on this blocked cell");
        *cell = symbol;
        close_list(tokens);
    }
    close_list(tokens);
    tokens_expect_end(*tokens, "letting");
}

/* A blocked cell stops no attack, so it is a mark and not a wall. */
static void read_n_queens(Lettings *lettings, Puzzle *puzzle) {
    puzzle->goal = goal_exactly(puzzle->board.width);
    read_cells(&lettings->queens, 0, 'Q', &puzzle->board);
    puzzle_clear_position(puzzle);
    read_cells(&lettings->blocked, 1, SYMBOL_MARK, &puzzle->position);
}

static bool read_file(Slice text, Reading *reading, Game *game, Error *error) {
    Tokens tokens = tokens_of(text, &COMMENTS, error);
    Lettings lettings = find_lettings(&tokens);
    if (!tokens_are_good(&tokens))
        return false;
    const bool has_matrix = lettings.squares.error != NULL || lettings.clues.error != NULL;
    const bool has_cells = lettings.queens.error != NULL || lettings.blocked.error != NULL;
    if (has_matrix && has_cells)
        return FAIL_AT(error, 1, "the file has parameters of both rooks and queens");
    const Kind *plain = reading->assumed != NULL && !has_cells ? reading->assumed : &QUEENS;
    const Kind *kind = has_matrix ? &ROOKS : plain;
    const int32_t line = tokens_line(&lettings.side);
    const int64_t side = tokens_number(&lettings.side, "the size", 0, INT64_MAX);
    tokens_expect_end(lettings.side, "letting");
    if (!tokens_are_good(&tokens) || !reader_begin(game, kind, side, side, line, error))
        return false;
    if (kind == &ROOKS)
        read_rooks(&lettings, &tokens, &game->puzzle);
    if (has_cells)
        read_n_queens(&lettings, &game->puzzle);
    return tokens_are_good(&tokens);
}

static bool recognise(Slice text) {
    Tokens tokens = tokens_of(text, &COMMENTS, &(Error){0});
    if (tokens_accept(&tokens, "language"))
        return slice_starts(tokens.token, "essence");
    return tokens_accept(&tokens, "letting") && tokens_take(&tokens).length > 0 &&
           slice_is_one_of(tokens.token, "be =");
}

const Reader ESSENCE_READER = {.recognise = recognise, .read = read_file, .infers_type = true};
