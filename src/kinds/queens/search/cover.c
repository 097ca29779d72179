#include "kinds/queens/search/cover.h"

#include "core/numbers.h"
#include "kinds/queens/search/bounds.h"

#include <string.h>

/* No piece covers more cells than a queen in the middle of the largest board. */
enum { MOST_GAIN = 4 * WORD_BITS };

typedef struct {
    const Realm *realm;
    Hunter *hunter;
    int32_t words;
    int32_t effort;   /* of one node */
    uint64_t *sets;   /* by depth: the open cells, then the free ones */
    IntList branches; /* of every node on the path, each list after its parent's */
    int32_t *gains;   /* by free cell: how many open ones it covers */
    int32_t *options; /* by open cell: how many free ones cover it */
    int32_t *ranking; /* the free cells, greatest gain first */
    int32_t ranked;
    bool by_orbits; /* the first piece stands for its images */
} Search;

typedef struct {
    uint64_t *open;
    uint64_t *free;
    int32_t open_count;
    Range adding;
} Node;

static Node node_at(const Search *search, int32_t depth) {
    const Range adding = search->hunter->hunt->adding;
    uint64_t *open = search->sets + 2 * depth * search->words;
    return (Node){.open = open,
                  .free = open + search->words,
                  .open_count = set_size(open, search->words),
                  .adding = {adding.fewest - depth, adding.most - depth}};
}

/* Below its first piece the search meets every image of a completion that has a piece there. The
 * least of those stands for the whole class: returns its size for that one, and else 0. */
static int32_t orbit_weight(const Realm *realm, const IntList *added) {
    int32_t fixing = 1;
    for (int32_t s = 1; s < realm->symmetries.count; s++) {
        const int16_t *image_of = realm_images(realm, s);
        int32_t i = 0;
        while (i < added->count && image_of[added->at[i]] != added->at[0])
            i++;
        if (i == added->count)
            continue;
        const int32_t order = realm_compare_image(realm, s, added);
        if (order < 0)
            return 0;
        fixing += order == 0;
    }
    return realm->symmetries.count / fixing;
}

static void deliver(const Search *search) {
    Hunter *hunter = search->hunter;
    const bool weighs = search->by_orbits && hunter->hunt->purpose == HUNT_COUNT;
    hunter_deliver(hunter, weighs ? orbit_weight(search->realm, &hunter->added) : 1);
}

/* The last piece must cover every open cell, so it stands where their reaches meet. */
static void place_last(const Search *search, const Node *node) {
    Hunter *hunter = search->hunter;
    for (SetWalk open = set_walk(node->open, search->words); set_next(&open);) {
        const uint64_t *reach = realm_reach(search->realm, open.cell);
        uint64_t any = 0;
        for (int32_t word = 0; word < search->words; word++)
            any |= node->free[word] &= reach[word];
        if (any == 0)
            return;
    }
    for (SetWalk free = set_walk(node->free, search->words); !hunter->done && set_next(&free);) {
        LIST_PUSH(&hunter->added, free.cell);
        deliver(search);
        hunter->added.count--;
    }
}

/* A counting sort of the free cells whose gain is from `least` to `greatest`. */
static void rank_by_gain(Search *search, const Node *node, int32_t least, int32_t greatest) {
    int32_t next[MOST_GAIN + 1];
    memset(next, 0, sizeof next[0] * (size_t)(greatest + 1));
    for (SetWalk free = set_walk(node->free, search->words); set_next(&free);)
        next[search->gains[free.cell]]++;
    search->ranked = 0;
    for (int32_t gain = greatest; gain >= least; gain--) {
        const int32_t cells = next[gain];
        next[gain] = search->ranked;
        search->ranked += cells;
    }
    for (SetWalk free = set_walk(node->free, search->words); set_next(&free);)
        search->ranking[next[search->gains[free.cell]]++] = free.cell;
}

/* The pieces' gains must add up to the open cells. Rules out the cells that gain too little even
 * beside the best; returns how many of the ranking can be the best of a completion. */
static int32_t weigh_gains(Search *search, const Node *node) {
    const Realm *realm = search->realm;
    const int32_t pieces = node->adding.most;
    const int32_t greatest =
        realm->popcounts->count_covered(&realm->table, node->free, node->open, search->gains);
    if (greatest * pieces < node->open_count)
        return 0;
    const int32_t least = larger(1, node->open_count - greatest * (pieces - 1));
    for (int32_t word = 0; least > 1 && word < search->words; word++) {
        uint64_t weak = 0;
        for (uint64_t rest = node->free[word]; rest != 0;) {
            const int32_t index = take_lowest_bit(&rest);
            weak |= (uint64_t)(search->gains[word * WORD_BITS + index] < least) << index;
        }
        node->free[word] &= ~weak;
    }
    rank_by_gain(search, node, least, greatest);
    int32_t sum = 0;
    for (int32_t i = 0; i < smaller(pieces, search->ranked); i++)
        sum += search->gains[search->ranking[i]];
    int32_t leaders = 0;
    for (; sum >= node->open_count; leaders++) {
        sum -= search->gains[search->ranking[leaders]];
        if (leaders + pieces < search->ranked)
            sum += search->gains[search->ranking[leaders + pieces]];
    }
    return leaders;
}

