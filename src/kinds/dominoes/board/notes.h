/* What a player can note on a board with walls or printed pips. A cell's note (puzzle_note()) holds
 * its pips, its right and lower sides, and whether it is an end. Saved games hold these bits, so
 * they must never change. */
#pragma once

#include "core/puzzle.h"

typedef enum {
    SIDE_UNKNOWN,
    SIDE_JOINT, /* the chain crosses it from one stone to the next */
    SIDE_STONE, /* the two cells are one stone */
    SIDE_APART, /* the chain does not cross it */
} SideNote;

enum { NOTE_PIPS = 7, NOTE_RIGHT_SHIFT = 3, NOTE_DOWN_SHIFT = 5, NOTE_END = 1 << 7 };

/* NO_PIPS if none are noted. */
static inline int32_t noted_pips(const Puzzle *puzzle, int32_t cell) {
    return (puzzle_note(puzzle, cell) & NOTE_PIPS) - 1;
}

static inline bool noted_end(const Puzzle *puzzle, int32_t cell) {
    return (puzzle_note(puzzle, cell) & NOTE_END) != 0;
}

/* The two cells of a side are neighbours. Nothing is noted towards a `b` of NO_CELL. */
SideNote noted_side(const Puzzle *puzzle, int32_t a, int32_t b);
void note_side(Puzzle *puzzle, int32_t a, int32_t b, SideNote side);
void note_pips(Puzzle *puzzle, int32_t cell, int32_t pips);
void note_end(Puzzle *puzzle, int32_t cell, bool is_end);
