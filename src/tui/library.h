/* Lists of puzzles, such as the library's of one kind. */
#pragma once

#include "core/kind.h"

typedef LIST(Puzzle) PuzzleList;

PuzzleList library_of_kind(const Kind *kind);
/* The index of the same puzzle, in whatever position; or -1. */
int32_t puzzles_find(const PuzzleList *list, const Puzzle *puzzle);
void puzzles_free(PuzzleList *list);
