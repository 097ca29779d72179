/* The table of engines, and what chooses among them. Why `solve queens:19` is a proof, for one:
 *
 * 1. Set cover or local search finds some solution. One of 11 queens comes from local search, or
 *    else from the tree once step 3 is done. The dispatcher checks it against the rules.
 * 2. The rim bound (engines/bounds.c) shows that 8 or fewer cannot do.
 * 3. For 9 and then 10, engines/optimise.c has the empty-lines tree searched to its end, and it
 *    holds no completion. engines/tree.c deals the whole of it out to the threads.
 * 4. That tree (engines/empty_lines.c) tries every choice of empty rows and columns, up to
 *    symmetry, in every place. It leaves out only what three bounds rule out: the matching bound
 *    (there, and in engines/diagonal_cover.c), the colour bound and the moment bound (both in
 *    engines/moments.c). For what is left, engines/n_queens.c tries every way to place the queens.
 *
 * Each bound and cut has its argument beside it, and works in integers. */
#include "kinds/queens/queens.h"

#include "kinds/chess/column_dp.h"
#include "kinds/chess/rook_model.h"
#include "kinds/queens/engines/bishops.h"
#include "kinds/queens/engines/bounds.h"
#include "kinds/queens/engines/ferrers.h"
#include "kinds/queens/engines/lines.h"
#include "kinds/queens/engines/query.h"
#include "kinds/queens/engines/walks.h"
#include "kinds/queens/teacher/patterns.h"
#include "solve/linear.h"
#include "solve/solver.h"

#include <assert.h>

/* The thresholds. Times are of `count --method M --threads 1`, set cover first. The seeds of new
 * puzzles depend on the first two. */
enum {
    /* Five queens on 10x10, or to add to four on 14x14, take both under 10 ms. */
    FEWEST_FOR_EMPTY_LINES = 5,
    /* Of empty rows with empty columns. Seven queens on 11x11 have 4.6: 0.05 s against 0.13 s. On
     * 12x12 they have 7.1: 0.09 s against 0.07 s. On 13x13, 10.3: 0.16 s against 0.03 s. */
    CROSSINGS_FOR_TWO_QUEENS = 7,
    /* Other pieces, and walls, get some 10 ms of set cover before the general engines: 10x9 kings
     * take either so long. */
    SET_COVER_TICKS = 32 * BRIEF_TICKS,
    /* The frontier of the fewest knights takes 0.14 s on 12x6, and 1.3 s on 12x7. */
    WIDEST_FRONTIER_OF_KNIGHTS = 6,
    /* Visiting every covering by knights takes 0.09 s on 8x8, and over 2 s on 9x9. */
    MOST_CELLS_TO_VISIT_KNIGHTS = 90,
    /* Against branch and bound: the fewest knights on 10x10 take either 10 ms, and on 14x7 0.09 s
     * against 0.014 s. Counting 24 on 12x12 takes 0.9 s against 0.02 s. */
    MOST_CELLS_AGAINST_LINEAR = 90,
    MOST_CELLS_FOR_EXACT_KNIGHTS = 121,
};

static int32_t shorter_side(const Grid *cells) {
    return smaller(cells->width, cells->height);
}

static bool empty_lines_gain(const Grid *cells, int32_t queens, int32_t adding) {
    const int64_t crossings = (int64_t)(cells->width - queens) * (cells->height - queens);
    return adding >= FEWEST_FOR_EMPTY_LINES &&
           2 * crossings >= (int64_t)CROSSINGS_FOR_TWO_QUEENS * queens;
}

void walk_fastest(TreeSlice slice, TreeWorker *worker) {
    const TreeSearch *tree = worker->tree;
    const Bitboard *board = tree->board;
    const Grid *cells = board->position;
    const int32_t adding = tree->adding.most;
    const int32_t queens = board->standing + adding;
    const bool by_lines =
        board->piece == PIECE_QUEEN && !board->has_walls && tree->adding.fewest == adding;
    if (by_lines && queens == shorter_side(cells))
        walk_n_queens(slice, worker);
    else if (by_lines && queens < shorter_side(cells) && lines_hold_diagonals(cells) &&
             (tree->job->forced || empty_lines_gain(cells, queens, adding)))
        walk_empty_lines(slice, worker);
    else
        walk_set_cover(slice, worker);
}

