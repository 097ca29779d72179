/* Stones make one chain exactly if they hang together and no pips but those at its two ends show
 * on an odd number of halves. So the search picks the pips to keep, and drops the fewest stones
 * among them that mend the odd ones. It never drops a double, nor two equal stones: putting those
 * back would keep every parity. */
#include "kinds/dominoes/trail.h"

#include "core/memory.h"
#include "core/numbers.h"

typedef struct {
    const Stock *stock;
    int32_t start;
    PipSet kept;
    PipSet links[PIPS];   /* by stones not dropped, doubles aside */
    PipSet dropped[PIPS]; /* one copy of each */
    int32_t length;
} Choice;

static bool hangs_together(const Choice *choice) {
    PipSet reached = only(set_lowest(choice->kept));
    for (PipSet done = 0; done != reached;) {
        const int32_t next = set_lowest(reached & ~done);
        reached |= choice->links[next] & choice->kept;
        done |= only(next);
    }
    return reached == choice->kept;
}

/* Drops the stone, or puts it back. */
static void toggle(Choice *choice, int32_t a, int32_t b) {
    choice->length += set_has(choice->dropped[a], b) ? 1 : -1;
    choice->dropped[a] ^= only(b);
    choice->dropped[b] ^= only(a);
    if (choice->stock->of[a][b] == 1) {
        choice->links[a] ^= only(b);
        choice->links[b] ^= only(a);
    }
}

/* The lowest odd pips either end the chain or lose a stone. A stone mends two at most. */
static void mend(Choice *choice, PipSet odd, int32_t free_ends, Choice *best) {
    const int32_t excess = set_size(odd) - free_ends;
    if (choice->length - larger(0, excess) / 2 <= best->length)
        return;
    if (excess <= 0) {
        *best = *choice;
        return;
    }
    const int32_t pips = set_lowest(odd);
    PipSet options = choice->links[pips] & choice->kept & ~choice->dropped[pips];
    while (options != 0) {
        const int32_t other = set_lowest((options & odd) != 0 ? options & odd : options);
        options &= ~only(other);
        toggle(choice, pips, other);
        if (set_has(choice->links[pips], other) || hangs_together(choice))
            mend(choice, odd ^ only(pips) ^ only(other), free_ends, best);
        toggle(choice, pips, other);
    }
    if (free_ends > 0)
        mend(choice, odd ^ only(pips), free_ends - 1, best);
}

static void try_keeping(Choice *choice, PipSet kept, Choice *best) {
    choice->kept = kept;
    if (kept == 0 || !hangs_together(choice))
        return;
    PipSet odd = 0;
    choice->length = 0;
    for (PipSet rest = kept; rest != 0; rest &= rest - 1) {
        const int32_t a = set_lowest(rest);
        for (PipSet others = rest; others != 0; others &= others - 1) {
            const int32_t copies = choice->stock->of[a][set_lowest(others)];
            choice->length += copies;
            odd ^= copies % 2 != 0 ? only(a) ^ only(set_lowest(others)) : 0;
        }
    }
    if (choice->start == NO_PIPS)
        mend(choice, odd, 2, best);
    else
        mend(choice, odd ^ only(choice->start), 1, best);
}

static Choice best_choice(const Stock *stock, int32_t start) {
    Choice choice = {.stock = stock, .start = start};
    for (int32_t pips = 0; pips < PIPS; pips++)
        choice.links[pips] = stock_matches(stock, pips) & ~only(pips);
    const PipSet all = start == NO_PIPS ? stock_shown(stock) : stock_reach(stock, start);
    Choice best = choice;
    try_keeping(&choice, all, &best);
    /* Doing without some pips only pays if fewer stones show them than are being left out. */
    PipSet rare = 0;
    for (int32_t pips = 0; pips < PIPS; pips++)
        if (pips != start &&
            stock_halves(stock, pips) - stock->of[pips][pips] < stock->total - best.length)
            rare |= only(pips) & all;
    for (PipSet omitted = rare; omitted != 0; omitted = (omitted - 1) & rare)
        try_keeping(&choice, all & ~omitted, &best);
    return best;
}

