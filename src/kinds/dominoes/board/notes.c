#include "kinds/dominoes/board/notes.h"

#include "core/numbers.h"

static int32_t side_shift(const Puzzle *puzzle, int32_t a, int32_t b) {
    return abs(a - b) == puzzle->board.width ? NOTE_DOWN_SHIFT : NOTE_RIGHT_SHIFT;
}

static void set_bits(Puzzle *puzzle, int32_t cell, int32_t mask, int32_t bits) {
    puzzle_set_note(puzzle, cell, (uint8_t)((puzzle_note(puzzle, cell) & ~mask) | bits));
}

SideNote noted_side(const Puzzle *puzzle, int32_t a, int32_t b) {
    if (b == NO_CELL)
        return SIDE_UNKNOWN;
    return (SideNote)(puzzle_note(puzzle, smaller(a, b)) >> side_shift(puzzle, a, b) & SIDE_APART);
}

void note_side(Puzzle *puzzle, int32_t a, int32_t b, SideNote side) {
    const int32_t shift = side_shift(puzzle, a, b);
    set_bits(puzzle, smaller(a, b), SIDE_APART << shift, (int32_t)side << shift);
}

void note_pips(Puzzle *puzzle, int32_t cell, int32_t pips) {
    set_bits(puzzle, cell, NOTE_PIPS, pips + 1);
}

void note_end(Puzzle *puzzle, int32_t cell, bool is_end) {
    set_bits(puzzle, cell, NOTE_END, is_end ? NOTE_END : 0);
}
