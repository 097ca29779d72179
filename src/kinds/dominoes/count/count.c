/* The engines that count sequences of pips, and where each pays. */
#include "core/numbers.h"
#include "kinds/dominoes/count/sequences.h"
#include "kinds/dominoes/parts.h"
#include "kinds/dominoes/plan.h"
#include "kinds/dominoes/trail.h"

#include <math.h>

/* Each method wins by far somewhere. Seconds of processor time, with - for
 * over 1.4:
 *
 *                              best-theorem   inclusion-exclusion   multiset-dp
 *     dominoes:10,random=40        0.01               -                 0.7
 *     dominoes:6,random=300         -                0.01                -
 *     dominoes:6,set=6              -                 -                 0.8
 */
enum {
    LONGEST_SAMPLE = 20000,   /* stones whose rearrangements can be counted in a moment */
    MOST_STATES = 2000000000, /* some minutes of work */
    FEW_LEFT_OUT = 8,
    BITS_PER_LEFT_OUT = 6, /* where the two methods took equally long on random stones */
};

typedef bool (*CountMethod)(SequenceCount *count);

/* One for each way to pick some of each sort. */
static double multiset_states(const Multigraph *graph) {
    double states = 1;
    for (int32_t a = 0; a < PIPS; a++)
        for (int32_t b = a + 1; b < PIPS; b++)
            states *= graph->of[a][b] + 1;
    return states;
}

/* The BEST sum has far fewer states than the multiset DP, but only while nearly every stone has to
 * be laid; and with one sort there is nothing to choose. A bound on the room stands in for the
 * route. */
static CountMethod fastest_method(const Puzzle *puzzle) {
    const Remainder rest = remainder_of(puzzle);
    const int32_t most = smaller(rest.most, route_bound(rest.position, rest.end));
    const int32_t fewest = puzzle->goal.kind == GOAL_MOST ? most : rest.fewest;
    if (most < 1)
        return count_by_multiset_dp;
    const Multigraph usable =
        multigraph_component(rest.left, longest_trail(&rest.left, rest.pips).start);
    const double states = multiset_states(&usable);
    const int32_t left_out = larger(0, usable.total - fewest);
    if (most >= fewest && count_bits(multigraph_shown(&usable)) > 2 && left_out <= FEW_LEFT_OUT &&
        states > ldexp(1, BITS_PER_LEFT_OUT * left_out))
        return count_by_best_theorem;
    const double limit = fmin(states, MOST_STATES);
    return inclusion_exclusion_states(&rest.left, 0, most, limit) <= limit
               ? count_by_inclusion_exclusion
               : count_by_multiset_dp;
}

static bool best_theorem_pays(const SolverJob *job) {
    return fastest_method(job->puzzle) == count_by_best_theorem;
}

static bool inclusion_exclusion_pays(const SolverJob *job) {
    return fastest_method(job->puzzle) == count_by_inclusion_exclusion;
}

/* False if it was cut short. */
static bool count_sequences(SequenceCount *count, uint64_t limit, CountMethod method) {
    if (count->fewest == 0) {
        mpz_set_ui(count->shared, 1);
        count->fewest = 1;
    }
    if (count->most < count->fewest)
        return true;
    if (count->part.count <= 1) {
        /* Rearranging the beginning of one solution gives others. */
        uint8_t *pips = longest_walk(&count->graph, count->start);
        count_euler_trails(count->floor, pips, smaller(count->most, LONGEST_SAMPLE));
        free(pips);
    }
    if (count_reaches(count->floor, limit))
        return false;
    sequences_report(count, 0);
    const bool finished = method(count);
    if (!finished && !control_stopped(count->control))
        control_give_up_for_memory(count->control);
    return finished;
}

static bool count_by(CountMethod method, const SolverJob *job, Count *result) {
    ChainPlan plan = plan_new(job->puzzle, ROUNDS_FULL, job->control);
    result->status = plan.outcome == OUTCOME_UNSOLVABLE ? COUNT_EXACT : COUNT_STOPPED;
    if (plan.outcome == OUTCOME_SOLVED) {
        SequenceCount count = {.graph = plan.rest.left,
                               .start = plan.rest.pips,
                               .fewest = plan_fewest(&plan),
                               .most = route_length(&plan.route),
                               .part = job_part(job),
                               .control = job->control};
        mpz_inits(count.own, count.shared, count.floor, NULL);
        if (count_sequences(&count, job->count.limit, method))
            result->status = COUNT_EXACT;
        sequences_known(&count, result->total);
        result->has_value = goal_optimises(job->puzzle->goal);
        result->value = plan.rest.laid + count.most;
        mpz_clears(count.own, count.shared, count.floor, NULL);
    }
    plan_free(&plan);
    return true;
}

static bool run_best_theorem(const SolverJob *job, Count *count) {
    return count_by(count_by_best_theorem, job, count);
}

static bool run_inclusion_exclusion(const SolverJob *job, Count *count) {
    return count_by(count_by_inclusion_exclusion, job, count);
}

static bool run_multiset_dp(const SolverJob *job, Count *count) {
    return count_by(count_by_multiset_dp, job, count);
}

static const char NEEDS_EMPTY_BOARD[] = "a board without walls or printed pips";

/* Turning or mirroring the board changes a chain's route and not its pips, so each solution is a
 * class of its own. */
enum { TAKES_ALL = TAKES_OPTIMA | TAKES_CLASSES | TAKES_LINE_CLASSES | TAKES_PARTS };

const Engine BEST_THEOREM_ENGINE = {.name = "best-theorem",
                                    .applies = is_empty_board,
                                    .needs = NEEDS_EMPTY_BOARD,
                                    .pays = best_theorem_pays,
                                    .takes = TAKES_ALL,
                                    .count = run_best_theorem};

const Engine INCLUSION_EXCLUSION_ENGINE = {.name = "inclusion-exclusion",
                                           .applies = is_empty_board,
                                           .needs = NEEDS_EMPTY_BOARD,
                                           .pays = inclusion_exclusion_pays,
                                           .takes = TAKES_ALL,
                                           .count = run_inclusion_exclusion};

const Engine MULTISET_DP_ENGINE = {.name = "multiset-dp",
                                   .applies = is_empty_board,
                                   .needs = NEEDS_EMPTY_BOARD,
                                   .takes = TAKES_ALL,
                                   .count = run_multiset_dp};
