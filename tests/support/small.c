#include "support/small.h"

#include "core/symmetry.h"
#include "kinds/crowded/crowded.h"
#include "kinds/dominoes/dominoes.h"
#include "kinds/queens/queens.h"
#include "kinds/rooks/rooks.h"
#include "kinds/slant/slant.h"
#include "support/puzzles.h"

static Puzzle empty_board(const Kind *kind, int32_t longest_side, Random *random) {
    const int32_t width = 1 + random_below(random, longest_side);
    const int32_t height = 1 + random_below(random, longest_side);
    return puzzle_new(kind, width, random_below(random, 2) ? width : height);
}

static void choose_goal(Puzzle *puzzle, Random *random) {
    puzzle->goal.kind = (GoalKind)random_below(random, 4);
    puzzle->goal.pieces = puzzle->goal.kind == GOAL_EXACT ? random_below(random, 7) : 0;
}

static void add_givens(Puzzle *puzzle, Random *random) {
    for (int32_t left = random_below(random, 5) - 1; left > 0; left--)
        scatter_position(puzzle, 1, random);
    grid_replace(&puzzle->position, SYMBOL_MARK, SYMBOL_EMPTY);
    for (int32_t cell = 0; cell < grid_area(&puzzle->board); cell++)
        puzzle->board.at[cell] = puzzle->position.at[cell];
}

static Puzzle random_queens(Random *random) {
    static const char *const PIECES[] = {"queen", "queen", "king", "knight", "bishop", "rook"};
    Puzzle puzzle = empty_board(&QUEENS, 5, random);
    set_key(&puzzle, "piece", PIECES[random_below(random, LENGTH(PIECES))]);
    choose_goal(&puzzle, random);
    add_givens(&puzzle, random);
    return puzzle;
}

static Puzzle random_crowded(Random *random) {
    static const char *const AMOUNTS[] = {"0", "0", "1", "2", "3", "4"};
    Puzzle puzzle = empty_board(&CROWDED, 3, random);
    for (int32_t key = 0; key < CROWDED.key_count; key++)
        set_key(&puzzle, CROWDED.keys[key].name, AMOUNTS[random_below(random, LENGTH(AMOUNTS))]);
    if (random_below(random, 3) != 0) {
        set_key(&puzzle, CROWDED.keys[random_below(random, CROWDED.key_count)].name, "max");
        choose_goal(&puzzle, random);
    }
    add_givens(&puzzle, random);
    return puzzle;
}

static void make_symmetric(Puzzle *puzzle, Transform transform) {
    const Grid *board = &puzzle->board;
    for (int32_t index = 0; index < grid_area(board); index++)
        board->at[transform_cell(transform, board, index)] = board->at[index];
    puzzle_clear_position(puzzle);
}

Puzzle random_small_puzzle(int32_t round, Random *random) {
    if (round % 4 >= 2)
        return round % 4 == 2 ? random_queens(random) : random_crowded(random);
    Puzzle puzzle = round % 4 == 0 ? random_clued_puzzle(&ROOKS, 5, random)
                                   : random_clued_puzzle(&SLANT, 3, random);
    make_symmetric(&puzzle, (Transform)random_below(random, TRANSFORM_TRANSPOSE));
    if (puzzle.kind == &ROOKS && random_below(random, 2))
        choose_goal(&puzzle, random);
    return puzzle;
}

Puzzle random_walled_puzzle(bool dominoes, Random *random) {
    const int32_t width = 3 + random_below(random, 2);
    Puzzle puzzle = puzzle_new(dominoes ? &DOMINOES : &QUEENS, width, 2 + random_below(random, 2));
    for (int32_t left = 1 + random_below(random, 3); left > 0; left--) {
        const int32_t cell = random_below(random, grid_area(&puzzle.board));
        puzzle.board.at[cell] = "###012"[random_below(random, 6)];
    }
    puzzle_clear_position(&puzzle);
    if (dominoes)
        set_key(&puzzle, "stones", random_below(random, 2) ? "0-1 1-1 1-2" : "0-1*2 0-2 1-2 2-2");
    return puzzle;
}
