/* Lists of puzzles, such as the library's of one kind. */
#pragma once

#include "core/kind.h"
#include "store/records.h"

typedef LIST(Puzzle) PuzzleList;

PuzzleList library_of_kind(const Kind *kind);
/* The index of the same puzzle, in whatever position; or -1. */
int32_t puzzles_find(const PuzzleList *list, const Puzzle *puzzle);
void puzzles_free(PuzzleList *list);

/* Copies the library's next unsolved puzzle of this kind, looking round to the beginning. False if
 * there is none; or if `present` is not in the library, unless it is a `lesson`, which comes before
 * all. */
bool library_next_unsolved(const Records *records, const Puzzle *present, bool lesson,
                           Puzzle *next);
