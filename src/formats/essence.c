#include "formats/essence.h"

#include "formats/solver_data.h"
#include "kinds/queens/queens.h"
#include "kinds/rooks/rooks.h"

static const Comments COMMENTS = {.to_line_end = "$"};

enum { SQUARE_EMPTY, SQUARE_WALL, SQUARE_CLUE, HIGHEST_CLUE = 4 };

/* Where each value begins; `error` is NULL in one that is not given. */
typedef struct {
    Tokens side;
    Tokens squares;
    Tokens clues;
    Tokens queens;  /* CSPLib's problem 079, n-queens completion */
    Tokens blocked; /* and 080, blocked n-queens */
} Lettings;

static Tokens *value_named(Slice name, Lettings *lettings) {
    if (slice_is(name, "squareType") || slice_is(name, "clues"))
        return slice_is(name, "clues") ? &lettings->clues : &lettings->squares;
    if (slice_is(name, "init") || slice_is(name, "blocks"))
        return slice_is(name, "init") ? &lettings->queens : &lettings->blocked;
    return &lettings->side;
}

static void skip_value(Tokens *tokens) {
    while (tokens->token.length > 0 && !slice_is(tokens->token, "letting"))
        tokens_take(tokens);
}

static bool end_value(const Tokens *tokens) {
    return tokens->token.length == 0 || slice_is(tokens->token, "letting") ||
           tokens_refuse(tokens, "'letting'");
}

/* The matrices cannot be read before the side is known, and it may come last. */
static bool find_lettings(Tokens *tokens, Lettings *lettings) {
    if (tokens_accept(tokens, "language"))
        skip_value(tokens);
    do {
        if (!tokens_expect(tokens, "letting"))
            return false;
        const Slice name = tokens_take(tokens);
        if (!tokens_accept(tokens, "=") && !tokens_expect(tokens, "be"))
            return false;
        Tokens *value = value_named(name, lettings);
        if (value->error != NULL)
            return FAIL_AT(tokens->error, line_at(tokens->text, name.at),
                           "'%.*s' is one parameter too many: rooks has n, squareType and clues, "
                           "and queens an integer, init and blocks",
                           QUOTED(name));
        *value = *tokens;
        skip_value(tokens);
    } while (tokens->token.length > 0);
    return lettings->side.error != NULL ||
           FAIL_AT(tokens->error, tokens_line(tokens), "the size, 'letting n be ...', is missing");
}

/* Takes what follows item `index` of `count`: a comma, or the index domain and the bracket. */
static bool end_item(Tokens *tokens, int32_t index, int32_t count, const char *items) {
    const bool comma = tokens_accept(tokens, ",");
    const bool closes = slice_is(tokens->token, ";") || slice_is(tokens->token, "]");
    if (!comma && !closes)
        return tokens_refuse(tokens, "',' or ']'");
    if (closes != (index + 1 == count))
        return FAIL_AT(tokens->error, tokens_line(tokens), "there are %s %s here than the size, %d",
                       closes ? "fewer" : "more", items, count);
    while (closes && tokens->token.length > 0 && !slice_is(tokens->token, "]"))
        tokens_take(tokens);
    return !closes || tokens_expect(tokens, "]");
}

/* A clue's cell holds '0' until the clues are read. */
static bool read_square(Tokens *tokens, char *symbol) {
    static const char SYMBOLS[] = {
        [SQUARE_EMPTY] = SYMBOL_EMPTY, [SQUARE_WALL] = SYMBOL_WALL, [SQUARE_CLUE] = '0'};
    int64_t square = 0;
    if (!tokens_number(tokens, "a square's type", SQUARE_EMPTY, SQUARE_CLUE, &square))
        return false;
    *symbol = SYMBOLS[square];
    return true;
}

static bool read_clue(Tokens *tokens, char *symbol) {
    int64_t clue = 0;
    if (!symbol_is_clue(*symbol))
        return tokens_number(tokens, "a number", -INT64_MAX, INT64_MAX, &clue);
    if (!tokens_number(tokens, "a clue", 0, HIGHEST_CLUE, &clue))
        return false;
    *symbol = (char)('0' + clue);
    return true;
}

