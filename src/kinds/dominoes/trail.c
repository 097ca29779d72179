/* The longest trail of the multigraph. By Euler's theorem, stones make one chain exactly if they
 * hang together and no pips but those at its two ends show on an odd number of halves. So the
 * search picks the pips to keep, and drops the fewest stones among them that mend the odd ones. It
 * never drops a double, nor two equal stones: putting those back would keep every parity. */
#include "kinds/dominoes/trail.h"

#include "core/memory.h"
#include "core/numbers.h"

#include <assert.h>

typedef struct {
    int32_t start;
    PipSet kept;
    Multigraph stones;    /* among those pips, and not dropped */
    PipSet dropped[PIPS]; /* one copy of each */
    Multigraph best;
} TrailSearch;

static bool is_connected(const TrailSearch *search) {
    return multigraph_reach(&search->stones, lowest_bit(search->kept)) == search->kept;
}

/* Drops the stone, or puts it back. */
static void toggle(TrailSearch *search, int32_t a, int32_t b) {
    multigraph_add(&search->stones, (Stone){a, b}, has_bit(search->dropped[a], b) ? 1 : -1);
    search->dropped[a] ^= bit(b);
    search->dropped[b] ^= bit(a);
}

/* The lowest odd pips either end the chain or lose a stone. A stone mends two at most. */
static void drop_for_parity(TrailSearch *search, PipSet odd, int32_t free_ends) {
    const int32_t excess = count_bits(odd) - free_ends;
    if (search->stones.total - larger(0, excess) / 2 <= search->best.total || !is_connected(search))
        return;
    if (excess <= 0) {
        search->best = search->stones;
        return;
    }
    const int32_t pips = lowest_bit(odd);
    PipSet options = search->stones.matches[pips] & ~bit(pips) & ~search->dropped[pips];
    while (options != 0) {
        const int32_t other = lowest_bit((options & odd) != 0 ? options & odd : options);
        options ^= bit(other);
        toggle(search, pips, other);
        drop_for_parity(search, odd ^ bit(pips) ^ bit(other), free_ends);
        toggle(search, pips, other);
    }
    if (free_ends > 0)
        drop_for_parity(search, odd ^ bit(pips), free_ends - 1);
}

static void try_keeping(TrailSearch *search, const Multigraph *graph, PipSet kept) {
    search->kept = kept;
    search->stones = multigraph_within(*graph, kept);
    if (search->start == NO_PIPS)
        drop_for_parity(search, search->stones.odd, 2);
    else
        drop_for_parity(search, search->stones.odd ^ bit(search->start), 1);
}

Trail longest_trail(const Multigraph *graph, int32_t start) {
    TrailSearch search = {.start = start};
    const PipSet all = start == NO_PIPS ? multigraph_shown(graph) : multigraph_reach(graph, start);
    try_keeping(&search, graph, all);
    /* A trail that avoids some pips leaves out every stone that shows them. So it can beat the
     * best only if those are fewer than the best leaves out. */
    PipSet rare = 0;
    for (int32_t pips = 0; pips < PIPS; pips++)
        if (pips != start &&
            graph->halves[pips] - graph->of[pips][pips] < graph->total - search.best.total)
            rare |= bit(pips) & all;
    for (PipSet omitted = rare; omitted != 0; omitted = (omitted - 1) & rare)
        try_keeping(&search, graph, all & ~omitted);
    const PipSet odd = search.best.odd;
    assert(count_bits(odd) <= 2);
    if (start == NO_PIPS)
        start = lowest_bit((odd != 0 ? odd : multigraph_shown(&search.best)) | bit(PIPS - 1));
    return (Trail){search.best, start};
}

int32_t longest_length(const Multigraph *graph, int32_t start) {
    return longest_trail(graph, start).stones.total;
}

bool stone_leads_on(const Multigraph *graph, Stone stone, int32_t length) {
    const Multigraph rest = multigraph_without(*graph, stone);
    return length <= 1 || 1 + longest_length(&rest, stone.far) >= length;
}

int32_t length_by_parity(const Multigraph *graph, int32_t start) {
    const Multigraph near = multigraph_component(*graph, start);
    return near.total - count_bits(near.odd ^ bit(start)) / 2;
}

/* Would the others all stay within reach of the open end without this stone? */
static bool can_stay_out(const Multigraph *graph, Stone stone, int32_t open) {
    const Multigraph rest = multigraph_without(*graph, stone);
    return (multigraph_shown(&rest) & ~multigraph_reach(&rest, open)) == 0;
}

/* Can these pips be paired off by stones that stay out, but for those that end the chain? */
static bool pair_off(const Multigraph *graph, int32_t open, PipSet odd, int32_t ends) {
    if (count_bits(odd) <= ends)
        return true;
    const int32_t first = take_lowest_bit(&odd);
    for (PipSet mates = odd & graph->matches[first]; mates != 0;) {
        const int32_t mate = take_lowest_bit(&mates);
        if (can_stay_out(graph, (Stone){first, mate}, open) &&
            pair_off(graph, open, odd ^ bit(mate), ends))
            return true;
    }
    return ends > 0 && pair_off(graph, open, odd, ends - 1);
}

int32_t length_by_pairing(const Multigraph *graph, int32_t start) {
    const Multigraph near = multigraph_component(*graph, start);
    const PipSet odd = near.odd ^ bit(start);
    return near.total - count_bits(odd) / 2 - !pair_off(&near, start, odd, 1);
}

/* Taking the next higher pips each time mixes the stones, where the lowest would repeat one. */
static int32_t next_pips(const Multigraph *graph, int32_t pips, int32_t *latest) {
    for (int32_t tried = 0; tried < PIPS; tried++) {
        *latest = (*latest + 1) % PIPS;
        if (graph->of[pips][*latest] > 0)
            return *latest;
    }
    return NO_PIPS;
}

/* Hierholzer's method. The path being tried grows from the front of the array, and what is
 * finished from the back; together they never hold more than the whole. */
uint8_t *longest_walk(const Multigraph *graph, int32_t start) {
    const Trail trail = longest_trail(graph, start);
    Multigraph left = trail.stones;
    uint8_t *pips = NEW(uint8_t, left.total + 1);
    int32_t latest[PIPS] = {0};
    int32_t finished = left.total;
    pips[0] = (uint8_t)trail.start;
    for (int32_t top = 0; left.total > 0;) {
        const int32_t next = next_pips(&left, pips[top], &latest[pips[top]]);
        if (next == NO_PIPS) {
            assert(top > 0); /* or the stones would not hang together */
            pips[finished--] = pips[top--];
        } else {
            multigraph_add(&left, (Stone){pips[top], next}, -1);
            pips[++top] = (uint8_t)next;
        }
    }
    return pips;
}
