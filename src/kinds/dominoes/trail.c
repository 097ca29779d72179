/* The longest trail of the multigraph. By Euler's theorem, stones make one chain exactly if they
 * hang together and no pips but those at its two ends show on an odd number of halves. So the
 * search picks the pips to keep, and drops the fewest stones among them that mend the odd ones. It
 * never drops a double, nor two equal stones: putting those back would keep every parity. */
#include "kinds/dominoes/trail.h"

#include "core/memory.h"
#include "core/numbers.h"

#include <assert.h>

typedef struct {
    const Multigraph *graph;
    int32_t start;
    PipSet kept;
    PipSet links[PIPS];   /* by stones not dropped, doubles aside */
    PipSet dropped[PIPS]; /* one copy of each */
    int32_t length;
} Subgraph;

static bool is_connected(const Subgraph *subgraph) {
    PipSet reached = only(set_lowest(subgraph->kept));
    for (PipSet done = 0; done != reached;) {
        const int32_t next = set_lowest(reached & ~done);
        reached |= subgraph->links[next] & subgraph->kept;
        done |= only(next);
    }
    return reached == subgraph->kept;
}

/* Drops the stone, or puts it back. */
static void toggle(Subgraph *subgraph, int32_t a, int32_t b) {
    subgraph->length += set_has(subgraph->dropped[a], b) ? 1 : -1;
    subgraph->dropped[a] ^= only(b);
    subgraph->dropped[b] ^= only(a);
    if (subgraph->graph->of[a][b] == 1) {
        subgraph->links[a] ^= only(b);
        subgraph->links[b] ^= only(a);
    }
}

/* The lowest odd pips either end the chain or lose a stone. A stone mends two at most. */
static void drop_for_parity(Subgraph *subgraph, PipSet odd, int32_t free_ends, Subgraph *best) {
    const int32_t excess = set_size(odd) - free_ends;
    if (subgraph->length - larger(0, excess) / 2 <= best->length)
        return;
    if (excess <= 0) {
        *best = *subgraph;
        return;
    }
    const int32_t pips = set_lowest(odd);
    PipSet options = subgraph->links[pips] & subgraph->kept & ~subgraph->dropped[pips];
    while (options != 0) {
        const int32_t other = set_lowest((options & odd) != 0 ? options & odd : options);
        options &= ~only(other);
        toggle(subgraph, pips, other);
        if (set_has(subgraph->links[pips], other) || is_connected(subgraph))
            drop_for_parity(subgraph, odd ^ only(pips) ^ only(other), free_ends, best);
        toggle(subgraph, pips, other);
    }
    if (free_ends > 0)
        drop_for_parity(subgraph, odd ^ only(pips), free_ends - 1, best);
}

static void try_keeping(Subgraph *subgraph, PipSet kept, Subgraph *best) {
    subgraph->kept = kept;
    if (kept == 0 || !is_connected(subgraph))
        return;
    PipSet odd = 0;
    subgraph->length = 0;
    for (PipSet rest = kept; rest != 0; rest &= rest - 1) {
        const int32_t a = set_lowest(rest);
        for (PipSet others = rest; others != 0; others &= others - 1) {
            const int32_t copies = subgraph->graph->of[a][set_lowest(others)];
            subgraph->length += copies;
            odd ^= copies % 2 != 0 ? only(a) ^ only(set_lowest(others)) : 0;
        }
    }
    if (subgraph->start == NO_PIPS)
        drop_for_parity(subgraph, odd, 2, best);
    else
        drop_for_parity(subgraph, odd ^ only(subgraph->start), 1, best);
}

