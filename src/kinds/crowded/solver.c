/* The table of engines, and what chooses among them. */
#include "kinds/crowded/crowded.h"

#include "kinds/crowded/engines/count.h"
#include "kinds/crowded/engines/portfolio.h"
#include "kinds/crowded/teacher/patterns.h"
#include "solve/engine.h"
#include "solve/solver.h"

/* The thresholds, with times on one thread. Those within an engine head engines/portfolio.c and
 * engines/count_plan.c. */
enum {
    /* Up to this many solutions are listed sooner than a count has made its plan: 100 with 37
     * knights on 10x10 in 15 ms against 36. But 10,000 with 21 on 8x8 take 101 ms against 21. */
    MOST_LISTED_TO_COUNT = 100,

    /* Knight sets pay only by cutting down the ways to place many queens: crowded:12 is counted in
     * 2 s with them, and in over 4 s without. */
    FEWEST_QUEENS_FOR_SETS = 11,
    /* Sets of occupied cells recur only among several armies on a small board. Two queens, rooks
     * and kings with three bishops and knights on 5x5 take 0.5 s, against over 2.5 s. */
    LARGEST_AREA_FOR_OCCUPANCY = 42,
    FEWEST_ARMIES_FOR_OCCUPANCY = 3,
};

static bool solve_without(uint8_t left_out, const SolverJob *job, Answer *answer) {
    CrowdQuery query = {.options = job->solve, .control = job->control, .left_out = left_out};
    *answer = crowded_best(job->puzzle, &query);
    return true;
}

static bool solve_by_portfolio(const SolverJob *job, Answer *answer) {
    return solve_without(0, job, answer);
}

static bool solve_by_cubes(const SolverJob *job, Answer *answer) {
    return solve_without(BY_RESTARTS | BY_SAT, job, answer);
}

static bool solve_by_group_sat(const SolverJob *job, Answer *answer) {
    return solve_without(BY_RESTARTS | BY_CUBES, job, answer);
}

/* Every bound of these engines is an implied constraint. */
static bool may_use_implied(const SolverJob *job) {
    return !job->solve.no_implied;
}

static bool only_by_name(const SolverJob *job) {
    (void)job;
    return false;
}

/* Under the goal `any`, a count of `max` may be any from the pieces on the board upwards. Taking a
 * piece away breaks no rule, so the first number that has no solution ends it. */
static int32_t fewest_by_goal(const Puzzle *puzzle) {
    const Piece piece = crowded_goal_piece(puzzle);
    return piece == NO_PIECE ? 0 : grid_count(&puzzle->position, piece_symbol(piece));
}

static bool count_is_free(const Puzzle *puzzle) {
    return crowded_goal_piece(puzzle) != NO_PIECE && puzzle->goal.kind == GOAL_ANY;
}

static bool list_by_backtracking(const SolverJob *job, CountStatus *status) {
    for (int32_t pieces = fewest_by_goal(job->puzzle);; pieces++) {
        bool any = false;
        Crowd crowd = crowd_new(job->puzzle, pieces);
        *status = list_crowd(&crowd, job, &any);
        crowd_free(&crowd);
        if (*status != COUNT_EXACT || !count_is_free(job->puzzle) || !any)
            return true;
    }
}

static bool listing_pays(const SolverJob *job) {
    return job->type == JOB_LIST ||
           (job->count.limit > 0 && job->count.limit <= MOST_LISTED_TO_COUNT);
}

/* Adds the completions of a crowd that has some to the count. False to give up. */
typedef bool (*CrowdCounter)(const Crowd *crowd, const SolverJob *job, Count *count);

