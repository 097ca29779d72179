/* The count is the product of the regions'. A first pass settles the easy regions and finds a lower
 * bound for each of the others, which may reach the limit; a second counts those in full. */
#include "solve/general/count.h"

#include "core/clock.h"
#include "core/numbers.h"
#include "solve/general/backtrack.h"
#include "solve/general/enumerate.h"
#include "solve/general/find.h"
#include "solve/general/frontier.h"
#include "solve/general/neighbourhood.h"

/* So few solutions are quicker found than swept. */
enum { FEW = 32 };
/* Visiting more than 2^this solutions would take days. */
enum { MOST_BITS_TO_VISIT = 40 };

typedef struct {
    Region *region;
    Census known; /* some of its solutions; under fewest or most, only once they are proved best */
} Pending;

typedef struct {
    uint64_t limit;
    Control *control;
    Count *count; /* its total is the best lower bound so far */
    Census settled;
    LIST(Pending) pending;
    Census others;   /* the product of everything but the region being counted */
    bool proves;     /* the solutions counted so far are known to meet the goal */
    double reported; /* when */
} Measure;

static bool reached_limit(const Measure *measure) {
    return count_reaches(measure->count->total, measure->limit);
}

static void raise_bound(Measure *measure, const Census *a, const Census *b) {
    Census product = {.question = a->question};
    mpz_t total;
    mpz_init(total);
    census_add_all(&product, a);
    census_multiply(&product, b, measure->limit);
    census_total(&product, total);
    if (mpz_cmp(total, measure->count->total) > 0) {
        mpz_swap(total, measure->count->total);
        measure->count->value = product.fewest;
    }
    mpz_clear(total);
    census_free(&product);
}

/* How many solutions of one more region would reach the limit, if the rest have any. */
static uint64_t still_needed(const Measure *measure) {
    if (measure->limit == 0)
        return UINT64_MAX;
    const uint64_t settled = mpz_get_ui(measure->settled.bins[0]);
    return (measure->limit - 1) / (settled > 0 ? settled : 1) + 1;
}

/* Looks for a few solutions; true if that is all of them, or all that the limit needs. */
static bool sample(Measure *measure, const Region *region, Census *census) {
    const uint64_t needed = still_needed(measure);
    Walk walk = walk_new(region, measure->control);
    uint64_t found = 0;
    Outcome outcome = OUTCOME_SOLVED;
    while (found < needed && found < FEW && (outcome = walk_next(&walk)) == OUTCOME_SOLVED)
        found++;
    const bool enough = outcome == OUTCOME_UNSOLVABLE || found == needed;
    if (!enough && outcome == OUTCOME_SOLVED)
        count_nearby(region, walk.state.values, measure->control, census);
    if (census->count == 0 || mpz_cmp_ui(census->bins[0], found) < 0) {
        census_free(census);
        census_add_small(census, 0, found);
    }
    walk_free(&walk);
    return enough;
}

static void settle_if_easy(Measure *measure, Region *region) {
    Census census = {.question = measure->settled.question};
    const bool sized = census.question.goal.kind != GOAL_ANY;
    const bool sweeps = sized || still_needed(measure) > FEW;
    if ((sweeps && sweep_region(region, EFFORT_QUICK, NULL, measure->control, &census)) ||
        (!sized && sample(measure, region, &census))) {
        census_multiply(&measure->settled, &census, measure->limit);
        census_free(&census);
    } else {
        LIST_PUSH(&measure->pending, (Pending){region, census});
    }
}

static bool notice(void *context, double fraction, const Census *so_far) {
    Measure *measure = context;
    const double now = clock_seconds();
    const bool reports = now - measure->reported > 0.02;
    if (measure->proves && (reports || measure->limit != 0))
        raise_bound(measure, so_far, &measure->others);
    if (reports) {
        measure->reported = now;
        count_report(measure->control, fraction, measure->count->total);
    }
    return !reached_limit(measure);
}

/* Tells a search which sizes can matter. */
static Outcome narrow_sizes(Measure *measure, Region *region) {
    const Goal goal = measure->settled.question.goal;
    if (goal.kind == GOAL_EXACT) {
        int32_t most_elsewhere = census_most(&measure->settled);
        for (int32_t i = 0; i < measure->pending.count; i++)
            most_elsewhere += measure->pending.at[i].region->model.objective.count;
        region_bound_pieces(region, larger(0, goal.pieces - most_elsewhere),
                            goal.pieces - measure->settled.fewest);
    }
    if (!goal_optimises(goal))
        return OUTCOME_SOLVED;
    Census best = {.question = {.goal = goal, .examples = true}};
    const bool proved = search_for_best(region, measure->control, &best);
    const bool solved = best.count > 0;
    census_free(&best);
    return !proved ? OUTCOME_STOPPED : solved ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE;
}

