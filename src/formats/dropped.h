/* Saying what a conversion loses. */
#pragma once

#include "core/puzzle.h"

typedef enum {
    PART_CAPTIONS = 1 << 0, /* title, author, source and difficulty */
    PART_GOAL = 1 << 1,     /* other than "any" */
    PART_GIVENS = 1 << 2,
    PART_GIVENNESS = 1 << 3, /* the givens stay, but as the player's own pieces */
    PART_POSITION = 1 << 4,
} Part;

/* Appends those of the Part bits that the puzzle has: "the title and the position". */
void describe_dropped(const Puzzle *puzzle, uint32_t parts, Text *out);
