/* Goes through the groups in order. All that matters of the pieces behind is which places they have
 * left ahead, so the counts for those sets are remembered. Places that cannot reach each other by a
 * chain of attacks are taken one lot after another, which keeps the sets few. */
#include "kinds/crowded/search/placements.h"

#include "core/random.h"

enum { FEWEST_MEMOS = 1 << 9, MOST_MEMOS = 1 << 19, UNITS_PER_STEP = 8 };

typedef uint64_t PlaceSet;

typedef struct {
    PlaceSet open;
    uint64_t ways;
    uint64_t key; /* the count that it belongs to, and the number of pieces */
} Memo;

struct Abacus {
    Effort *effort;
    PlaceSet clashes[MOST_COUNTED_PLACES];
    PlaceSet groups[MOST_COUNTED_PLACES];
    int32_t group_count;
    /* A later memo takes the slot of an earlier. A small count uses only the first few slots. */
    Memo *memos;
    uint32_t capacity;
    uint32_t slots;
    uint32_t written;
    uint64_t serial;
};

static size_t bytes_reserved(uint32_t capacity) {
    return capacity > FEWEST_MEMOS ? capacity * sizeof(Memo) : 0;
}

Abacus *abacus_new(Effort *effort) {
    uint32_t capacity = MOST_MEMOS;
    while (!control_reserve(effort->control, bytes_reserved(capacity)))
        capacity /= 2;
    Abacus *abacus = NEW(Abacus, 1);
    *abacus = (Abacus){.effort = effort, .memos = NEW(Memo, capacity), .capacity = capacity};
    return abacus;
}

void abacus_free(Abacus *abacus) {
    control_release(abacus->effort->control, bytes_reserved(abacus->capacity));
    free(abacus->memos);
    free(abacus);
}

static PlaceSet only(int32_t place) {
    return (PlaceSet)1 << place;
}

static int32_t first_of(PlaceSet set) {
    return __builtin_ctzll(set);
}

static uint64_t count_from(Abacus *abacus, int32_t group, PlaceSet open, int32_t pieces) {
    if (pieces <= 1)
        return pieces == 0 ? 1 : (uint64_t)__builtin_popcountll(open);
    while (open != 0 && (open & abacus->groups[group]) == 0)
        group++;
    if (open == 0 || abacus->group_count - group < pieces)
        return 0;
    const uint64_t key = abacus->serial + (uint64_t)pieces;
    Memo *memo = &abacus->memos[scramble(open + scramble(key)) & (abacus->slots - 1)];
    if (memo->open == open && memo->key == key)
        return memo->ways;
    if (!effort_spend(abacus->effort, UNITS_PER_STEP))
        return 0;
    const PlaceSet rest = open & ~abacus->groups[group];
    uint64_t ways = count_from(abacus, group + 1, rest, pieces);
    for (PlaceSet left = open & ~rest; left != 0; left &= left - 1)
        ways += count_from(abacus, group + 1, rest & ~abacus->clashes[first_of(left)], pieces - 1);
    *memo = (Memo){open, ways, key};
    if (++abacus->written > abacus->slots && abacus->slots < abacus->capacity)
        abacus->slots *= 2;
    return ways;
}

static PlaceSet lot_of(const Abacus *abacus, int32_t place) {
    PlaceSet lot = 0;
    for (PlaceSet fresh = only(place); fresh != 0; fresh &= ~lot) {
        lot |= only(first_of(fresh));
        fresh |= abacus->clashes[first_of(fresh)];
    }
    return lot;
}

static int compare_places(const void *a, const void *b) {
    return ((const Place *)a)->cell - ((const Place *)b)->cell;
}

static void list_groups(Abacus *abacus, Places places, PlaceSet left) {
    abacus->group_count = 0;
    for (PlaceSet lot = 0; left != 0;) {
        if ((lot & left) == 0)
            lot = lot_of(abacus, first_of(left));
        const int32_t first = first_of(lot & left);
        PlaceSet group = only(first);
        for (PlaceSet others = abacus->clashes[first]; others != 0; others &= others - 1)
            if (places.at[first_of(others)].group[0] == places.at[first].group[0])
                group |= only(first_of(others));
        abacus->groups[abacus->group_count++] = group;
        left &= ~group;
    }
}

uint64_t count_placements(Abacus *abacus, Piece piece, Places places, int32_t pieces) {
    qsort(places.at, (size_t)places.count, sizeof(Place), compare_places);
    PlaceSet all = 0;
    for (int32_t i = 0; i < places.count; i++) {
        all |= only(i);
        abacus->clashes[i] = 0;
        for (int32_t j = 0; j < i; j++) {
            const PlaceSet clash = places_clash(piece, &places.at[i], &places.at[j]);
            abacus->clashes[i] |= clash << j;
            abacus->clashes[j] |= clash << i;
        }
    }
    list_groups(abacus, places, all);
    abacus->serial += MOST_COUNTED_PLACES + 1;
    abacus->slots = FEWEST_MEMOS;
    abacus->written = 0;
    return pieces <= places.count ? count_from(abacus, 0, all, pieces) : 0;
}
