#include "solve/hint/hitting_set.h"

#include <string.h>

typedef enum { MEMBER_FREE, MEMBER_CHOSEN, MEMBER_BARRED } Member;

typedef struct {
    const SetList *sets;
    int32_t universe;
    Control *control;
    Member *members;
    bool *packed; /* by member: in one of the disjoint sets that make the bound */
    IntList *chosen;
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
        if (search->packed[set->at[i]])
            return false;
    for (int32_t i = 0; i < set->count; i++)
        search->packed[set->at[i]] = search->members[set->at[i]] == MEMBER_FREE;
    return true;
}

/* The set with the fewest choices among those not yet hit, or NULL. Sets that share no choice each
 * need a member of their own, which gives `needed`. */
static const IntList *survey(HittingSearch *search, int32_t *needed) {
    memset(search->packed, 0, (size_t)search->universe * sizeof(bool));
    const IntList *tightest = NULL;
    int32_t fewest = INT32_MAX;
    for (int32_t i = 0; i < search->sets->count; i++) {
        const int32_t choices = count_choices(search, &search->sets->at[i]);
        if (choices < 0)
            continue;
        *needed += pack(search, &search->sets->at[i]);
        if (choices < fewest) {
            fewest = choices;
            tightest = &search->sets->at[i];
        }
    }
    return tightest;
}

static bool hit_rest(HittingSearch *search, int32_t size) {
    int32_t needed = 0;
    const IntList *set = survey(search, &needed);
    if (set == NULL || needed > size || control_stopped(search->control))
        return set == NULL;
    IntList barred = {0};
    bool found = false;
    for (int32_t i = 0; i < set->count && !found; i++) {
        const int32_t member = set->at[i];
        if (search->members[member] != MEMBER_FREE)
            continue;
        search->members[member] = MEMBER_CHOSEN;
        found = hit_rest(search, size - 1);
        if (found)
            LIST_PUSH(search->chosen, member);
        search->members[member] = MEMBER_BARRED;
        LIST_PUSH(&barred, member);
    }
    for (int32_t i = 0; i < barred.count; i++)
        search->members[barred.at[i]] = MEMBER_FREE;
    LIST_FREE(&barred);
    return found;
}

bool find_hitting_set(const SetList *sets, int32_t universe, int32_t size, Control *control,
                      IntList *chosen) {
    HittingSearch search = {sets,  universe, control, NEW(Member, universe), NEW(bool, universe),
                            chosen};
    chosen->count = 0;
    const bool found = hit_rest(&search, size);
    free(search.members);
    free(search.packed);
    return found;
}
