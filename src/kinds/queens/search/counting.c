#include "kinds/queens/search/quest.h"

#include "kinds/queens/search/bounds.h"
#include "kinds/queens/search/engines.h"
#include "kinds/queens/search/staircase.h"
#include "kinds/queens/search/wander.h"

enum {
    PLENTY = 100,
    LARGEST_WANDERED_LIMIT = 100,
    WANDERING_PATIENCE = 200000,
    LONG_PATIENCE = 64 * SHORT_PATIENCE
};

/* Turns a fewest or most goal into the exact best. */
static Outcome settle_goal(Quest *quest) {
    if (!goal_optimises(quest->goal))
        return OUTCOME_SOLVED;
    Answer answer = quest_solve(quest, &(SolveOptions){0});
    quest->goal = goal_exactly(answer.value);
    answer_free(&answer);
    return answer.outcome;
}

static Hunt hunt_for(const Quest *quest, Purpose purpose) {
    return (Hunt){.realm = quest->realm,
                  .control = quest->control,
                  .purpose = purpose,
                  .adding = pieces_for_goal(quest->realm, quest->goal),
                  .uses_symmetry = purpose != HUNT_LIST};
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

/* A listing is worth starting as well if solutions come thick and fast. */
static bool is_within_reach(const Hunt *hunt, Engine engine, int64_t patience) {
    Hunt trial = *hunt;
    trial.purpose = HUNT_COUNT;
    trial.count = (CountOptions){.limit = hunt->purpose == HUNT_LIST ? PLENTY : hunt->count.limit};
    return patience == ENDLESS_PATIENCE || hunt_briefly(&trial, engine, patience) != HUNT_STOPPED;
}

static CountStatus see_through(Hunt *hunt, int64_t patience) {
    if (hunt->adding.fewest > hunt->adding.most)
        return COUNT_EXACT;
    Lines lines;
    const Engine engine = choose_engine(hunt, &lines);
    if (reaches_small_limit(hunt, engine))
        return COUNT_LIMIT;
    if (!is_within_reach(hunt, engine, patience))
        return COUNT_STOPPED;
    const HuntEnd end = hunt_run(hunt, engine);
    return end == HUNT_STOPPED ? COUNT_STOPPED : end == HUNT_SATISFIED ? COUNT_LIMIT : COUNT_EXACT;
}

static bool count_by_formula(const Quest *quest, const CountOptions *options, Count *count) {
    const Realm *realm = quest->realm;
    if (options->classes != CLASSES_NONE || options->parts > 1 ||
        set_size(realm->start.free, realm->words) < set_size(realm->start.open, realm->words))
        return false;
    BySize counts;
    by_size_init(&counts);
    const bool applies = count_staircases(realm, &counts);
    if (applies) {
        const Range wanted = pieces_for_goal(realm, quest->goal);
        for (int32_t size = wanted.fewest; size <= wanted.most; size++)
            mpz_add(count->total, count->total, counts.at[size]);
        count->status = COUNT_EXACT;
        count_apply_limit(count, options->limit);
    }
    by_size_free(&counts);
    return applies;
}

void quest_count(Quest quest, const CountOptions *options, Count *count) {
    const bool optimises = goal_optimises(quest.goal);
    const Outcome outcome = settle_goal(&quest);
    if (outcome != OUTCOME_SOLVED) {
        count->status = outcome == OUTCOME_STOPPED ? COUNT_STOPPED : COUNT_EXACT;
        return;
    }
    count->has_value = optimises;
    count->value = optimises ? quest.goal.pieces : 0;
    if (count_by_formula(&quest, options, count))
        return;
    Hunt hunt = hunt_for(&quest, HUNT_COUNT);
    hunt.count = *options;
    count->status = see_through(&hunt, quest.patience);
    mpz_set_ui(count->total, count->status == COUNT_LIMIT ? options->limit : hunt_total(&hunt));
    if (optimises && options->parts <= 1 && mpz_sgn(count->total) == 0)
        mpz_set_ui(count->total, 1); /* the one that proved the optimum */
}

CountStatus quest_list(Quest quest, Visitor visit, void *context) {
    const Outcome outcome = settle_goal(&quest);
    if (outcome != OUTCOME_SOLVED)
        return outcome == OUTCOME_STOPPED ? COUNT_STOPPED : COUNT_EXACT;
    Hunt hunt = hunt_for(&quest, HUNT_LIST);
    hunt.visit = visit;
    hunt.context = context;
    return see_through(&hunt, quest.patience);
}
