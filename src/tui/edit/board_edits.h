/* The changes that a designer makes to a board. */
#pragma once

#include "core/kind.h"
#include "core/symmetry.h"

/* A way of drawing symmetrically. */
typedef struct {
    const char *name;
    const char *detail;
    Symmetries group;
} Mirroring;

extern const Mirroring MIRRORINGS[];
extern const int32_t MIRRORING_COUNT;

/* Those that exchange rows and columns need a square. */
bool mirroring_fits(const Mirroring *mirroring, const Grid *board);

/* Puts the symbol at an index of the board, and at its images. A number on a wall is the designer's
 * to choose, so its images become plain walls. Call puzzle_clear_position() afterwards. */
void board_paint(Puzzle *puzzle, const Mirroring *mirroring, int32_t index, char symbol);
/* Each returns a new puzzle. Resizing keeps the top left corner, and an allowed size is assumed. */
Puzzle board_resized(const Puzzle *puzzle, int32_t width, int32_t height);
Puzzle board_transformed(const Puzzle *puzzle, Transform transform);

/* Would a solver see no difference? */
bool same_rules(const Puzzle *a, const Puzzle *b);
/* That, and the same title and author. */
bool same_design(const Puzzle *a, const Puzzle *b);
