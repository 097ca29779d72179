/* Dynamic programming over the groups in order. All that matters of the pieces behind is which
 * candidates they have left ahead, so the counts for those sets are memoised. The components of the
 * attack graph are taken one after another, which keeps the sets few. */
#include "kinds/crowded/engines/memo_counter.h"

#include "solve/state_table.h"

#include <assert.h>

enum { FEWEST_MEMOS = 128, MOST_MEMOS = 1 << 19, LOOKS_PER_STEP = 8 };
/* An entry's words: the open candidates and the number of pieces, and then the ways. */
enum { KEY_WORDS = 2, ENTRY_WORDS };

typedef uint64_t CandidateSet;

struct MemoCounter {
    Budget *budget;
    CandidateSet clashes[MOST_COUNTED];
    CandidateSet groups[MOST_COUNTED];
    int32_t group_count;
    StateTable memos;
    bool has_memos; /* without memory for any, it is only slower */
};

MemoCounter *memo_counter_new(Budget *budget, Control *control) {
    MemoCounter *counter = NEW(MemoCounter, 1);
    *counter = (MemoCounter){.budget = budget, .memos = {.control = control}};
    return counter;
}

void memo_counter_free(MemoCounter *counter) {
    states_free(&counter->memos);
    free(counter);
}

static void forget_memos(MemoCounter *counter) {
    counter->has_memos = states_reset(&counter->memos, KEY_WORDS, ENTRY_WORDS, FEWEST_MEMOS);
}

static void memoise(MemoCounter *counter, const Word *key, uint64_t hash, uint64_t ways) {
    assert(counter->memos.key_words == KEY_WORDS);
    Word *entry = counter->has_memos && counter->memos.count < MOST_MEMOS
                      ? states_find_or_add(&counter->memos, key, hash)
                      : NULL;
    if (entry != NULL)
        entry[KEY_WORDS] = ways;
    else
        forget_memos(counter);
}

static CandidateSet only(int32_t place) {
    return (CandidateSet)1 << place;
}

static int32_t first_of(CandidateSet set) {
    return __builtin_ctzll(set);
}

static uint64_t count_from(MemoCounter *counter, int32_t group, CandidateSet open, int32_t pieces) {
    if (pieces <= 1)
        return pieces == 0 ? 1 : (uint64_t)__builtin_popcountll(open);
    while (open != 0 && (open & counter->groups[group]) == 0)
        group++;
    if (open == 0 || counter->group_count - group < pieces)
        return 0;
    const Word key[] = {open, (Word)pieces};
    const uint64_t hash = hash_key(key, KEY_WORDS);
    assert(counter->memos.key_words == KEY_WORDS);
    const Word *memo = counter->has_memos ? states_find(&counter->memos, key, hash) : NULL;
    if (memo != NULL)
        return memo[KEY_WORDS];
    if (!spend_looks(counter->budget, LOOKS_PER_STEP))
        return 0;
    const CandidateSet rest = open & ~counter->groups[group];
    uint64_t ways = count_from(counter, group + 1, rest, pieces);
    for (CandidateSet left = open & ~rest; left != 0; left &= left - 1)
        ways +=
            count_from(counter, group + 1, rest & ~counter->clashes[first_of(left)], pieces - 1);
    memoise(counter, key, hash, ways);
    return ways;
}

static CandidateSet component_of(const MemoCounter *counter, int32_t place) {
    CandidateSet component = 0;
    for (CandidateSet fresh = only(place); fresh != 0; fresh &= ~component) {
        component |= only(first_of(fresh));
        fresh |= counter->clashes[first_of(fresh)];
    }
    return component;
}

static int compare_places(const void *a, const void *b) {
    return ((const Candidate *)a)->cell - ((const Candidate *)b)->cell;
}

static void list_groups(MemoCounter *counter, Candidates candidates, CandidateSet left) {
    counter->group_count = 0;
    for (CandidateSet component = 0; left != 0;) {
        if ((component & left) == 0)
            component = component_of(counter, first_of(left));
        const int32_t first = first_of(component & left);
        CandidateSet group = only(first);
        for (CandidateSet others = counter->clashes[first]; others != 0; others &= others - 1)
            if (candidates.at[first_of(others)].group[0] == candidates.at[first].group[0])
                group |= only(first_of(others));
        counter->groups[counter->group_count++] = group;
        left &= ~group;
    }
}

uint64_t count_placements(MemoCounter *counter, Piece piece, Candidates candidates,
                          int32_t pieces) {
    qsort(candidates.at, (size_t)candidates.count, sizeof(Candidate), compare_places);
    CandidateSet all = 0;
    for (int32_t i = 0; i < candidates.count; i++) {
        all |= only(i);
        counter->clashes[i] = 0;
        for (int32_t j = 0; j < i; j++) {
            const CandidateSet clash =
                candidates_clash(piece, &candidates.at[i], &candidates.at[j]);
            counter->clashes[i] |= clash << j;
            counter->clashes[j] |= clash << i;
        }
    }
    list_groups(counter, candidates, all);
    forget_memos(counter);
    return pieces <= candidates.count ? count_from(counter, 0, all, pieces) : 0;
}