static bool read_matrix(Tokens *tokens, bool (*read)(Tokens *, char *), Grid *board) {
    if (!tokens_expect(tokens, "["))
        return false;
    for (int32_t row = 0; row < board->height; row++) {
        if (!tokens_expect(tokens, "["))
            return false;
        for (int32_t column = 0; column < board->width; column++)
            if (!read(tokens, &board->at[grid_cell(board, row, column)]) ||
                !end_item(tokens, column, board->width, "numbers"))
                return false;
        if (!end_item(tokens, row, board->height, "rows"))
            return false;
    }
    return end_value(tokens);
}

static bool read_rooks(Lettings *lettings, const Tokens *end, Puzzle *puzzle) {
    if (lettings->squares.error == NULL)
        return tokens_refuse(end, "'letting squareType'");
    if (!read_matrix(&lettings->squares, read_square, &puzzle->board))
        return false;
    if (lettings->clues.error == NULL && grid_count(&puzzle->board, '0') > 0)
        return tokens_refuse(end, "'letting clues'");
    if (lettings->clues.error != NULL && !read_matrix(&lettings->clues, read_clue, &puzzle->board))
        return false;
    puzzle_clear_position(puzzle);
    return true;
}

static bool close_list(Tokens *tokens) {
    if (tokens_accept(tokens, ";"))
        while (tokens->token.length > 0 && !slice_is(tokens->token, "]"))
            tokens_take(tokens);
    return tokens_expect(tokens, "]");
}

/* [[row, column], ...], counted from `first`. */
static bool read_cells(Tokens *tokens, int32_t first, char symbol, Grid *grid) {
    if (tokens->error == NULL)
        return true;
    if (!tokens_expect(tokens, "["))
        return false;
    for (; tokens_accept(tokens, "["); tokens_accept(tokens, ",")) {
        int64_t row = 0;
        int64_t column = 0;
        if (!tokens_number(tokens, "a row", first, grid->height - 1 + first, &row) ||
            !tokens_expect(tokens, ",") ||
            !tokens_number(tokens, "a column", first, grid->width - 1 + first, &column))
            return false;
        char *cell = &grid->at[grid_cell(grid, (int32_t)row - first, (int32_t)column - first)];
        if (*cell != SYMBOL_EMPTY && *cell != symbol)
            return FAIL_AT(tokens->error, tokens_line(tokens),
                           "a queen stands on this blocked cell");
        *cell = symbol;
        if (!close_list(tokens))
            return false;
    }
    return close_list(tokens) && end_value(tokens);
}

/* A blocked cell stops no attack, so it is a mark and not a wall. */
static bool read_n_queens(Lettings *lettings, Puzzle *puzzle) {
    puzzle->goal = (Goal){.kind = GOAL_EXACT, .pieces = puzzle->board.width};
    if (!read_cells(&lettings->queens, 0, 'Q', &puzzle->board))
        return false;
    puzzle_clear_position(puzzle);
    return read_cells(&lettings->blocked, 1, SYMBOL_MARK, &puzzle->position);
}

static bool read_file(Slice text, Reading *reading, Game *game, Error *error) {
    Tokens tokens = tokens_of(text, &COMMENTS, error);
    Lettings lettings = {0};
    if (!find_lettings(&tokens, &lettings))
        return false;
    const bool has_matrix = lettings.squares.error != NULL || lettings.clues.error != NULL;
    const bool has_cells = lettings.queens.error != NULL || lettings.blocked.error != NULL;
    if (has_matrix && has_cells)
        return FAIL_AT(error, 1, "the file has parameters of both rooks and queens");
    const Kind *plain = reading->assumed != NULL && !has_cells ? reading->assumed : &QUEENS;
    const Kind *kind = has_matrix ? &ROOKS : plain;
    const int32_t line = tokens_line(&lettings.side);
    int64_t side = 0;
    return tokens_number(&lettings.side, "the size", 0, INT64_MAX, &side) &&
           end_value(&lettings.side) && reader_begin(game, kind, side, side, line, error) &&
           (kind != &ROOKS || read_rooks(&lettings, &tokens, &game->puzzle)) &&
           (!has_cells || read_n_queens(&lettings, &game->puzzle));
}

static bool recognise(Slice text) {
    Tokens tokens = tokens_of(text, &COMMENTS, NULL);
    if (tokens_accept(&tokens, "language"))
        return slice_starts(tokens.token, "essence");
    return tokens_accept(&tokens, "letting") && tokens_take(&tokens).length > 0 &&
           (slice_is(tokens.token, "be") || slice_is(tokens.token, "="));
}

const Reader ESSENCE_READER = {.recognise = recognise, .read = read_file, .infers_type = true};
