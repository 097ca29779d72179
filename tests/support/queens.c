#include "support/queens.h"

#include "core/symmetry.h"
#include "kinds/queens/queens.h"
#include "support/puzzles.h"

/* A symbol on a cell and on its images under a transform, so that symmetry often survives. */
static void put_with_images(Puzzle *puzzle, Transform transform, char symbol, Random *random) {
    Grid *position = &puzzle->position;
    int32_t cell = random_below(random, grid_area(position));
    const bool given =
        symbol_is_wall(symbol) || (symbol != SYMBOL_MARK && random_below(random, 4) > 0);
    for (int32_t turn = 0; turn < 4 && position->at[cell] == SYMBOL_EMPTY; turn++) {
        position->at[cell] = symbol;
        if (given)
            puzzle->board.at[cell] = symbol;
        cell = transform_cell(transform, position, cell);
    }
}

static Puzzle random_board(Piece piece, int32_t shortest, int32_t longest, bool walled,
                           Random *random) {
    const int32_t width = shortest + random_below(random, longest - shortest + 1);
    const bool square = random_below(random, 2) == 0;
    const int32_t height = square ? width : shortest + random_below(random, longest - shortest + 1);
    const Transform transform =
        (Transform)random_below(random, square ? TRANSFORM_COUNT : TRANSFORM_TRANSPOSE);
    Puzzle puzzle = puzzle_new(&QUEENS, width, height);
    set_key(&puzzle, "piece", piece_singular(piece));
    for (int32_t walls = walled ? 1 + random_below(random, 1 + width * height / 6) : 0; walls > 0;
         walls--)
        put_with_images(&puzzle, transform, "#####011112"[random_below(random, 11)], random);
    for (int32_t pieces = random_below(random, 5) - 2; pieces > 0; pieces--)
        put_with_images(&puzzle, transform, piece_symbol(piece), random);
    for (int32_t marks = random_below(random, 2) * random_below(random, 2 * width); marks > 0;
         marks--)
        put_with_images(&puzzle, transform, SYMBOL_MARK, random);
    return puzzle;
}

Puzzle random_queens_board(Piece piece, int32_t shortest, int32_t longest, Random *random) {
    return random_board(piece, shortest, longest, false, random);
}

Puzzle random_queens_puzzle(int32_t round, Random *random) {
    const Piece piece = round % 2 == 0 ? PIECE_QUEEN : (Piece)(round / 2 % PIECE_COUNT);
    const bool walled = round % 3 == 0;
    Puzzle puzzle = random_board(piece, 1, piece == PIECE_QUEEN ? 7 - walled : 5, walled, random);
    puzzle.goal = (Goal){.kind = (GoalKind)random_below(random, 4)};
    if (puzzle.goal.kind == GOAL_EXACT)
        puzzle.goal.pieces = random_below(random, puzzle.position.width + 3);
    return puzzle;
}
