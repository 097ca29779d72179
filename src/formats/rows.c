#include "formats/rows.h"

#include "core/numbers.h"
#include "formats/reader.h"

#include <inttypes.h>
#include <string.h>

bool rows_measure(const Entry *entry, const Kind *kind, int64_t *width, int64_t *height,
                  Error *error) {
    Lines rows = entry_rows(entry);
    Slice row;
    for (*height = 0; entry_next_row(&rows, &row); ++*height) {
        const int32_t length = slice_count_symbols(row);
        if (*height > 0 && length != *width)
            return FAIL_AT(error, rows.number,
                           "this row has %d symbol%s, but the first has %" PRId64 ": '%.*s'",
                           length, plural(length), *width, QUOTED(row));
        *width = length;
        /* One more than the limit may be right for vertices; the caller has the last word. */
        if (!puzzle_size_allowed(kind, larger(length - 1, 1), larger((int32_t)*height, 1), error))
            return blame_line(error, rows.number);
    }
    return *height > 0 || FAIL_AT(error, entry->line, "'%.*s' has no rows", QUOTED(entry->key));
}

static bool refuse_symbol(Slice typed, const Entry *entry, const char *alphabet, int32_t line,
                          Error *error) {
    Text known = {0};
    for (const char *symbol = alphabet; *symbol != '\0'; symbol++)
        if (strchr(alphabet, *symbol) == symbol)
            text_format(&known, " %c", *symbol);
    error_set(error, line, "'%.*s' cannot stand in this %.*s, which takes .%s", QUOTED(typed),
              QUOTED(entry->key), text_string(&known));
    text_free(&known);
    return false;
}

static bool check_size(const Entry *entry, const Puzzle *puzzle, const Grid *grid, Error *error) {
    const bool on_vertices = grid->width > puzzle->position.width;
    int64_t width = 0;
    int64_t height = 0;
    if (!rows_measure(entry, puzzle->kind, &width, &height, error))
        return false;
    return (width == grid->width && height == grid->height) ||
           FAIL_AT(error, entry->line,
                   "the %.*s is %" PRId64 "x%" PRId64 ", but the puzzle's size calls for %dx%d %s",
                   QUOTED(entry->key), width, height, grid->width, grid->height,
                   on_vertices ? "vertices" : "cells");
}

/* A position may leave out the givens, but must agree with the board about everything else. */
static bool put_in_position(Puzzle *puzzle, int32_t cell, char symbol, Error *error) {
    char *present = &puzzle->position.at[cell];
    if (!puzzle_cell_is_fixed(puzzle, cell) &&
        !symbol_acts(puzzle->kind, symbol, AS_WALL | AS_CLUE))
        *present = symbol;
    return *present == symbol ||
           (symbol == SYMBOL_EMPTY && !symbol_acts(puzzle->kind, *present, AS_WALL)) ||
           FAIL(error, "the position has '%c' at %s, where the board has '%c'", symbol,
                site_name(&puzzle->position, cell).text, *present);
}

/* `grid` is the puzzle's board or its position. */
static bool read_rows(const Entry *entry, const char *alphabet, Puzzle *puzzle, Grid *grid,
                      Error *error) {
    if (!check_size(entry, puzzle, grid, error))
        return false;
    Lines rows = entry_rows(entry);
    Slice row;
    for (int32_t index = 0; entry_next_row(&rows, &row);) {
        for (; row.length > 0; index++) {
            const Slice typed = slice_symbol(&row);
            const char symbol = alphabet_symbol(typed, alphabet);
            if (symbol == 0)
                return refuse_symbol(typed, entry, alphabet, rows.number, error);
            if (grid == &puzzle->board)
                grid->at[index] = symbol;
            else if (!put_in_position(puzzle, index, symbol, error))
                return blame_line(error, rows.number);
        }
    }
    return true;
}

bool rows_read_board(const Entry *entry, Puzzle *puzzle, Error *error) {
    const bool read =
        read_rows(entry, puzzle->kind->alphabet(puzzle).board, puzzle, &puzzle->board, error);
    puzzle_clear_position(puzzle);
    return read;
}

bool rows_read_position(const Entry *entry, Puzzle *puzzle, Error *error) {
    const Alphabet alphabet = puzzle->kind->alphabet(puzzle);
    Text symbols =
        text_of("%s%s", puzzle->kind->board_on_vertices ? "" : alphabet.board, alphabet.position);
    const bool read = read_rows(entry, symbols.bytes, puzzle, &puzzle->position, error);
    text_free(&symbols);
    return read;
}

void rows_write(const char *key, const Grid *grid, Text *out) {
    text_format(out, "%s:\n", key);
    for (int32_t row = 0; row < grid->height; row++)
        text_format(out, "%.*s\n", grid->width, grid->at + row * grid->width);
}
