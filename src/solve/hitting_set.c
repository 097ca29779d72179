#include "solve/hitting_set.h"

enum { MEMBERS_PER_TICK = 24 };

typedef enum { MEMBER_FREE, MEMBER_CHOSEN, MEMBER_BARRED } Member;

typedef struct {
    const HittingTask *task;
    Budget budget;
    int64_t bar;
    int64_t node;
    Member *members;
    int64_t *packed; /* by member: the last node at which it was in one of the disjoint sets */
    IntList chosen;
    IntList *best;
} HittingSearch;

/* How many of the set's members could still be chosen; -1 if one has been. */
static int32_t count_choices(const HittingSearch *search, const IntList *set) {
    int32_t choices = 0;
    for (int32_t i = 0; i < set->count; i++) {
        if (search->members[set->at[i]] == MEMBER_CHOSEN)
            return -1;
        choices += search->members[set->at[i]] == MEMBER_FREE;
    }
    return choices;
}

static bool pack(HittingSearch *search, const IntList *set) {
    for (int32_t i = 0; i < set->count; i++)
        if (search->packed[set->at[i]] == search->node)
            return false;
    for (int32_t i = 0; i < set->count; i++)
        if (search->members[set->at[i]] == MEMBER_FREE)
            search->packed[set->at[i]] = search->node;
    return true;
}

/* The set with the fewest choices among those not yet hit, or NULL. Sets that share no choice each
 * need a member of their own, which adds to `needed`. */
static const IntList *survey(HittingSearch *search, int32_t *needed) {
    const SetList *sets = search->task->sets;
    const IntList *tightest = NULL;
    int32_t fewest = INT32_MAX;
    int64_t members = 0;
    search->node++;
    for (int32_t i = 0; i < sets->count; i++) {
        const int32_t choices = count_choices(search, &sets->at[i]);
        members += sets->at[i].count;
        if (choices < 0)
            continue;
        *needed += pack(search, &sets->at[i]);
        if (choices < fewest) {
            fewest = choices;
            tightest = &sets->at[i];
        }
    }
    budget_spend(&search->budget, 1 + members / MEMBERS_PER_TICK);
    return tightest;
}

/* A member's branch sees every hitting set that has it, so the later branches may bar it. */
static void hit_rest(HittingSearch *search) {
    const HittingTask *task = search->task;
    const int64_t cost = task->cost != NULL ? task->cost(task->context, &search->chosen) : 0;
    if (cost >= search->bar || !budget_spend(&search->budget, 1))
        return;
    int32_t needed = search->chosen.count;
    const IntList *set = survey(search, &needed);
    if (set == NULL) {
        search->bar = cost;
        search->best->count = 0;
        int_list_append(search->best, &search->chosen);
    }
    if (set == NULL || needed > task->most_members)
        return;
    IntList barred = {0};
    for (int32_t i = 0; i < set->count && cost < search->bar; i++) {
        const int32_t member = set->at[i];
        if (search->members[member] != MEMBER_FREE)
            continue;
        search->members[member] = MEMBER_CHOSEN;
        LIST_PUSH(&search->chosen, member);
        hit_rest(search);
        search->chosen.count--;
        search->members[member] = MEMBER_BARRED;
        LIST_PUSH(&barred, member);
    }
    for (int32_t i = 0; i < barred.count; i++)
        search->members[barred.at[i]] = MEMBER_FREE;
    LIST_FREE(&barred);
}

bool find_hitting_set(const HittingTask *task, Budget budget, IntList *chosen) {
    const int64_t bar = task->cost != NULL ? task->bar : 1;
    HittingSearch search = {.task = task,
                            .budget = budget,
                            .bar = bar,
                            .members = NEW(Member, task->universe),
                            .packed = NEW(int64_t, task->universe),
                            .best = chosen};
    hit_rest(&search);
    free(search.members);
    free(search.packed);
    LIST_FREE(&search.chosen);
    return search.bar < bar && !budget_is_spent(&search.budget);
}

void set_list_free(SetList *sets) {
    for (int32_t i = 0; i < sets->count; i++)
        LIST_FREE(&sets->at[i]);
    LIST_FREE(sets);
}
