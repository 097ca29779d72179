/* The count is the product of the components'. A first pass settles the easy components and finds a
 * lower bound for each of the others, which may reach the limit; a second counts those in full. */
#include "solve/general.h"

#include "core/clock.h"
#include "core/numbers.h"
#include "solve/frontier/component_dp.h"
#include "solve/general/backtrack.h"
#include "solve/general/enumerate.h"
#include "solve/general/find.h"
#include "solve/general/neighbourhood.h"
#include "solve/thresholds.h"

static const char TOO_WIDE[] = "the board is too wide for dynamic programming, whatever the "
                               "memory, and has too many solutions to visit";

typedef struct {
    Component *component;
    Histogram known; /* some of its solutions; under fewest or most, only if proved best */
} PendingComponent;

typedef struct {
    uint64_t limit;
    Control *control;
    Count *count; /* its total is the best lower bound so far */
    Histogram settled;
    LIST(PendingComponent) pending;
    Histogram others; /* the product of everything but the component being counted */
    bool dp_ran;      /* on that component, so it is not too wide to try */
    bool proves;      /* the solutions counted so far are known to meet the goal */
    double reported;  /* when */
} ProductCount;

static bool reached_limit(const ProductCount *counter) {
    return count_reaches(counter->count->total, counter->limit);
}

static void raise_bound(ProductCount *counter, const Histogram *a, const Histogram *b) {
    Histogram product = {.query = a->query};
    mpz_t total;
    mpz_init(total);
    histogram_add_all(&product, a);
    histogram_multiply(&product, b, counter->limit);
    histogram_total(&product, total);
    if (mpz_cmp(total, counter->count->total) > 0) {
        mpz_swap(total, counter->count->total);
        counter->count->value = product.fewest;
    }
    mpz_clear(total);
    histogram_free(&product);
}

/* How many solutions of one more component would reach the limit, if the rest have any. */
static uint64_t still_needed(const ProductCount *counter) {
    if (counter->limit == 0)
        return UINT64_MAX;
    const uint64_t settled = mpz_get_ui(counter->settled.bins[0]);
    return (counter->limit - 1) / (settled > 0 ? settled : 1) + 1;
}

/* Looks for a few solutions; true if that is all of them, or all that the limit needs. */
static bool sample(ProductCount *counter, const Component *component, Histogram *histogram) {
    const uint64_t needed = still_needed(counter);
    SolutionCursor search = cursor_new(component, counter->control);
    uint64_t found = 0;
    Outcome outcome = OUTCOME_SOLVED;
    while (found < needed && found < FEW_SOLUTIONS &&
           (outcome = cursor_next(&search)) == OUTCOME_SOLVED)
        found++;
    const bool enough = outcome == OUTCOME_UNSOLVABLE || found == needed;
    if (!enough && outcome == OUTCOME_SOLVED)
        count_neighbourhood(component, search.state.values, counter->control, histogram);
    if (histogram->count == 0 || mpz_cmp_ui(histogram->bins[0], found) < 0) {
        histogram_free(histogram);
        histogram_add_small(histogram, 0, found);
    }
    cursor_free(&search);
    return enough;
}

static void settle_if_easy(ProductCount *counter, Component *component) {
    Histogram histogram = {.query = counter->settled.query};
    const bool sized = histogram.query.goal.kind != GOAL_ANY;
    const bool tries_dp = sized || still_needed(counter) > FEW_SOLUTIONS;
    if ((tries_dp && component_dp(component, DP_QUICK, NULL, counter->control, &histogram)) ||
        (!sized && sample(counter, component, &histogram))) {
        histogram_multiply(&counter->settled, &histogram, counter->limit);
        histogram_free(&histogram);
    } else {
        LIST_PUSH(&counter->pending, (PendingComponent){component, histogram});
    }
}

static bool notice(void *context, double fraction, const Histogram *so_far) {
    ProductCount *counter = context;
    counter->dp_ran |= fraction >= 0;
    const double now = clock_seconds();
    const bool reports = now - counter->reported > 0.02;
    if (counter->proves && (reports || counter->limit != 0))
        raise_bound(counter, so_far, &counter->others);
    if (reports) {
        counter->reported = now;
        count_report(counter->control, fraction, counter->count->total);
    }
    return !reached_limit(counter);
}

/* Tells a search which sizes can matter. The other components hold no fewer pieces than the settled
 * ones' fewest, and no more than their most and every open variable. */
static Outcome narrow_sizes(ProductCount *counter, Component *component) {
    const Goal goal = counter->settled.query.goal;
    if (goal.kind == GOAL_EXACT) {
        int32_t most_elsewhere = histogram_most(&counter->settled);
        for (int32_t i = 0; i < counter->pending.count; i++)
            most_elsewhere += counter->pending.at[i].component->model.objective.count;
        component_bound_pieces(component, larger(0, goal.pieces - most_elsewhere),
                               goal.pieces - counter->settled.fewest);
    }
    if (!goal_optimises(goal))
        return OUTCOME_SOLVED;
    Histogram best = {.query = {.goal = goal, .witnesses = true}};
    const bool proved = search_for_best(component, counter->control, &best);
    const bool solved = best.count > 0;
    histogram_free(&best);
    return !proved ? OUTCOME_STOPPED : solved ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE;
}

