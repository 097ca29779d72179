/* Puzzles written inside tests. Rows are separated by spaces: ".#.. ..4. ....". */
#pragma once

#include "core/kind.h"

Grid grid_from_rows(const char *rows);
Puzzle puzzle_from_rows(const Kind *kind, const char *rows);
void set_position(Puzzle *puzzle, const char *rows);
/* Fails the test if the key is refused. */
void set_key(Puzzle *puzzle, const char *key, const char *value);
void assert_rows(const Grid *grid, const char *rows);
