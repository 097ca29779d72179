#include "tui/edit/board_edits.h"

#include "core/numbers.h"

#include <string.h>

const Mirroring MIRRORINGS[] = {
    {"off", "one cell at a time", {{TRANSFORM_NONE}, 1}},
    {"half turn", "the same upside down", {{TRANSFORM_NONE, TRANSFORM_HALF_TURN}, 2}},
    {"left-right", "a mirror down the middle", {{TRANSFORM_NONE, TRANSFORM_MIRROR}, 2}},
    {"top-bottom", "a mirror across the middle", {{TRANSFORM_NONE, TRANSFORM_FLIP}, 2}},
    {"four-way",
     "both mirrors",
     {{TRANSFORM_NONE, TRANSFORM_MIRROR, TRANSFORM_FLIP, TRANSFORM_HALF_TURN}, 4}},
    {"rotating",
     "the same after each quarter turn",
     {{TRANSFORM_NONE, TRANSFORM_TURN_LEFT, TRANSFORM_TURN_RIGHT, TRANSFORM_HALF_TURN}, 4}},
    {"diagonal", "a mirror across a square's corners", {{TRANSFORM_NONE, TRANSFORM_TRANSPOSE}, 2}},
};
const int32_t MIRRORING_COUNT = LENGTH(MIRRORINGS);

bool mirroring_fits(const Mirroring *mirroring, const Grid *board) {
    for (int32_t i = 0; i < mirroring->group.count; i++)
        if (transform_swaps_sides(mirroring->group.at[i]) && board->width != board->height)
            return false;
    return true;
}

void board_paint(Puzzle *puzzle, const Mirroring *mirroring, int32_t index, char symbol) {
    const Grid *board = &puzzle->board;
    const bool is_wall = kind_blank_clue(puzzle->kind, symbol) == SYMBOL_WALL;
    for (int32_t i = 1; i < mirroring->group.count; i++) {
        char *image = &board->at[transform_cell(mirroring->group.at[i], board, index)];
        if (!is_wall)
            *image = symbol;
        else if (!symbol_is_wall(*image))
            *image = SYMBOL_WALL;
    }
    board->at[index] = symbol;
}

static bool same_amounts(const Puzzle *a, const Puzzle *b) {
    return memcmp(a->amounts, b->amounts, sizeof a->amounts) == 0;
}

/* The kind's keys as a file would have them, which is all that a reopened puzzle remembers. */
static bool has_default_keys(const Puzzle *puzzle) {
    Puzzle usual = *puzzle;
    memset(usual.amounts, 0, sizeof usual.amounts);
    if (usual.kind->set_defaults != NULL)
        usual.kind->set_defaults(&usual);
    usual.goal = puzzle->goal;
    return puzzle_fingerprint(&usual) == puzzle_fingerprint(puzzle);
}

/* Amounts that the designer never touched follow the size. */
Puzzle board_resized(const Puzzle *puzzle, int32_t width, int32_t height) {
    const Puzzle blank = puzzle_new(puzzle->kind, width, height);
    Puzzle resized = *puzzle;
    resized.board = blank.board;
    resized.position = blank.position;
    if (has_default_keys(puzzle))
        memcpy(resized.amounts, blank.amounts, sizeof resized.amounts);
    const Grid *from = &puzzle->board;
    const Grid *to = &resized.board;
    for (int32_t row = 0; row < smaller(from->height, to->height); row++)
        memcpy(&to->at[row * to->width], &from->at[row * from->width],
               (size_t)smaller(from->width, to->width));
    puzzle_clear_position(&resized);
    return resized;
}

Puzzle board_transformed(const Puzzle *puzzle, Transform transform) {
    Puzzle image = *puzzle;
    image.board = transform_grid(transform, &puzzle->board);
    image.position = transform_position(puzzle->kind, transform, &puzzle->position);
    return image;
}

bool same_rules(const Puzzle *a, const Puzzle *b) {
    return a->goal.kind == b->goal.kind && a->goal.pieces == b->goal.pieces && same_amounts(a, b) &&
           grid_equal(&a->board, &b->board);
}

bool same_design(const Puzzle *a, const Puzzle *b) {
    return same_rules(a, b) && strcmp(a->title, b->title) == 0 && strcmp(a->author, b->author) == 0;
}