static int32_t neediest_cell(const Search *search, const Node *node) {
    const Realm *realm = search->realm;
    realm->popcounts->count_covered(&realm->table, node->open, node->free, search->options);
    int32_t least = INT32_MAX;
    for (SetWalk open = set_walk(node->open, search->words); set_next(&open);)
        least = smaller(least, search->options[open.cell] << 16 | open.cell);
    return least & UINT16_MAX;
}

/* Appends free cells, one of which every completion has: those that cover the neediest cell, or if
 * they are fewer, those that can have the greatest gain. */
static void choose_branches(Search *search, const Node *node) {
    const Realm *realm = search->realm;
    if (node->adding.most >= node->open_count) {
        const uint64_t *reach = realm_reach(realm, neediest_cell(search, node));
        for (int32_t word = 0; word < search->words; word++)
            for (uint64_t rest = reach[word] & node->free[word]; rest != 0;)
                LIST_PUSH(&search->branches, word * WORD_BITS + take_lowest_bit(&rest));
        return;
    }
    const int32_t leaders = weigh_gains(search, node);
    if (leaders == 0 || (!piece_slides(realm->piece) &&
                         scattered_cells(realm, node->open, node->free) > node->adding.most))
        return;
    const int32_t needy = neediest_cell(search, node);
    const bool by_gain = leaders < search->options[needy];
    for (int32_t i = 0; i < (by_gain ? leaders : search->ranked); i++)
        if (by_gain || set_has(realm_reach(realm, needy), search->ranking[i]))
            LIST_PUSH(&search->branches, search->ranking[i]);
}

static void rule_out(const Search *search, uint64_t *free, int32_t cell, bool with_images) {
    for (int32_t s = 0; s < (with_images ? search->realm->symmetries.count : 1); s++)
        set_remove(free, realm_images(search->realm, s)[cell]);
}

static void keep_one_of_each_orbit(Search *search, const Node *root) {
    uint64_t free[MOST_WORDS];
    memcpy(free, root->free, sizeof free[0] * (size_t)search->words);
    int32_t kept = 0;
    for (int32_t i = 0; i < search->branches.count; i++) {
        const int32_t cell = search->branches.at[i];
        if (set_has(free, cell))
            search->branches.at[kept++] = cell;
        rule_out(search, free, cell, true);
    }
    search->branches.count = kept;
}

static void explore(Search *search, Share share);

/* Each cell is ruled out once it has had its turn, so no completion is reached twice. */
static void branch(Search *search, const Node *node, Share share) {
    Hunter *hunter = search->hunter;
    const int32_t first = search->branches.count;
    const bool by_orbits = search->by_orbits && hunter->added.count == 0;
    choose_branches(search, node);
    if (by_orbits)
        keep_one_of_each_orbit(search, node);
    const int32_t children = search->branches.count - first;
    int64_t next = share_first(share, children);
    for (int32_t child = 0; next < children && !hunter->done; child++) {
        const int32_t cell = search->branches.at[first + child];
        if (child == next) {
            const uint64_t *reach = realm_reach(search->realm, cell);
            set_minus(node->open + 2 * search->words, node->open, reach, search->words);
            set_minus(node->free + 2 * search->words, node->free, reach, search->words);
            LIST_PUSH(&hunter->added, cell);
            explore(search, share_within(share, children));
            hunter->added.count--;
            next += share.count;
        }
        rule_out(search, node->free, cell, by_orbits);
    }
    search->branches.count = first;
}

static void explore(Search *search, Share share) {
    const int32_t depth = search->hunter->added.count;
    const Node node = node_at(search, depth);
    const int32_t wanted = node.adding.fewest;
    if (!hunter_step(search->hunter, search->effort))
        return;
    if (node.open_count == 0) {
        if (wanted <= 0 && share.index == 0)
            deliver(search);
    } else if (node.adding.most == 1 && depth > 0) {
        if (share.index == 0)
            place_last(search, &node);
    } else if (node.adding.most > 0 &&
               (wanted <= 1 || room_for_pieces(search->realm, node.free, wanted) >= wanted)) {
        branch(search, &node, share);
    }
}

void search_covers(const void *plan, Share share, Hunter *hunter) {
    (void)plan;
    const Realm *realm = hunter->hunt->realm;
    const int32_t words = realm->words;
    const int32_t deepest = smaller(hunter->hunt->adding.most, set_size(realm->start.free, words));
    Search search = {.realm = realm,
                     .hunter = hunter,
                     .words = words,
                     .effort = words + (piece_slides(realm->piece) ? words * words / 8 : 0),
                     .sets = NEW(uint64_t, 2 * (deepest + 1) * words),
                     .gains = NEW(int32_t, words * WORD_BITS),
                     .options = NEW(int32_t, words * WORD_BITS),
                     .ranking = NEW(int32_t, words * WORD_BITS),
                     .branches = {.at = NEW(int32_t, MOST_GAIN), .capacity = MOST_GAIN},
                     .by_orbits =
                         hunter->hunt->uses_symmetry && realm->symmetries.count > 1 && deepest > 0};
    memcpy(search.sets, realm->start.open, sizeof(uint64_t) * (size_t)words);
    memcpy(search.sets + words, realm->start.free, sizeof(uint64_t) * (size_t)words);
    explore(&search, share);
    free(search.sets);
    free(search.gains);
    free(search.options);
    free(search.ranking);
    LIST_FREE(&search.branches);
}
