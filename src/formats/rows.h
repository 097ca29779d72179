/* The `board:` and `position:` grids of a .puzzle file. */
#pragma once

#include "core/puzzle.h"
#include "formats/document.h"

/* The size in symbols. Refuses rows of unequal length, and a grid too large for the kind. */
bool rows_measure(const Entry *entry, const Kind *kind, int64_t *width, int64_t *height,
                  Error *error);
/* Each refuses a grid of another size than the puzzle's. Read the board first. */
bool rows_read_board(const Entry *entry, Puzzle *puzzle, Error *error);
bool rows_read_position(const Entry *entry, Puzzle *puzzle, Error *error);
void rows_write(const char *key, const Grid *grid, Text *out);
