/* Among walls, without printed pips, any trail can be laid along any path. A path of an even number
 * of cells has one dark end, from which the trail is laid; so the solutions of each length are as
 * many as the undirected paths times the directed trails. */
#include "core/numbers.h"
#include "kinds/dominoes/count/counting_dp.h"
#include "kinds/dominoes/parts.h"
#include "kinds/dominoes/plan.h"
#include "kinds/dominoes/route/frontier.h"

/* With two walls, it counts the chains of set=4 on 6x6 in 0.01 s, where backtracking takes over 2
 * s. But backtracking finds 100 of set=6 on 10x10 in 0.03 s, where this takes over 2 s. */
enum { FEW_SOLUTIONS = 100, LARGEST_SWEPT = 400 /* cells */ };

/* A state's fields: the two halves of its Plugs, and the squares of the path so far. */
enum { LOW_PLUGS, HIGH_PLUGS, SQUARES, HALF_PLUGS = (1 << MOST_LINKS) - 1 };

static bool applies(const Puzzle *puzzle) {
    return has_board_model(puzzle) && pips_and_route_are_apart(puzzle) &&
           shortest_chain(puzzle) > 0 && least_length(puzzle) > 0;
}

static bool pays(const SolverJob *job) {
    return (job->count.limit == 0 || job->count.limit > FEW_SOLUTIONS) &&
           grid_area(&job->puzzle->board) <= LARGEST_SWEPT;
}

/* Adds to `paths`, by their stones, those from `fewest` to `most`. False if stopped, or too wide.
 */
static bool count_paths(const SolverJob *job, int32_t fewest, int32_t most, mpz_t *paths) {
    PaddedGrid grid = padded_new(&job->puzzle->position, NO_CELL);
    const SweepOrder order = sweep_order(&grid);
    const int32_t stages = order.squares.count;
    CountingDp dp =
        counting_new((int32_t[MOST_FIELDS]){HALF_PLUGS, HALF_PLUGS, 2 * most}, job->control);
    counting_add(&dp, dp.state, dp.ways);
    dp.stopped |= order.widest > MOST_LINKS;
    for (int32_t stage = 0; stage < stages && counting_advance(&dp); stage++) {
        control_report(job->control, (double)stage / stages, "counting the routes");
        for (PathMoves moves; counting_take(&dp);) {
            const Plugs frontier =
                (Plugs)dp.state[HIGH_PLUGS] << MOST_LINKS | (Plugs)dp.state[LOW_PLUGS];
            find_path_moves(&order, stage, frontier, &moves);
            for (const PathMove *move = moves.at; move < moves.at + moves.count; move++) {
                const int32_t length = dp.state[SQUARES] + move->used;
                const int32_t next[MOST_FIELDS] = {(int32_t)(move->frontier & HALF_PLUGS),
                                                   (int32_t)(move->frontier >> MOST_LINKS), length};
                if (move->finishes && length % 2 == 0)
                    mpz_add(paths[length / 2], paths[length / 2], dp.ways);
                if (!move->finishes && length < 2 * most && length + stages - stage > 2 * fewest)
                    counting_add(&dp, next, dp.ways);
            }
        }
    }
    free(order.squares.at);
    padded_free(&grid);
    return counting_end(&dp);
}

/* False if stopped. */
static bool add_chains(const SolverJob *job, int32_t stones, mpz_srcptr paths, Count *count) {
    Puzzle empty = puzzle_copy(job->puzzle);
    grid_replace(&empty.board, SYMBOL_WALL, SYMBOL_EMPTY);
    puzzle_clear_position(&empty);
    empty.goal = goal_exactly(stones);
    Count trails = count_new();
    count_solutions(&empty, &(CountOptions){0}, job->control, &trails);
    mpz_addmul(count->total, paths, trails.total);
    count_free(&trails);
    puzzle_free(&empty);
    return trails.status == COUNT_EXACT;
}

static bool count(const SolverJob *job, Count *result) {
    assert(!goal_optimises(job->puzzle->goal) && count_halves(&job->puzzle->position) == 0);
    const int32_t fewest = least_length(job->puzzle);
    const int32_t most = smaller(longest_chain(job->puzzle),
                                 job->puzzle->goal.kind == GOAL_EXACT ? fewest : INT32_MAX);
    mpz_t *paths = NEW(mpz_t, most + 1);
    for (int32_t stones = 0; stones <= most; stones++)
        mpz_init(paths[stones]);
    const bool swept = fewest > most || count_paths(job, fewest, most, paths);
    bool complete = swept;
    for (int32_t stones = 0; stones <= most; stones++) {
        if (complete && stones >= fewest && mpz_sgn(paths[stones]) > 0)
            complete = add_chains(job, stones, paths[stones], result);
        mpz_clear(paths[stones]);
    }
    free(paths);
    result->status = complete ? COUNT_EXACT : COUNT_STOPPED;
    count_take_turns(result, &job->count);
    return swept || job->count.parts > 1;
}

const Engine PATHS_TIMES_TRAILS_ENGINE = {.name = "paths-times-trails",
                                          .applies = applies,
                                          .needs = "walls, but no printed pips and no stones laid",
                                          .pays = pays,
                                          .takes = TAKES_PARTS,
                                          .count = count};