/* Is there no better engine below the trees in the table? Then they run without a limit. Among
 * walls set cover counts the 63,822 ways to
 * place 12 queens on one 12x12 board in 0.2 s, and the general engines in over 1.9 s. */
static bool is_last_resort(const SolverJob *job) {
    const Puzzle *puzzle = job->puzzle;
    const Grid *cells = &puzzle->board;
    if (grid_has_walls(cells))
        return queens_piece(puzzle) == PIECE_QUEEN && job->type != JOB_SOLVE &&
               job->count.limit == 0;
    return queens_piece(puzzle) == PIECE_QUEEN ||
           (queens_piece(puzzle) == PIECE_KNIGHT &&
            shorter_side(cells) > WIDEST_FRONTIER_OF_KNIGHTS &&
            grid_area(cells) <= (puzzle->goal.kind == GOAL_ANY ? MOST_CELLS_TO_VISIT_KNIGHTS
                                                               : MOST_CELLS_FOR_EXACT_KNIGHTS));
}

static int64_t ticks_for(const Bitboard *board, const SolverJob *job) {
    if (job->forced || is_last_resort(job))
        return UNLIMITED_TICKS;
    return (int64_t)SET_COVER_TICKS * (board->piece == PIECE_KNIGHT ? board->words : 1);
}

/* Solves into `answer`; or, if that is NULL, counts or lists into `count`. */
static bool search(const SolverJob *job, TreeWalk walk, Answer *answer, Count *count) {
    assert((answer == NULL) != (count == NULL));
    const size_t bytes = bitboard_bytes(job->puzzle);
    if (!control_reserve(job->control, bytes)) {
        control_give_up_for_memory(job->control);
        return true;
    }
    Bitboard board = bitboard_new(job->puzzle);
    TreeSearch tree = {.board = &board, .job = job, .walk = walk};
    if (answer != NULL)
        *answer = query_solve(&tree, ticks_for(&board, job));
    else
        count->status = query_enumerate(&tree, ticks_for(&board, job));
    if (job->type == JOB_COUNT)
        mpz_set_ui(count->total, tree.total);
    bitboard_free(&board);
    control_release(job->control, bytes);
    return answer != NULL ? answer->outcome != OUTCOME_STOPPED : count->status != COUNT_STOPPED;
}

static bool solve_by_cover(const SolverJob *job, Answer *answer) {
    return search(job, walk_set_cover, answer, NULL);
}

static bool count_by_cover(const SolverJob *job, Count *count) {
    return search(job, walk_set_cover, NULL, count);
}

static bool solve_by_lines(const SolverJob *job, Answer *answer) {
    return search(job, walk_fastest, answer, NULL);
}

static bool count_by_lines(const SolverJob *job, Count *count) {
    return search(job, walk_fastest, NULL, count);
}

static bool list(const SolverJob *job, TreeWalk walk, CountStatus *status) {
    Count count = {0};
    const bool settled = search(job, walk, NULL, &count);
    *status = count.status;
    return settled;
}

static bool list_by_cover(const SolverJob *job, CountStatus *status) {
    return list(job, walk_set_cover, status);
}

static bool list_by_lines(const SolverJob *job, CountStatus *status) {
    return list(job, walk_fastest, status);
}

static bool is_plain(const Puzzle *puzzle, Piece piece) {
    return queens_piece(puzzle) == piece && !grid_has_walls(&puzzle->board);
}

static bool ferrers_applies(const Puzzle *puzzle) {
    const Grid *cells = &puzzle->position;
    return grid_count(cells, SYMBOL_MARK) == 0 &&
           (is_plain(puzzle, PIECE_ROOK) ||
            (is_plain(puzzle, PIECE_BISHOP) && cells->width == cells->height));
}

static bool count_by_formula(const SolverJob *job, Count *count) {
    Bitboard board = bitboard_new(job->puzzle);
    ferrers_total(&board, pieces_for_goal(&board, job->puzzle->goal), count->total);
    count->status = COUNT_EXACT;
    bitboard_free(&board);
    return true;
}

