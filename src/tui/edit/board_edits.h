/* The changes that a designer makes to a board. */
#pragma once

#include "solve/design/board_symmetry.h"

/* Puts the symbol at an index of the board, and makes its images face it. Call
 * puzzle_clear_position() afterwards. */
void board_paint(Puzzle *puzzle, const SymmetryMode *symmetry, int32_t index, char symbol);

/* What becomes of the board's rows, or of its columns. Zeroed, nothing. */
typedef struct {
    int32_t growth; /* how many more there will be */
    int32_t offset; /* how far they all move */
    int32_t seam;   /* one is inserted before this one, or this one is deleted, */
    int32_t gap;    /* if this is 1, or -1 */
    bool wraps;     /* what leaves at one side comes in at the other */
} AxisChange;

typedef enum { ANCHOR_START, ANCHOR_MIDDLE, ANCHOR_END } Anchor;

/* From so many lines of the board. If `symmetric`, the middle stays the middle. */
AxisChange axis_resized(int32_t lines, int32_t growth, Anchor anchor, bool symmetric);

/* Each returns a new puzzle, whose size must be allowed. This one appends to `cut` what falls off,
 * if anything: "2 clues and 1 wall". */
Puzzle board_rearranged(const Puzzle *puzzle, AxisChange columns, AxisChange rows, Text *cut);
Puzzle board_transformed(const Puzzle *puzzle, Transform transform);
/* Adds the images that are missing, and returns how many. */
int32_t board_complete_symmetry(Puzzle *puzzle, const SymmetryMode *symmetry);

/* Would a solver see no difference? */
bool same_rules(const Puzzle *a, const Puzzle *b);
/* That, and the same title and author. */
bool same_design(const Puzzle *a, const Puzzle *b);
