/* Laying out the walls of a new puzzle, and the keys of a SPEC that steer it. */
#pragma once

#include "core/kind.h"
#include "core/random.h"

enum { WALL_KEY_COUNT = 2 };

extern const KindKey WALL_KEYS[WALL_KEY_COUNT];

bool walls_set_key(Puzzle *puzzle, const char *key, const char *value, Error *error);
void walls_get_key(const Puzzle *puzzle, const char *key, Text *value);
/* Refuses a symmetry that the board's shape does not have. */
bool walls_can_be_laid(const Puzzle *puzzle, Error *error);

/* On an empty board. */
void scatter_walls(Puzzle *puzzle, Random *random);
/* Puts a wall on the cell, and on its images under the symmetry. Returns how many are new. */
int32_t raise_walls(Puzzle *puzzle, int32_t cell);
