/* The two ways to make a puzzle, as Maker.make. */
#pragma once

#include "solve/generate.h"

/* On an empty board, with given pieces. */
Made make_with_givens(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error);
/* Among walls and clues, with no piece given. */
Made make_with_walls(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error);
