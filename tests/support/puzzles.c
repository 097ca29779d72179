#include "support/puzzles.h"

#include "support/testing.h"

#include <string.h>

Grid grid_from_rows(const char *rows) {
    const size_t width = strcspn(rows, " ");
    const size_t height = (strlen(rows) + 1) / (width + 1);
    assert_int_equal(strlen(rows) + 1, height * (width + 1));
    const Grid grid = grid_new((int32_t)width, (int32_t)height);
    for (size_t row = 0; row < height; row++)
        memcpy(grid.at + row * width, rows + row * (width + 1), width);
    return grid;
}

Puzzle puzzle_from_rows(const Kind *kind, const char *rows) {
    const Grid board = grid_from_rows(rows);
    const int32_t rim = kind->board_on_vertices ? 1 : 0;
    Puzzle puzzle = puzzle_new(kind, board.width - rim, board.height - rim);
    grid_free(&puzzle.board);
    puzzle.board = board;
    puzzle_clear_position(&puzzle);
    return puzzle;
}

void set_position(Puzzle *puzzle, const char *rows) {
    const Grid position = grid_from_rows(rows);
    assert_int_equal(position.width, puzzle->position.width);
    assert_int_equal(position.height, puzzle->position.height);
    grid_free(&puzzle->position);
    puzzle->position = position;
}

void set_key(Puzzle *puzzle, const char *key, const char *value) {
    Error error = {0};
    if (!puzzle_set_key(puzzle, key, value, &error))
        fail_msg("%s: %s", key, error.cause);
}

void assert_rows(const Grid *grid, const char *rows) {
    Text actual = {0};
    for (int32_t row = 0; row < grid->height; row++)
        text_format(&actual, "%s%.*s", row > 0 ? " " : "", grid->width,
                    grid->at + row * grid->width);
    assert_string_equal(text_string(&actual), rows);
    text_free(&actual);
}
