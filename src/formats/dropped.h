/* Saying what a conversion loses. */
#pragma once

#include "core/puzzle.h"

typedef enum {
    PART_CAPTIONS = 1 << 0, /* title, author, source and difficulty */
    PART_GOAL = 1 << 1,     /* other than "any" */
    PART_GIVENS = 1 << 2,
    PART_GIVENNESS = 1 << 3, /* the givens stay, but as the player's own pieces */
    PART_POSITION = 1 << 4,
    PART_OPEN_CLUES = 1 << 5,
    PART_KEYS = 1 << 6,     /* the kind's own, and a goal that is not its default */
    PART_PROGRESS = 1 << 7, /* the player's pieces stay, but as givens; marks do not */
} PuzzlePart;

/* Appends those of the PuzzlePart bits that the puzzle has: "the title and the position". */
void describe_dropped(const Puzzle *puzzle, uint32_t parts, Text *out);