Trail longest_trail(const Stock *stock, int32_t start) {
    const Choice best = best_choice(stock, start);
    Trail trail = {.stones = stock_within(stock, best.kept), .start = start};
    for (int32_t near = 0; near < PIPS; near++)
        for (int32_t far = near + 1; far < PIPS; far++)
            if (set_has(best.dropped[near], far))
                stock_add(&trail.stones, (Stone){near, far}, -1);
    const PipSet odd = stock_odd(&trail.stones);
    if (start == NO_PIPS)
        trail.start = set_lowest((odd != 0 ? odd : best.kept) | only(PIPS - 1));
    return trail;
}

int32_t longest_length(const Stock *stock, int32_t start) {
    return best_choice(stock, start).length;
}

bool stone_leads_on(const Stock *stock, Stone stone, int32_t length) {
    const Stock rest = stock_without(stock, stone);
    return length <= 1 || 1 + longest_length(&rest, stone.far) >= length;
}

int32_t length_by_parity(const Stock *stock, int32_t start) {
    const Stock near = stock_within(stock, stock_reach(stock, start));
    return near.total - set_size(stock_odd(&near) ^ only(start)) / 2;
}

/* Would the others all stay within reach of the open end without this stone? */
static bool can_stay_out(const Stock *stock, Stone stone, int32_t open) {
    const Stock rest = stock_without(stock, stone);
    return (stock_shown(&rest) & ~stock_reach(&rest, open)) == 0;
}

/* Can these pips be paired off by stones that stay out, but for those that end the chain? */
static bool pair_off(const Stock *stock, int32_t open, PipSet odd, int32_t ends) {
    if (set_size(odd) <= ends)
        return true;
    const int32_t first = set_lowest(odd);
    odd ^= only(first);
    for (PipSet mates = odd & stock_matches(stock, first); mates != 0; mates &= mates - 1)
        if (can_stay_out(stock, (Stone){first, set_lowest(mates)}, open) &&
            pair_off(stock, open, odd ^ only(set_lowest(mates)), ends))
            return true;
    return ends > 0 && pair_off(stock, open, odd, ends - 1);
}

int32_t length_by_pairing(const Stock *stock, int32_t start) {
    const Stock near = stock_within(stock, stock_reach(stock, start));
    const PipSet odd = stock_odd(&near) ^ only(start);
    return near.total - set_size(odd) / 2 - !pair_off(&near, start, odd, 1);
}

/* Taking the next higher pips each time mixes the stones, where the lowest would repeat one. */
static int32_t next_pips(const Stock *stock, int32_t pips, int32_t *latest) {
    for (int32_t tried = 0; tried < PIPS; tried++) {
        *latest = *latest + 1 == PIPS ? 0 : *latest + 1;
        if (stock->of[pips][*latest] > 0)
            return *latest;
    }
    return NO_PIPS;
}

/* Hierholzer's method. The path being tried grows from the front of the array, and what is
 * finished from the back; together they never hold more than the whole. */
uint8_t *trail_walk(const Trail *trail) {
    Stock left = trail->stones;
    uint8_t *pips = NEW(uint8_t, left.total + 1);
    int32_t latest[PIPS] = {0};
    int32_t finished = left.total;
    pips[0] = (uint8_t)trail->start;
    for (int32_t top = 0; left.total > 0;) {
        const int32_t next = next_pips(&left, pips[top], &latest[pips[top]]);
        if (next == NO_PIPS) {
            pips[finished--] = pips[top--];
        } else {
            stock_add(&left, (Stone){pips[top], next}, -1);
            pips[++top] = (uint8_t)next;
        }
    }
    return pips;
}
