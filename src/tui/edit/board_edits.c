#include "tui/edit/board_edits.h"

#include <string.h>

void board_paint(Puzzle *puzzle, const SymmetryMode *symmetry, int32_t index, char symbol) {
    puzzle->board.at[index] = symbol;
    mirror_to_images(puzzle, symmetry, index);
}

int32_t board_complete_symmetry(Puzzle *puzzle, const SymmetryMode *symmetry) {
    const Grid *board = &puzzle->board;
    const int32_t empty = grid_count(board, SYMBOL_EMPTY);
    for (int32_t index = 0; index < grid_area(board); index++)
        for (int32_t i = 1; i < symmetry->group.count && board->at[index] != SYMBOL_EMPTY; i++)
            if (board->at[transform_cell(symmetry->group.at[i], board, index)] == SYMBOL_EMPTY)
                mirror_to_images(puzzle, symmetry, index);
    puzzle_clear_position(puzzle);
    return empty - grid_count(board, SYMBOL_EMPTY);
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

/* An odd growth cannot be shared between the two sides, so the middle gains or loses a line. */
AxisChange axis_resized(int32_t lines, int32_t growth, Anchor anchor, bool symmetric) {
    const int32_t gap = symmetric && anchor == ANCHOR_MIDDLE ? growth % 2 : 0;
    return (AxisChange){.growth = growth,
                        .offset = (growth - gap) * (int32_t)anchor / 2,
                        .seam = (lines + (gap > 0)) / 2,
                        .gap = gap};
}

/* Negative, or too large, for a line that is lost. */
static int32_t moved_line(AxisChange change, int32_t line, int32_t lines) {
    if (change.gap < 0 && line == change.seam)
        return -1;
    line += change.offset + (line >= change.seam ? change.gap : 0);
    return change.wraps ? (line + lines) % lines : line;
}

static void describe_cut(const Kind *kind, const int32_t *counts, Text *out) {
    int32_t sorts = 0;
    for (int32_t i = 0; i < kind->symbol_count; i++)
        sorts += counts[i] > 0;
    for (int32_t i = 0, listed = 0; i < kind->symbol_count; i++) {
        const char *name = kind->symbols[i].name;
        if (counts[i] > 0)
            text_format(out, "%s%d %s%s", list_separator(listed++, sorts), counts[i], name,
                        name[strlen(name) - 1] == 's' ? "" : plural(counts[i]));
    }
}

/* Amounts that the designer never touched follow the size. */
Puzzle board_rearranged(const Puzzle *puzzle, AxisChange columns, AxisChange rows, Text *cut) {
    const Kind *kind = puzzle->kind;
    const Puzzle blank = puzzle_new(kind, puzzle->position.width + columns.growth,
                                    puzzle->position.height + rows.growth);
    Puzzle next = *puzzle;
    next.board = blank.board;
    next.position = blank.position;
    if (has_default_keys(puzzle))
        memcpy(next.amounts, blank.amounts, sizeof next.amounts);
    const Grid *from = &puzzle->board;
    int32_t *lost = NEW(int32_t, kind->symbol_count);
    for (int32_t index = 0; index < grid_area(from); index++) {
        const int32_t to =
            grid_cell(&next.board, moved_line(rows, index / from->width, from->height),
                      moved_line(columns, index % from->width, from->width));
        if (to != NO_CELL)
            next.board.at[to] = from->at[index];
        else if (from->at[index] != SYMBOL_EMPTY)
            lost[kind_symbol(kind, from->at[index]) - kind->symbols]++;
    }
    describe_cut(kind, lost, cut);
    free(lost);
    puzzle_clear_position(&next);
    return next;
}

Puzzle board_transformed(const Puzzle *puzzle, Transform transform) {
    Puzzle image = *puzzle;
    image.board = transform_grid(transform, &puzzle->board);
    image.position = transform_position(puzzle->kind, transform, &puzzle->position);
    return image;
}

bool same_rules(const Puzzle *a, const Puzzle *b) {
    return a->goal.kind == b->goal.kind && a->goal.pieces == b->goal.pieces &&
           memcmp(a->amounts, b->amounts, sizeof a->amounts) == 0 &&
           grid_equal(&a->board, &b->board);
}

bool same_design(const Puzzle *a, const Puzzle *b) {
    return same_rules(a, b) && strcmp(a->title, b->title) == 0 && strcmp(a->author, b->author) == 0;
}
