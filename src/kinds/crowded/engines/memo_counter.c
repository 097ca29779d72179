/* Dynamic programming over the groups in order. All that matters of the pieces behind is which
 * candidates they have left ahead, so the counts for those sets are memoised. The components of the
 * attack graph are taken one after another, which keeps the sets few. */
#include "kinds/crowded/engines/memo_counter.h"

#include <assert.h>

enum { FEWEST_MEMOS = 128, MOST_MEMOS = 1 << 19, LOOKS_PER_STEP = 8 };
/* An entry's words: the open candidates and the number of pieces, and then the ways. */
enum { KEY_WORDS = 2, ENTRY_WORDS };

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

static uint64_t count_from(MemoCounter *counter, int32_t group, uint64_t open, int32_t pieces) {
    if (pieces <= 1)
        return pieces == 0 ? 1 : (uint64_t)count_bits(open);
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
    const uint64_t rest = open & ~counter->groups[group];
    uint64_t ways = count_from(counter, group + 1, rest, pieces);
    for (uint64_t left = open & ~rest; left != 0;)
        ways += count_from(counter, group + 1, rest & ~counter->clashes[take_lowest_bit(&left)],
                           pieces - 1);
    memoise(counter, key, hash, ways);
    return ways;
}

static uint64_t component_of(const MemoCounter *counter, int32_t place) {
    uint64_t component = 0;
    for (uint64_t fresh = bit(place); fresh != 0; fresh &= ~component) {
        component |= bit(lowest_bit(fresh));
        fresh |= counter->clashes[lowest_bit(fresh)];
    }
    return component;
}

static int compare_places(const void *a, const void *b) {
    return ((const Candidate *)a)->cell - ((const Candidate *)b)->cell;
}

static void list_groups(MemoCounter *counter, Candidates candidates) {
    uint64_t left = bits_below(candidates.count);
    counter->group_count = 0;
    for (uint64_t component = 0; left != 0;) {
        if ((component & left) == 0)
            component = component_of(counter, lowest_bit(left));
        const int32_t first = lowest_bit(component & left);
        uint64_t group = bit(first);
        for (uint64_t others = counter->clashes[first]; others != 0; others &= others - 1)
            if (candidates.at[lowest_bit(others)].group[0] == candidates.at[first].group[0])
                group |= bit(lowest_bit(others));
        counter->groups[counter->group_count++] = group;
        left &= ~group;
    }
}

uint64_t count_placements(MemoCounter *counter, Piece piece, Candidates candidates,
                          int32_t pieces) {
    qsort(candidates.at, (size_t)candidates.count, sizeof(Candidate), compare_places);
    for (int32_t i = 0; i < candidates.count; i++) {
        counter->clashes[i] = 0;
        for (int32_t j = 0; j < i; j++) {
            const uint64_t clash = candidates_clash(piece, &candidates.at[i], &candidates.at[j]);
            counter->clashes[i] |= clash << j;
            counter->clashes[j] |= clash << i;
        }
    }
    list_groups(counter, candidates);
    forget_memos(counter);
    return pieces <= candidates.count ? count_from(counter, 0, bits_below(candidates.count), pieces)
                                      : 0;
}
