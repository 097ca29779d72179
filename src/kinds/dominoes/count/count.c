/* Chooses a method for counting sequences of pips. */
#include "core/numbers.h"
#include "kinds/dominoes/count/methods.h"
#include "kinds/dominoes/jobs.h"
#include "kinds/dominoes/plan.h"
#include "kinds/dominoes/trail.h"

enum {
    LONGEST_SAMPLE = 20000,   /* stones whose rearrangements can be counted in a moment */
    MOST_STATES = 2000000000, /* some minutes of work */
    FEW_LEFT_OUT = 8,
    BITS_PER_LEFT_OUT = 6, /* where the two methods took equally long on random stones */
};

/* Rearranging the beginning of one solution gives others, and so does any shorter beginning. */
static void find_floor(SequenceCount *count) {
    const Trail trail = longest_trail(&count->graph, count->start);
    uint8_t *pips = trail_walk(&trail);
    count_euler_trails(count->floor, pips, smaller(count->most, LONGEST_SAMPLE));
    free(pips);
}

/* The multiset DP has a state for each way to pick some of each sort. The BEST sum has far fewer,
 * but only while nearly every stone has to be laid; and with one sort there is nothing to choose.
 */
static bool count_by_best_method(SequenceCount *count) {
    const Trail trail = longest_trail(&count->graph, count->start);
    const PipSet reach = multigraph_reach(&count->graph, trail.start);
    const Multigraph near = multigraph_within(&count->graph, reach);
    double leftovers = 1;
    for (int32_t a = 0; a < PIPS; a++)
        for (int32_t b = a + 1; b < PIPS; b++)
            leftovers *= near.of[a][b] + 1;
    const int32_t left_out = near.total - count->fewest;
    if (set_size(reach) > 2 && left_out <= FEW_LEFT_OUT &&
        leftovers > (double)((int64_t)1 << BITS_PER_LEFT_OUT * left_out))
        return count_by_best_theorem(count);
    if (inclusion_exclusion_fits(count, leftovers < MOST_STATES ? leftovers : MOST_STATES))
        return count_by_inclusion_exclusion(count);
    return count_by_multiset_dp(count);
}

/* False if it was cut short. */
static bool count_sequences(SequenceCount *count, uint64_t limit) {
    if (count->fewest == 0) {
        mpz_set_ui(count->shared, 1);
        count->fewest = 1;
    }
    if (count->most < count->fewest)
        return true;
    if (count->parts == 1)
        find_floor(count);
    if (count_reaches(count->floor, limit))
        return false;
    sequences_report(count, 0);
    const bool finished = count_by_best_method(count);
    if (!finished && !control_stopped(count->control))
        control_give_up_for_memory(count->control);
    return finished;
}

static void count_plan(const ChainPlan *plan, const CountOptions *options, Control *control,
                       Count *result) {
    SequenceCount count = {.graph = plan->rest.left,
                           .start = plan->rest.pips,
                           .fewest = plan_fewest(plan),
                           .most = route_length(&plan->route),
                           .part = larger(0, options->part - 1),
                           .parts = larger(1, options->parts),
                           .control = control};
    mpz_inits(count.own, count.shared, count.floor, NULL);
    result->status = count_sequences(&count, options->limit) ? COUNT_EXACT : COUNT_STOPPED;
    sequences_known(&count, result->total);
    result->has_value = goal_optimises(plan->rest.puzzle->goal);
    result->value = plan->rest.laid + count.most;
    mpz_clears(count.own, count.shared, count.floor, NULL);
}

/* Turning or mirroring the board changes a chain's route and not its pips, so each solution is a
 * class of its own, and `options->classes` makes no difference. */
bool dominoes_count(const Puzzle *puzzle, const CountOptions *options, Control *control,
                    Count *count) {
    ChainPlan plan = plan_new(puzzle, EFFORT_FULL, control);
    if (plan.outcome == OUTCOME_SOLVED)
        count_plan(&plan, options, control, count);
    else if (plan.outcome == OUTCOME_UNSOLVABLE)
        count->status = COUNT_EXACT;
    plan_free(&plan);
    return true;
}
