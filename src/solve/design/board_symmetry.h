/* The symmetry of a design. It is of positions, never of values: a 3 may face a 1. */
#pragma once

#include "core/kind.h"
#include "core/symmetry.h"

typedef struct {
    const char *name;  /* in a SPEC */
    const char *label; /* in the editor; a SPEC takes it too */
    const char *detail;
    Symmetries group;
} SymmetryMode;

enum { SYMMETRY_NONE, SYMMETRY_HALF_TURN, SYMMETRY_MODE_COUNT = 7 };
extern const SymmetryMode SYMMETRY_MODES[SYMMETRY_MODE_COUNT];

/* Those that exchange rows and columns need a square. */
bool symmetry_fits(const SymmetryMode *mode, const Grid *board);
/* Does each wall face a wall, each other clue a clue, and each given a given? */
bool board_has_symmetry(const Puzzle *puzzle, const SymmetryMode *mode);
/* The richest that the board has; none for an empty board. */
const SymmetryMode *detect_symmetry(const Puzzle *puzzle);
/* Makes the images of an index face what stands there. One that does so already is left alone, and
 * no number is copied. Call puzzle_clear_position() afterwards. */
void mirror_to_images(Puzzle *puzzle, const SymmetryMode *mode, int32_t index);

/* The clues that must come and go together: by index into the board, the next of its orbit, as a
 * ring. A number on a wall stands alone, unless the numbered walls are symmetric too. The caller
 * frees it. */
int32_t *clue_orbits(const Puzzle *puzzle, const SymmetryMode *mode);
/* Copies the orbit of an index, or with NULL `orbits` just that index. Returns its size. */
int32_t copy_orbit(const int32_t *orbits, int32_t first, const Grid *from, Grid *to);
