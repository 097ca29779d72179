#pragma once

#include "solve/generate.h"

/* A board with walls and printed pips, which all the stones fill in just one way. */
Made make_board(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error);
