#include "support/crowds.h"

#include "core/numbers.h"
#include "kinds/crowded/crowded.h"

static int32_t random_amount(Piece piece, int32_t side, Random *random) {
    const int32_t full = piece == PIECE_BISHOP ? 2 * side - 2 : side;
    switch (random_below(random, 4)) {
    case 0:
        return 0;
    case 1:
        return random_below(random, full + 2);
    default:
        return piece == PIECE_KING ? random_below(random, 2) : full;
    }
}

Puzzle random_crowd(int32_t shortest_side, int32_t longest_side, Random *random) {
    const int32_t sides = longest_side - shortest_side + 1;
    const int32_t width = shortest_side + random_below(random, sides);
    const int32_t other = shortest_side + random_below(random, sides);
    Puzzle puzzle = puzzle_new(&CROWDED, width, random_below(random, 3) > 0 ? width : other);
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        puzzle.amounts[piece] = random_amount(piece, smaller(width, puzzle.board.height), random);
    puzzle.goal.kind = GOAL_ANY;
    if (random_below(random, 4) > 0) {
        puzzle.amounts[random_below(random, 2) ? PIECE_KNIGHT : random_below(random, 5)] = BY_GOAL;
        puzzle.goal.kind =
            random_below(random, 3) > 0 ? GOAL_MOST : (GoalKind)random_below(random, 4);
        puzzle.goal.pieces = random_below(random, 6);
    }
    scatter_position(&puzzle, larger(0, random_below(random, 6) - 2), random);
    return puzzle;
}
