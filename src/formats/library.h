/* The puzzles that are compiled in: puzzles/KIND/NAME.puzzle, in the order of their paths. */
#pragma once

#include "core/puzzle.h"

int32_t library_size(void);
/* "rooks/01-first-light". */
void library_name(int32_t index, Text *name);
/* By that name, or by a shorter one that only one puzzle has; -1 if there is none. */
int32_t library_find(const char *name);
const char *library_text(int32_t index);
bool library_open(int32_t index, Puzzle *puzzle, Error *error);
