#include "kinds/queens/search/regions.h"

#include <string.h>

/* Visits the regions one by one. */
typedef struct {
    const Realm *whole;
    uint64_t rest[MOST_WORDS];
    Realm region; /* shares the tables of the whole */
} Tour;

void keep_region(Realm *realm, int32_t cell) {
    Coverage *start = &realm->start;
    uint64_t region[MOST_WORDS] = {0};
    uint64_t waiting[MOST_WORDS] = {0};
    for (; cell != NO_BIT; cell = set_first(waiting, realm->words)) {
        const uint64_t *reach = realm_reach(realm, cell);
        set_add(region, cell);
        for (int32_t word = 0; word < realm->words; word++)
            waiting[word] = (waiting[word] | (reach[word] & start->open[word])) & ~region[word];
    }
    set_intersect(start->open, start->open, region, realm->words);
    set_intersect(start->free, start->free, region, realm->words);
    realm->symmetries.count = 1;
}

static Tour tour_of(const Realm *realm) {
    Tour tour = {.whole = realm};
    memcpy(tour.rest, realm->start.open, sizeof tour.rest);
    return tour;
}

static bool next_region(Tour *tour) {
    const int32_t cell = set_first(tour->rest, tour->whole->words);
    if (cell == NO_BIT)
        return false;
    tour->region = *tour->whole;
    keep_region(&tour->region, cell);
    set_minus(tour->rest, tour->rest, tour->region.start.open, tour->whole->words);
    return true;
}

int32_t largest_region(const Realm *realm) {
    int32_t largest = 0;
    for (Tour tour = tour_of(realm); next_region(&tour);)
        largest = larger(largest, set_size(tour.region.start.open, realm->words));
    return largest;
}

/* With endless patience one region could take all the time, and leave the others unanswered. */
static bool splits(const Quest *quest) {
    const Realm *realm = quest->realm;
    return quest->patience != ENDLESS_PATIENCE && !realm->broken &&
           largest_region(realm) < set_size(realm->start.open, realm->words);
}

static void add_region_answer(const Realm *realm, const Answer *part, Answer *whole) {
    if (part->outcome != OUTCOME_SOLVED)
        whole->outcome = part->outcome;
    whole->found &= part->found;
    whole->value += part->value - realm->standing;
    whole->bound += (part->bounded ? part->bound : part->value) - realm->standing;
    whole->method = part->method;
    whole->statistics.nodes += part->statistics.nodes;
    for (int32_t cell = 0; part->found && cell < grid_area(&whole->position); cell++)
        if (part->position.at[cell] != SYMBOL_EMPTY)
            whole->position.at[cell] = part->position.at[cell];
}

/* A region's progress would mislead as the whole's, so it goes to a Control of its own. */
static Answer solve_each(const Quest *quest, Goal goal, const SolveOptions *options) {
    const Realm *realm = quest->realm;
    Answer whole = {.outcome = OUTCOME_SOLVED,
                    .found = true,
                    .position = realm_complete(realm, &(IntList){0}),
                    .value = realm->standing,
                    .bound = realm->standing};
    Control quiet;
    control_init_child(&quiet, quest->control);
    for (Tour tour = tour_of(realm); whole.outcome != OUTCOME_UNSOLVABLE && next_region(&tour);) {
        Answer part = quest_solve(&(Quest){&tour.region, goal, &quiet, quest->patience}, options);
        add_region_answer(realm, &part, &whole);
        answer_free(&part);
    }
    control_free(&quiet);
    whole.bounded = whole.outcome == OUTCOME_STOPPED && goal_optimises(goal);
    if (!whole.found)
        answer_free(&whole);
    return whole;
}

/* Makes an exact goal the fewest or the most if it is that, and then sets `answer`. */
static bool loosen_goal(const Quest *quest, const SolveOptions *options, Goal *goal,
                        Answer *answer) {
    for (GoalKind kind = GOAL_FEWEST; kind <= GOAL_MOST; kind++) {
        *goal = (Goal){.kind = kind};
        *answer = solve_each(quest, *goal, options);
        if (answer->outcome == OUTCOME_SOLVED && answer->value == quest->goal.pieces)
            return true;
        answer_free(answer);
    }
    return false;
}

Answer solve_by_regions(const Quest *quest, const SolveOptions *options) {
    if (!splits(quest))
        return quest_solve(quest, options);
    if (quest->goal.kind != GOAL_EXACT)
        return solve_each(quest, quest->goal, options);
    Goal goal;
    Answer answer;
    return loosen_goal(quest, options, &goal, &answer) ? answer : quest_solve(quest, options);
}

static void multiply_counts(const Realm *realm, const Count *part, Count *whole) {
    mpz_mul(whole->total, whole->total, part->total);
    whole->has_value &= part->has_value;
    whole->value += part->value - realm->standing;
    if (part->status == COUNT_STOPPED)
        whole->status = COUNT_STOPPED;
}

static void count_each(const Quest *quest, Goal goal, uint64_t limit, Count *whole) {
    const Realm *realm = quest->realm;
    Control quiet;
    control_init_child(&quiet, quest->control);
    mpz_set_ui(whole->total, 1);
    whole->status = COUNT_EXACT;
    whole->has_value = goal_optimises(quest->goal);
    whole->value = realm->standing;
    for (Tour tour = tour_of(realm); mpz_sgn(whole->total) != 0 && next_region(&tour);) {
        Count part;
        count_init(&part);
        quest_count((Quest){&tour.region, goal, &quiet, quest->patience},
                    &(CountOptions){.limit = limit}, &part);
        multiply_counts(realm, &part, whole);
        count_free(&part);
    }
    control_free(&quiet);
    count_apply_limit(whole, limit);
}

void count_by_regions(const Quest *quest, const CountOptions *options, Count *count) {
    Goal goal = quest->goal;
    Answer answer = {0};
    if (options->classes == CLASSES_NONE && options->parts <= 1 && splits(quest) &&
        (goal.kind != GOAL_EXACT || loosen_goal(quest, &(SolveOptions){0}, &goal, &answer)))
        count_each(quest, goal, options->limit, count);
    else
        quest_count(*quest, options, count);
    answer_free(&answer);
}
