/* A puzzle drawn in characters, from its scene. */
#pragma once

#include "formats/write.h"

/* Appends the board alone, with the position on it and its rows and columns labelled. */
void drawing_add_board(const Puzzle *puzzle, bool ascii, Text *out);
/* The board under its captions, with the stones to lay if it has any. */
Writer drawing_write;