static bool is_too_many_to_visit(const Histogram *known) {
    return known->count > 0 && !goal_optimises(known->query.goal) &&
           mpz_sizeinbase(known->bins[known->count / 2], 2) > MOST_BITS_TO_VISIT;
}

/* The histogram goes from a lower bound to the answer, or if it returns false to another bound. */
static bool count_in_full(ProductCount *counter, Component *component, Histogram *histogram) {
    const bool hopeless = is_too_many_to_visit(histogram);
    histogram_free(histogram);
    const DpObserver observer = {notice, counter};
    counter->dp_ran = false;
    counter->proves = !goal_optimises(histogram->query.goal);
    if (component_dp(component, DP_FULL, &observer, counter->control, histogram))
        return true;
    if (!notice(counter, -1, histogram) || control_stopped(counter->control))
        return false;
    if (hopeless || is_too_many_to_visit(histogram)) {
        if (counter->dp_ran)
            control_give_up_for_memory(counter->control);
        else
            counter->count->obstacle = TOO_WIDE;
        return false;
    }
    histogram_free(histogram);
    const Outcome outcome = narrow_sizes(counter, component);
    counter->proves = outcome == OUTCOME_SOLVED;
    if (outcome != OUTCOME_SOLVED)
        return outcome == OUTCOME_UNSOLVABLE;
    return enumerate_component(component, &observer, counter->control, histogram);
}

static bool settle_last_pending(ProductCount *counter) {
    PendingComponent last = counter->pending.at[--counter->pending.count];
    histogram_free(&counter->others);
    histogram_add_all(&counter->others, &counter->settled);
    for (int32_t i = 0; i < counter->pending.count; i++)
        histogram_multiply(&counter->others, &counter->pending.at[i].known, counter->limit);
    counter->proves = false;
    raise_bound(counter, &last.known, &counter->others);
    count_report(counter->control, -1, counter->count->total);
    const bool settled =
        !reached_limit(counter) && count_in_full(counter, last.component, &last.known);
    if (settled)
        histogram_multiply(&counter->settled, &last.known, counter->limit);
    else if (counter->proves)
        raise_bound(counter, &last.known, &counter->others);
    histogram_free(&last.known);
    return settled;
}

/* Under an exact goal a component's solutions prove nothing by themselves, so the lower bound comes
 * from one solution of the whole. False if there is none. */
static bool bound_exact(ProductCount *counter, Decomposition *parts) {
    const SizeQuery query = counter->settled.query;
    const Outcome outcome = find_solution(parts, query.goal, counter->control, &(bool){false});
    if (outcome != OUTCOME_SOLVED)
        return outcome != OUTCOME_UNSOLVABLE;
    Decomposition joined = decomposition_join(parts, counter->control);
    Value *solution = component_share(&joined.components.at[0], parts->values);
    Histogram nearby = {.query.goal = goal_exactly(query.goal.pieces - joined.pieces)};
    count_neighbourhood(&joined.components.at[0], solution, counter->control, &nearby);
    histogram_total(&nearby, counter->count->total);
    histogram_free(&nearby);
    free(solution);
    decomposition_free(&joined);
    return true;
}

static bool settle_all(ProductCount *counter, Decomposition *parts) {
    for (int32_t i = 0; i < parts->components.count && counter->settled.count > 0; i++) {
        if (control_stopped(counter->control))
            return false;
        settle_if_easy(counter, &parts->components.at[i]);
    }
    if (counter->settled.query.goal.kind == GOAL_EXACT && counter->limit != 0 &&
        counter->settled.count > 0 && counter->pending.count > 0 && !bound_exact(counter, parts))
        histogram_free(&counter->settled);
    while (counter->settled.count > 0 && counter->pending.count > 0)
        if (!settle_last_pending(counter))
            return false;
    return true;
}

void general_count(const Puzzle *puzzle, Transform fixed_by, uint64_t limit, Control *control,
                   Count *count) {
    const Goal goal = puzzle->goal;
    Decomposition parts = decompose_puzzle(puzzle, fixed_by, control);
    ProductCount counter = {.limit = limit,
                            .control = control,
                            .count = count,
                            .settled.query.goal = goal,
                            .others.query.goal = goal};
    mpz_set_ui(count->total, 0);
    histogram_add_small(&counter.settled, parts.pieces, parts.possible);
    const bool complete = settle_all(&counter, &parts);
    count->status = complete ? COUNT_EXACT : COUNT_STOPPED;
    if (complete) {
        histogram_total(&counter.settled, count->total);
        count->value = counter.settled.fewest;
    }
    count->has_value = goal_optimises(goal) && mpz_sgn(count->total) > 0;
    count_apply_limit(count, limit);
    for (int32_t i = 0; i < counter.pending.count; i++)
        histogram_free(&counter.pending.at[i].known);
    LIST_FREE(&counter.pending);
    histogram_free(&counter.settled);
    histogram_free(&counter.others);
    decomposition_free(&parts);
}