static bool n_queens_applies(const Puzzle *puzzle) {
    const Goal goal = puzzle->goal;
    return is_plain(puzzle, PIECE_QUEEN) &&
           (goal.kind == GOAL_MOST ||
            (goal.kind == GOAL_EXACT && goal.pieces == shorter_side(&puzzle->board)));
}

static bool empty_lines_applies(const Puzzle *puzzle) {
    const Goal goal = puzzle->goal;
    return is_plain(puzzle, PIECE_QUEEN) && lines_hold_diagonals(&puzzle->board) &&
           (goal.kind == GOAL_FEWEST ||
            (goal.kind == GOAL_EXACT && goal.pieces < shorter_side(&puzzle->board)));
}

/* For the least number of queens at which they might. */
static bool empty_lines_pay(const SolverJob *job) {
    const Puzzle *puzzle = job->puzzle;
    const int32_t standing = grid_count(&puzzle->position, piece_symbol(PIECE_QUEEN));
    const int32_t queens =
        puzzle->goal.kind == GOAL_EXACT ? puzzle->goal.pieces : standing + FEWEST_FOR_EMPTY_LINES;
    return empty_lines_gain(&puzzle->board, queens, queens - standing);
}

/* Where linear bounds are strong, even a short try is wasted. Among 18% walls on 12x12 they prove
 * the fewest queens in 0.01 s, against 0.05 to 0.1 s. And the best bishops are counted in one
 * pass as rooks, where set cover would first need their number. */
static bool set_cover_pays(const SolverJob *job) {
    const Puzzle *puzzle = job->puzzle;
    const Piece piece = queens_piece(puzzle);
    if (!goal_optimises(puzzle->goal))
        return true;
    if (grid_has_walls(&puzzle->board) ||
        (piece == PIECE_BISHOP && job->type == JOB_COUNT && job->count.limit == 0))
        return false;
    return piece != PIECE_KNIGHT || puzzle->goal.kind == GOAL_MOST ||
           grid_area(&puzzle->board) <= MOST_CELLS_AGAINST_LINEAR;
}

static bool bishops_are_plain(const Puzzle *puzzle) {
    return is_plain(puzzle, PIECE_BISHOP);
}

static void build_lean_model(const Puzzle *puzzle, Model *model) {
    (queens_piece(puzzle) == PIECE_ROOK ? build_lean_rook_model : queens_build_model)(puzzle,
                                                                                      model);
}

static const Engine FERRERS = {
    .name = "ferrers",
    .applies = ferrers_applies,
    .needs = "rooks, or bishops on a square board, and no walls or marks",
    .count = count_by_formula,
};

/* These two leave to set cover the numbers of queens that their own tree does not suit. */
static const Engine N_QUEENS = {
    .name = "n-queens",
    .applies = n_queens_applies,
    .needs = "the most queens, or one in each row or column, and no walls",
    .takes = TAKES_CLASSES | TAKES_PARTS,
    .solve = solve_by_lines,
    .count = count_by_lines,
    .list = list_by_lines,
};

static const Engine EMPTY_LINES = {
    .name = "empty-lines",
    .applies = empty_lines_applies,
    .needs = "the fewest queens, or fewer than a side is long; no walls; and sides that add up to "
             "65 at most",
    .pays = empty_lines_pay,
    .takes = TAKES_CLASSES | TAKES_PARTS,
    .solve = solve_by_lines,
    .count = count_by_lines,
    .list = list_by_lines,
};

static const Engine SET_COVER = {
    .name = "set-cover",
    .pays = set_cover_pays,
    .takes = TAKES_CLASSES | TAKES_PARTS,
    .solve = solve_by_cover,
    .count = count_by_cover,
    .list = list_by_cover,
};

static const Engine AS_ROOKS = {
    .name = "as-rooks",
    .applies = bishops_are_plain,
    .needs = "bishops, and no walls",
    .takes = TAKES_OPTIMA,
    .solve = solve_bishops_as_rooks,
    .count = count_bishops_as_rooks,
};

const Solver QUEENS_SOLVER = {
    .engines = (const Engine *const[]){&FERRERS, &N_QUEENS, &EMPTY_LINES, &SET_COVER, &AS_ROOKS,
                                       &COLUMN_CLASSES_ENGINE, &BRANCH_AND_BOUND_ENGINE, NULL},
    .build_lean_model = build_lean_model,
    .prunes = prune_by_bounds,
};
