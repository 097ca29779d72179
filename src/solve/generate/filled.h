#pragma once

#include "solve/generate/maker.h"

/* Follows a recipe that keeps its board. */
Made make_filled_puzzle(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error);
