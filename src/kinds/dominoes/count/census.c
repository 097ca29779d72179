#include "kinds/dominoes/count/census.h"

#include "core/numbers.h"
#include "kinds/dominoes/jobs.h"
#include "kinds/dominoes/plan.h"
#include "kinds/dominoes/trail.h"

enum {
    ROWS_PER_PART = 256,      /* enough that the parts come out even */
    LONGEST_SAMPLE = 20000,   /* stones whose rearrangements can be counted in a moment */
    MOST_STATES = 2000000000, /* some minutes of work */
    FEW_LEFT_OUT = 8,
    BITS_PER_LEFT_OUT = 6, /* where the two methods took equally long on random stones */
};

Rows census_rows(Census *census, const Ledger *ledger) {
    if (census->divided || ledger->count / ROWS_PER_PART < census->parts)
        return (Rows){0, 1};
    census->divided = true;
    return (Rows){census->part, census->parts};
}

void census_add(Census *census, mpz_srcptr sequences) {
    mpz_ptr sum = census->divided ? census->own : census->shared;
    mpz_add(sum, sum, sequences);
}

static void known_total(const Census *census, mpz_ptr total) {
    mpz_add_ui(total, census->shared, (unsigned long)(census->parts - 1 - census->part));
    mpz_fdiv_q_ui(total, total, (unsigned long)census->parts);
    mpz_add(total, total, census->own);
    if (mpz_cmp(census->floor, total) > 0)
        mpz_set(total, census->floor);
}

void census_report(const Census *census, double fraction) {
    mpz_t total;
    mpz_init(total);
    known_total(census, total);
    count_report(census->control, fraction, total);
    mpz_clear(total);
}

void ways_to_share(mpz_ptr ways, int32_t doubles, int32_t visits) {
    if (visits == 0)
        mpz_set_ui(ways, doubles == 0);
    else
        mpz_bin_uiui(ways, (unsigned long)(doubles + visits - 1), (unsigned long)doubles);
}

/* Rearranging the beginning of one solution gives others, and so does any shorter beginning. */
static void find_floor(Census *census) {
    const Trail trail = longest_trail(&census->stock, census->start);
    uint8_t *pips = trail_walk(&trail);
    count_rearrangements(census->floor, pips, smaller(census->most, LONGEST_SAMPLE));
    free(pips);
}

/* Leftovers are as many as the ways to pick some of each sort. Directions are far fewer, but only
 * while nearly every stone has to be laid; and with one sort there is nothing to choose. */
static bool count_by_best_method(Census *census) {
    const Trail trail = longest_trail(&census->stock, census->start);
    const PipSet reach = stock_reach(&census->stock, trail.start);
    const Stock near = stock_within(&census->stock, reach);
    double leftovers = 1;
    for (int32_t a = 0; a < PIPS; a++)
        for (int32_t b = a + 1; b < PIPS; b++)
            leftovers *= near.of[a][b] + 1;
    const int32_t left_out = near.total - census->fewest;
    if (set_size(reach) > 2 && left_out <= FEW_LEFT_OUT &&
        leftovers > (double)((int64_t)1 << BITS_PER_LEFT_OUT * left_out))
        return count_by_directions(census);
    if (excess_takes_fewer_states(census, leftovers < MOST_STATES ? leftovers : MOST_STATES))
        return count_by_excess(census);
    return count_by_leftovers(census);
}

/* False if it was cut short. */
static bool take_census(Census *census, uint64_t limit) {
    if (census->fewest == 0) {
        mpz_set_ui(census->shared, 1);
        census->fewest = 1;
    }
    if (census->most < census->fewest)
        return true;
    if (census->parts == 1)
        find_floor(census);
    if (count_reaches(census->floor, limit))
        return false;
    census_report(census, 0);
    const bool finished = count_by_best_method(census);
    if (!finished && !control_stopped(census->control))
        control_give_up_for_memory(census->control);
    return finished;
}

static void count_plan(const Plan *plan, const CountOptions *options, Control *control,
                       Count *count) {
    Census census = {.stock = plan->outlook.left,
                     .start = plan->outlook.pips,
                     .fewest = plan_fewest(plan),
                     .most = route_length(&plan->route),
                     .part = larger(0, options->part - 1),
                     .parts = larger(1, options->parts),
                     .control = control};
    mpz_inits(census.own, census.shared, census.floor, NULL);
    count->status = take_census(&census, options->limit) ? COUNT_EXACT : COUNT_STOPPED;
    known_total(&census, count->total);
    count->has_value = goal_optimises(plan->outlook.puzzle->goal);
    count->value = plan->outlook.laid + census.most;
    mpz_clears(census.own, census.shared, census.floor, NULL);
}

/* Turning or mirroring the board changes a chain's route and not its pips, so each solution is a
 * class of its own, and `options->classes` makes no difference. */
bool dominoes_count(const Puzzle *puzzle, const CountOptions *options, Control *control,
                    Count *count) {
    Plan plan = plan_new(puzzle, EFFORT_FULL, control);
    if (plan.outcome == OUTCOME_SOLVED)
        count_plan(&plan, options, control, count);
    else if (plan.outcome == OUTCOME_UNSOLVABLE)
        count->status = COUNT_EXACT;
    plan_free(&plan);
    return true;
}
