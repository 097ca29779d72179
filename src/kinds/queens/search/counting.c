#include "kinds/queens/search/quest.h"

#include "kinds/queens/search/bounds.h"
#include "kinds/queens/search/engines.h"
#include "kinds/queens/search/wander.h"

enum {
    LARGEST_WANDERED_LIMIT = 100,
    WANDERING_PATIENCE = 200000,
    LONG_PATIENCE = 32 * SHORT_PATIENCE
};

/* Turns a fewest or most goal into the exact best. */
static Outcome settle_goal(const Realm *realm, Goal *goal, Control *control) {
    if (!goal_optimises(*goal))
        return OUTCOME_SOLVED;
    Answer answer = realm_solve(realm, *goal, &(SolveOptions){0}, control);
    *goal = goal_exactly(answer.value);
    answer_free(&answer);
    return answer.outcome;
}

static Hunt hunt_for(const Realm *realm, Goal goal, Purpose purpose, Control *control) {
    const Range adding = pieces_for_goal(realm, goal);
    return (Hunt){.realm = realm, .control = control, .purpose = purpose, .adding = adding};
}

/* How many different completions local search comes upon, up to the limit. */
static uint64_t wander_to_limit(const Hunt *hunt) {
    LIST(Grid) seen = {0};
    IntList cells = {0};
    Outing outing = {.wanted = hunt->adding, .patience = WANDERING_PATIENCE};
    for (; outing.seed < 2 * hunt->count.limit && (uint64_t)seen.count < hunt->count.limit &&
           wander(hunt->realm, &outing, hunt->control, &cells);
         outing.seed++) {
        Grid solution = realm_complete(hunt->realm, &cells);
        int32_t twin = 0;
        while (twin < seen.count && !grid_equal(&seen.at[twin], &solution))
            twin++;
        if (twin == seen.count)
            LIST_PUSH(&seen, solution);
        else
            grid_free(&solution);
    }
    const uint64_t different = (uint64_t)seen.count;
    for (int32_t i = 0; i < seen.count; i++)
        grid_free(&seen.at[i]);
    LIST_FREE(&seen);
    LIST_FREE(&cells);
    return different;
}

/* On a large board a hunt may take for ever to meet its first few completions. */
static bool reaches_small_limit(Hunt *hunt, Engine engine) {
    const CountOptions *options = &hunt->count;
    if (options->limit == 0 || options->limit > LARGEST_WANDERED_LIMIT || options->parts > 1 ||
        options->classes != CLASSES_NONE)
        return false;
    const HuntEnd sample = hunt_sample(hunt, engine, LONG_PATIENCE);
    return sample == HUNT_SATISFIED ||
           (sample == HUNT_STOPPED && wander_to_limit(hunt) == options->limit);
}

static CountStatus status_of(HuntEnd end) {
    return end == HUNT_STOPPED ? COUNT_STOPPED : end == HUNT_SATISFIED ? COUNT_LIMIT : COUNT_EXACT;
}

static CountStatus see_through(Hunt *hunt) {
    if (hunt->adding.fewest > hunt->adding.most)
        return COUNT_EXACT;
    Lines lines;
    const Engine engine = choose_engine(hunt, &lines);
    return reaches_small_limit(hunt, engine) ? COUNT_LIMIT : status_of(hunt_run(hunt, engine));
}

void realm_count(const Realm *realm, Goal goal, const CountOptions *options, Control *control,
                 Count *count) {
    const bool optimises = goal_optimises(goal);
    const Outcome outcome = settle_goal(realm, &goal, control);
    if (outcome != OUTCOME_SOLVED) {
        count->status = outcome == OUTCOME_STOPPED ? COUNT_STOPPED : COUNT_EXACT;
        return;
    }
    Hunt hunt = hunt_for(realm, goal, HUNT_COUNT, control);
    hunt.uses_symmetry = true;
    hunt.count = *options;
    count->status = see_through(&hunt);
    count->has_value = optimises;
    count->value = optimises ? goal.pieces : 0;
    mpz_set_ui(count->total, count->status == COUNT_LIMIT ? options->limit : hunt_total(&hunt));
}

CountStatus realm_list(const Realm *realm, Goal goal, Control *control, Visitor visit,
                       void *context) {
    const Outcome outcome = settle_goal(realm, &goal, control);
    if (outcome != OUTCOME_SOLVED)
        return outcome == OUTCOME_STOPPED ? COUNT_STOPPED : COUNT_EXACT;
    Hunt hunt = hunt_for(realm, goal, HUNT_LIST, control);
    hunt.visit = visit;
    hunt.context = context;
    return see_through(&hunt);
}