static bool count_each_crowd(CrowdCounter counter, const SolverJob *job, Count *count) {
    for (int32_t pieces = fewest_by_goal(job->puzzle);; pieces++) {
        Crowd crowd = crowd_new(job->puzzle, pieces);
        const Outcome outcome = decide_crowd(&crowd, &(CrowdQuery){.control = job->control}, NULL);
        count->status = outcome == OUTCOME_STOPPED ? COUNT_STOPPED : COUNT_EXACT;
        const bool goes_on = outcome != OUTCOME_SOLVED || counter(&crowd, job, count);
        crowd_free(&crowd);
        if (outcome == OUTCOME_SOLVED && job->count.parts <= 1 && mpz_sgn(count->total) == 0)
            mpz_set_ui(count->total, 1);
        if (count->status != COUNT_EXACT || outcome != OUTCOME_SOLVED ||
            !count_is_free(job->puzzle))
            return goes_on;
    }
}

static bool count_occupied_sets(const SolverJob *job, Count *count) {
    return count_each_crowd(count_by_occupancy, job, count);
}

static bool cells_fit_a_word(const Puzzle *puzzle) {
    return grid_area(&puzzle->position) <= LARGEST_OCCUPANCY_AREA;
}

/* A queen for every row stands in so few ways that backtracking has little to repeat. */
static bool occupancy_pays(const SolverJob *job) {
    const Grid *cells = &job->puzzle->position;
    int32_t armies = 0;
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        armies += crowded_wanted(job->puzzle, piece) != 0;
    return job->count.limit == 0 && grid_area(cells) <= LARGEST_AREA_FOR_OCCUPANCY &&
           armies >= FEWEST_ARMIES_FOR_OCCUPANCY &&
           crowded_wanted(job->puzzle, PIECE_QUEEN) < smaller(cells->width, cells->height);
}

static bool add_by_memo(const Crowd *crowd, const SolverJob *job, Count *count) {
    const bool try_sets = crowd->missing[PIECE_QUEEN] >= FEWEST_QUEENS_FOR_SETS;
    CrowdPlan plan = count_plan_new(crowd, try_sets, job->control);
    count->status = count_crowd(&plan, &job->count, job->control, count->total);
    count_plan_free(&plan);
    return true;
}

/* Parts share out the ways to place the queens and bishops, so other pieces must follow those. Few
 * ways leave some parts empty, but beat cubes: with seven queens and rooks and five knights on 7x7,
 * an eighth takes up to 0.3 s, against 3 s. */
static bool divides_well(const Puzzle *puzzle) {
    Crowd crowd = crowd_new(puzzle, fewest_by_goal(puzzle) + 1);
    const int32_t leading = crowd.missing[PIECE_QUEEN] + crowd.missing[PIECE_BISHOP];
    const bool divides = leading > 0 && missing_pieces(&crowd) > leading;
    crowd_free(&crowd);
    return divides;
}

static bool count_by_memo(const SolverJob *job, Count *count) {
    return (job->count.parts <= 1 || divides_well(job->puzzle)) &&
           count_each_crowd(add_by_memo, job, count);
}

/* Knights or kings by themselves reach so little way that the frontier engine does better. */
static bool memo_pays(const SolverJob *job) {
    Crowd crowd = crowd_new(job->puzzle, fewest_by_goal(job->puzzle) + 1);
    const int32_t missing = missing_pieces(&crowd);
    crowd_free(&crowd);
    return missing != crowd.missing[PIECE_KNIGHT] && missing != crowd.missing[PIECE_KING];
}

static const Engine *const ENGINES[] = {
    &(const Engine){.name = "portfolio", .pays = may_use_implied, .solve = solve_by_portfolio},
    &(const Engine){.name = "cube-and-conquer", .pays = only_by_name, .solve = solve_by_cubes},
    &(const Engine){.name = "group-SAT", .pays = only_by_name, .solve = solve_by_group_sat},
    &(const Engine){.name = "backtracking", .pays = listing_pays, .list = list_by_backtracking},
    &(const Engine){.name = "occupancy-dp",
                    .applies = cells_fit_a_word,
                    .needs = "a board of 64 cells at most",
                    .pays = occupancy_pays,
                    .count = count_occupied_sets},
    &(const Engine){.name = "memoised-counter",
                    .pays = memo_pays,
                    .takes = TAKES_PARTS,
                    .count = count_by_memo},
    NULL,
};

const Solver CROWDED_SOLVER = {.engines = ENGINES, .prunes = prune_by_room};