static bool is_too_many_to_visit(const Census *known) {
    return known->count > 0 && !goal_optimises(known->question.goal) &&
           mpz_sizeinbase(known->bins[known->count / 2], 2) > MOST_BITS_TO_VISIT;
}

/* The census goes from a lower bound to the answer, or if it returns false to another bound. */
static bool count_in_full(Measure *measure, Region *region, Census *census) {
    const bool hopeless = is_too_many_to_visit(census);
    census_free(census);
    const Watcher watcher = {notice, measure};
    measure->proves = !goal_optimises(census->question.goal);
    if (sweep_region(region, EFFORT_FULL, &watcher, measure->control, census))
        return true;
    if (!notice(measure, -1, census) || control_stopped(measure->control))
        return false;
    if (hopeless || is_too_many_to_visit(census)) {
        control_give_up_for_memory(measure->control);
        return false;
    }
    census_free(census);
    const Outcome outcome = narrow_sizes(measure, region);
    measure->proves = outcome == OUTCOME_SOLVED;
    if (outcome != OUTCOME_SOLVED)
        return outcome == OUTCOME_UNSOLVABLE;
    return enumerate_region(region, &watcher, measure->control, census);
}

static bool settle_last_pending(Measure *measure) {
    Pending last = measure->pending.at[--measure->pending.count];
    census_free(&measure->others);
    census_add_all(&measure->others, &measure->settled);
    for (int32_t i = 0; i < measure->pending.count; i++)
        census_multiply(&measure->others, &measure->pending.at[i].known, measure->limit);
    measure->proves = false;
    raise_bound(measure, &last.known, &measure->others);
    count_report(measure->control, -1, measure->count->total);
    const bool settled =
        !reached_limit(measure) && count_in_full(measure, last.region, &last.known);
    if (settled)
        census_multiply(&measure->settled, &last.known, measure->limit);
    else if (measure->proves)
        raise_bound(measure, &last.known, &measure->others);
    census_free(&last.known);
    return settled;
}

/* Under an exact goal a region's solutions prove nothing by themselves, so the lower bound comes
 * from one solution of the whole. False if there is none. */
static bool bound_exact(Measure *measure, const Region *whole, Split *split) {
    const Question question = measure->settled.question;
    const Outcome outcome = find_solution(whole, split, question.goal, measure->control).outcome;
    if (outcome != OUTCOME_SOLVED)
        return outcome != OUTCOME_UNSOLVABLE;
    Split joined = split_join(whole, split, measure->control);
    Value *solution = region_share(&joined.regions.at[0], split->values);
    Census nearby = {.question.goal = goal_exactly(question.goal.pieces - joined.pieces)};
    count_nearby(&joined.regions.at[0], solution, measure->control, &nearby);
    census_total(&nearby, measure->count->total);
    census_free(&nearby);
    free(solution);
    split_free(&joined);
    return true;
}

static bool settle_all(Measure *measure, const Region *whole, Split *split) {
    for (int32_t i = 0; i < split->regions.count && measure->settled.count > 0; i++) {
        if (control_stopped(measure->control))
            return false;
        settle_if_easy(measure, &split->regions.at[i]);
    }
    if (measure->settled.question.goal.kind == GOAL_EXACT && measure->limit != 0 &&
        measure->settled.count > 0 && measure->pending.count > 0 &&
        !bound_exact(measure, whole, split))
        census_free(&measure->settled);
    while (measure->settled.count > 0 && measure->pending.count > 0)
        if (!settle_last_pending(measure))
            return false;
    return true;
}

void measure_split(const Region *whole, Split *split, Goal goal, uint64_t limit, Control *control,
                   Count *count) {
    Measure measure = {.limit = limit,
                       .control = control,
                       .count = count,
                       .settled.question.goal = goal,
                       .others.question.goal = goal};
    mpz_set_ui(count->total, 0);
    census_add_small(&measure.settled, split->pieces, split->possible);
    const bool complete = settle_all(&measure, whole, split);
    count->status = complete ? COUNT_EXACT : COUNT_STOPPED;
    if (complete) {
        census_total(&measure.settled, count->total);
        count->value = measure.settled.fewest;
    }
    count->has_value = goal_optimises(goal) && mpz_sgn(count->total) > 0;
    count_apply_limit(count, limit);
    for (int32_t i = 0; i < measure.pending.count; i++)
        census_free(&measure.pending.at[i].known);
    LIST_FREE(&measure.pending);
    census_free(&measure.settled);
    census_free(&measure.others);
}
