/* A puzzle drawn in characters, from its scene. */
#pragma once

#include "core/puzzle.h"

/* Appends the board alone, with the position on it and its rows and columns labelled. */
void drawing_add_board(const Puzzle *puzzle, bool ascii, Text *out);
