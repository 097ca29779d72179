/* Among walls, without printed pips, any trail can be laid along any path. A path of an even number
 * of cells has one dark end, from which the trail is laid; so the solutions of each length are as
 * many as the undirected paths times the directed trails. */
#include "core/numbers.h"
#include "kinds/dominoes/jobs.h"
#include "kinds/dominoes/plan.h"
#include "kinds/dominoes/route/paths.h"

enum { FEW_SOLUTIONS = 100, LARGEST_SWEPT = 400 /* cells */ };

static bool applies(const Puzzle *puzzle) {
    return has_board_model(puzzle) && pips_and_route_are_apart(puzzle) &&
           shortest_chain(puzzle) > 0 &&
           (puzzle->goal.kind != GOAL_EXACT || puzzle->goal.pieces > 0);
}

static bool pays(const SolverJob *job) {
    return (job->count.limit == 0 || job->count.limit > FEW_SOLUTIONS) &&
           grid_area(&job->puzzle->board) <= LARGEST_SWEPT;
}

/* False if stopped. */
static bool add_chains(const SolverJob *job, int32_t stones, mpz_srcptr paths, Count *count) {
    Puzzle empty = puzzle_copy(job->puzzle);
    grid_replace(&empty.board, SYMBOL_WALL, SYMBOL_EMPTY);
    puzzle_clear_position(&empty);
    empty.goal = goal_exactly(stones);
    Count trails;
    count_init(&trails);
    count_solutions(&empty, &(CountOptions){0}, job->control, &trails);
    mpz_addmul(count->total, paths, trails.total);
    count_free(&trails);
    puzzle_free(&empty);
    return trails.status == COUNT_EXACT;
}

static bool count(const SolverJob *job, Count *result) {
    const Puzzle *puzzle = job->puzzle;
    const bool exact = puzzle->goal.kind == GOAL_EXACT;
    const int32_t fewest = exact ? puzzle->goal.pieces : 1;
    const int32_t most = smaller(longest_chain(puzzle), exact ? fewest : INT32_MAX);
    mpz_t *paths = NEW(mpz_t, 2 * most + 1);
    for (int32_t cells = 0; cells <= 2 * most; cells++)
        mpz_init(paths[cells]);
    PaddedGrid grid = padded_new(&puzzle->position, NO_CELL);
    const bool swept =
        fewest > most || count_paths(&grid, 2 * fewest, 2 * most, job->control, paths);
    bool complete = swept;
    for (int32_t stones = fewest; stones <= most && complete; stones++)
        complete =
            mpz_sgn(paths[2 * stones]) == 0 || add_chains(job, stones, paths[2 * stones], result);
    result->status = complete ? COUNT_EXACT : COUNT_STOPPED;
    count_take_turns(result, &job->count);
    padded_free(&grid);
    for (int32_t cells = 0; cells <= 2 * most; cells++)
        mpz_clear(paths[cells]);
    free(paths);
    return swept || job->count.parts > 1;
}

const Engine PATHS_TIMES_TRAILS_ENGINE = {.name = "paths-times-trails",
                                          .applies = applies,
                                          .needs = "walls, but no printed pips and no stones laid",
                                          .pays = pays,
                                          .takes = TAKES_PARTS,
                                          .count = count};