static Subgraph largest_eulerian(const Multigraph *graph, int32_t start) {
    Subgraph subgraph = {.graph = graph, .start = start};
    for (int32_t pips = 0; pips < PIPS; pips++)
        subgraph.links[pips] = multigraph_matches(graph, pips) & ~only(pips);
    const PipSet all = start == NO_PIPS ? multigraph_shown(graph) : multigraph_reach(graph, start);
    Subgraph best = subgraph;
    try_keeping(&subgraph, all, &best);
    /* A trail that avoids some pips leaves out every stone that shows them. So it can beat the
     * best only if those are fewer than the best leaves out. */
    PipSet rare = 0;
    for (int32_t pips = 0; pips < PIPS; pips++)
        if (pips != start &&
            multigraph_halves(graph, pips) - graph->of[pips][pips] < graph->total - best.length)
            rare |= only(pips) & all;
    for (PipSet omitted = rare; omitted != 0; omitted = (omitted - 1) & rare)
        try_keeping(&subgraph, all & ~omitted, &best);
    return best;
}

Trail longest_trail(const Multigraph *graph, int32_t start) {
    const Subgraph best = largest_eulerian(graph, start);
    Trail trail = {.stones = multigraph_within(graph, best.kept), .start = start};
    for (int32_t near = 0; near < PIPS; near++)
        for (int32_t far = near + 1; far < PIPS; far++)
            if (set_has(best.dropped[near], far))
                multigraph_add(&trail.stones, (Stone){near, far}, -1);
    const PipSet odd = multigraph_odd(&trail.stones);
    assert(set_size(odd) <= 2 && trail.stones.total == best.length);
    if (start == NO_PIPS)
        trail.start = set_lowest((odd != 0 ? odd : best.kept) | only(PIPS - 1));
    return trail;
}

int32_t longest_length(const Multigraph *graph, int32_t start) {
    return largest_eulerian(graph, start).length;
}

bool stone_leads_on(const Multigraph *graph, Stone stone, int32_t length) {
    const Multigraph rest = multigraph_without(graph, stone);
    return length <= 1 || 1 + longest_length(&rest, stone.far) >= length;
}

int32_t length_by_parity(const Multigraph *graph, int32_t start) {
    const Multigraph near = multigraph_within(graph, multigraph_reach(graph, start));
    return near.total - set_size(multigraph_odd(&near) ^ only(start)) / 2;
}

/* Would the others all stay within reach of the open end without this stone? */
static bool can_stay_out(const Multigraph *graph, Stone stone, int32_t open) {
    const Multigraph rest = multigraph_without(graph, stone);
    return (multigraph_shown(&rest) & ~multigraph_reach(&rest, open)) == 0;
}

/* Can these pips be paired off by stones that stay out, but for those that end the chain? */
static bool pair_off(const Multigraph *graph, int32_t open, PipSet odd, int32_t ends) {
    if (set_size(odd) <= ends)
        return true;
    const int32_t first = set_lowest(odd);
    odd ^= only(first);
    for (PipSet mates = odd & multigraph_matches(graph, first); mates != 0; mates &= mates - 1)
        if (can_stay_out(graph, (Stone){first, set_lowest(mates)}, open) &&
            pair_off(graph, open, odd ^ only(set_lowest(mates)), ends))
            return true;
    return ends > 0 && pair_off(graph, open, odd, ends - 1);
}

int32_t length_by_pairing(const Multigraph *graph, int32_t start) {
    const Multigraph near = multigraph_within(graph, multigraph_reach(graph, start));
    const PipSet odd = multigraph_odd(&near) ^ only(start);
    return near.total - set_size(odd) / 2 - !pair_off(&near, start, odd, 1);
}

/* Taking the next higher pips each time mixes the stones, where the lowest would repeat one. */
static int32_t next_pips(const Multigraph *graph, int32_t pips, int32_t *latest) {
    for (int32_t tried = 0; tried < PIPS; tried++) {
        *latest = *latest + 1 == PIPS ? 0 : *latest + 1;
        if (graph->of[pips][*latest] > 0)
            return *latest;
    }
    return NO_PIPS;
}

/* Hierholzer's method. The path being tried grows from the front of the array, and what is
 * finished from the back; together they never hold more than the whole. */
uint8_t *trail_walk(const Trail *trail) {
    Multigraph left = trail->stones;
    uint8_t *pips = NEW(uint8_t, left.total + 1);
    int32_t latest[PIPS] = {0};
    int32_t finished = left.total;
    pips[0] = (uint8_t)trail->start;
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
