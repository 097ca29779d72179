/* Picks the method: formulas for stripes, pools for a wide open board, and else the general one. */
#include "kinds/rooks/rooks.h"

#include "kinds/rooks/engines/column_classes.h"
#include "kinds/rooks/engines/formulas.h"
#include "kinds/rooks/engines/matching.h"
#include "solve/general.h"
#include "solve/solver.h"

/* Search soon finds so many solutions of an open board. */
enum { FEW_SOLUTIONS = 100000 };
/* A sweep that costs less is not worth comparing with another. */
enum { BRIEF_SWEEP = 1 << 17 };

static bool report(void *control, double fraction, const Census *so_far) {
    (void)so_far;
    control_report(control, fraction, "sweeping");
    return true;
}

/* Plans `pools` and sweeps them, unless that would not pay. If true, the caller frees both. */
static bool sweep_pools(const Puzzle *puzzle, Control *control, Pools *pools, Census *census) {
    if (!pools_plan(&puzzle->position, pools))
        return false;
    census->question.goal = (Goal){puzzle->goal.kind, puzzle->goal.pieces - pools->rooks};
    const Machine machine = pools_machine(pools);
    const Watcher watcher = {report, control};
    const bool pays =
        pools->cost < BRIEF_SWEEP || pools->cost < general_sweep_cost(puzzle, control);
    if (pays && sweep(&machine, (SweepLimits){.watcher = &watcher, .control = control}, census))
        return true;
    census_free(census);
    pools_free(pools);
    return false;
}

static bool solve_by_pools(const Puzzle *puzzle, Control *control, Answer *answer) {
    Pools pools;
    Census census = {.question.examples = true};
    if (!sweep_pools(puzzle, control, &pools, &census))
        return false;
    mpz_t example;
    mpz_init(example);
    census_total(&census, example);
    *answer = (Answer){.outcome = OUTCOME_UNSOLVABLE, .method = "pooled sweep"};
    if (mpz_sgn(example) != 0) {
        Grid solution = pools_solution(&pools, example);
        answer->outcome = OUTCOME_SOLVED;
        answer_keep(answer, &solution, grid_count(&solution, SYMBOL_ROOK));
        grid_free(&solution);
    }
    mpz_clear(example);
    census_free(&census);
    pools_free(&pools);
    return true;
}

static bool count_by_pools(const Puzzle *puzzle, uint64_t limit, Control *control, Count *count) {
    Pools pools;
    Census census = {0};
    const bool wants_few = puzzle->goal.kind == GOAL_ANY && limit != 0 && limit <= FEW_SOLUTIONS;
    if (wants_few || !sweep_pools(puzzle, control, &pools, &census))
        return false;
    count->status = COUNT_EXACT;
    census_total(&census, count->total);
    count->has_value = goal_optimises(puzzle->goal) && census.count > 0;
    count->value = pools.rooks + census.fewest;
    census_free(&census);
    pools_free(&pools);
    return true;
}

static bool is_out_of_reach(const Puzzle *puzzle) {
    if (puzzle->goal.kind != GOAL_EXACT)
        return false;
    RookBounds bounds = rook_bounds(&puzzle->position);
    grid_free(&bounds.fullest);
    return puzzle->goal.pieces < bounds.fewest || puzzle->goal.pieces > bounds.most;
}

/* Nothing has more rooks than a largest matching, so if that obeys the rules it is the best. */
static bool solve_by_matching(const Puzzle *puzzle, const RookBounds *bounds, Control *control,
                              Answer *answer) {
    const Goal goal = puzzle->goal;
    if (goal.kind != GOAL_MOST && (goal.kind != GOAL_EXACT || goal.pieces != bounds->most))
        return false;
    Puzzle full = *puzzle;
    full.position = bounds->fullest;
    *answer = general_solve(&full, control);
    answer->method = "matching";
    return answer->outcome == OUTCOME_SOLVED;
}

static Answer solve_for_size(const Puzzle *puzzle, Control *control) {
    RookBounds bounds = rook_bounds(&puzzle->position);
    Answer answer = {0};
    if (!solve_by_matching(puzzle, &bounds, control, &answer) &&
        !solve_by_pools(puzzle, control, &answer))
        answer = general_solve(puzzle, control);
    answer.bounded = answer.outcome == OUTCOME_STOPPED && goal_optimises(puzzle->goal);
    answer.bound = puzzle->goal.kind == GOAL_MOST ? bounds.most : bounds.fewest;
    grid_free(&bounds.fullest);
    return answer;
}

static bool solve(const Puzzle *puzzle, const SolveOptions *options, Control *control,
                  Answer *answer) {
    (void)options;
    if (is_out_of_reach(puzzle))
        *answer = (Answer){.outcome = OUTCOME_UNSOLVABLE, .method = "matching"};
    else if (puzzle->goal.kind == GOAL_ANY)
        *answer = general_solve(puzzle, control);
    else
        *answer = solve_for_size(puzzle, control);
    return true;
}

static bool count(const Puzzle *puzzle, const CountOptions *options, Control *control,
                  Count *result) {
    const bool plain_part = options->classes == CLASSES_NONE && options->parts > 0;
    if (!plain_part && count_stripes(puzzle, options->classes, result)) {
        count_take_turns(result, options);
        return true;
    }
    if (is_out_of_reach(puzzle)) {
        result->status = COUNT_EXACT;
        return true;
    }
    if (options->classes != CLASSES_NONE || options->parts > 0)
        return false;
    if (!count_by_pools(puzzle, options->limit, control, result))
        general_count(puzzle, options->limit, control, result);
    return true;
}

const Solver ROOKS_SOLVER = {.solve = solve,
                             .count = count,
                             .build_lean_model = rooks_build_lean_model,
                             .has_line_classes = true};
