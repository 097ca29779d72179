/* Laying out the walls of a new puzzle, and the keys of a SPEC that steer it. */
#pragma once

#include "core/random.h"
#include "solve/design/board_symmetry.h"

#define WALL_SYMMETRY_NAMES \
    "half-turn, quarter-turn, mirror, top-bottom, two-mirrors, diagonal or none"

/* For a kind's table of keys. Their values are kept in a puzzle's last two amounts. */
#define SYMMETRY_KEY \
    { "symmetry", "of new walls: " WALL_SYMMETRY_NAMES, KEY_RECIPE }
#define DENSITY_KEY \
    { "density", "percent of the cells that start as walls: 5 to 80", KEY_RECIPE }

bool walls_set_key(Puzzle *puzzle, const char *key, const char *value, Error *error);
void walls_get_key(const Puzzle *puzzle, const char *key, Text *value);
/* A half turn for walls and none for clues on vertices, unless the key says otherwise. */
const SymmetryMode *asked_symmetry(const Puzzle *puzzle);
/* 0 if the key is not given. */
int32_t asked_density(const Puzzle *puzzle);
/* Was a density given? */
bool walls_are_asked(const Puzzle *puzzle);
/* Refuses a symmetry that the board's shape does not have. */
bool walls_can_be_laid(const Puzzle *puzzle, Error *error);

/* On an empty board. */
void scatter_walls(Puzzle *puzzle, Random *random);
/* Puts a wall on the cell, and on its images under the symmetry. Returns how many are new. */
int32_t walls_add(Puzzle *puzzle, int32_t cell);
/* The same, unless they would make a solid block or shut a cell in. */
int32_t walls_add_if_spaced(Puzzle *puzzle, int32_t cell);
void walls_remove(Puzzle *puzzle, int32_t cell);
