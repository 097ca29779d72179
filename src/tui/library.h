/* The library's puzzles of one kind, in the order in which they are best played. */
#pragma once

#include "core/kind.h"

typedef LIST(Puzzle) LibraryList;

/* Puzzles with walls or clues lead, where the kind also has classic empty boards. */
LibraryList library_of_kind(const Kind *kind);
void library_list_free(LibraryList *list);
