/* Set-cover branch and bound. Some piece must cover each uncovered cell, so it branches on the free
 * cells that cover one, and cuts by the bounds of bounds.h. */
#include "kinds/queens/engines/walks.h"

#include "kinds/queens/engines/bounds.h"

#include <assert.h>

typedef struct {
    const Bitboard *board;
    TreeWorker *worker;
    int32_t words;
    int32_t ticks;    /* of one node */
    uint64_t *sets;   /* by depth: the uncovered cells, then the free ones */
    IntList branches; /* of every node on the path, each list after its parent's */
    int32_t *options; /* by uncovered cell: how many free ones cover it */
    GainRanking *ranking;
    uint64_t placed[MOST_WORDS]; /* the worker's `added` */
    bool by_orbits;              /* the first piece stands for its images */
} CoverSearch;

typedef struct {
    uint64_t *uncovered;
    uint64_t *free;
    int32_t uncovered_count;
    PieceRange adding;
    Neighbours tightest_clue; /* the free cells of the unmet clue that has the fewest; or none */
} CoverNode;

static CoverNode node_at(const CoverSearch *search, int32_t depth) {
    const PieceRange adding = search->worker->tree->adding;
    uint64_t *uncovered = search->sets + 2 * depth * search->words;
    return (CoverNode){.uncovered = uncovered,
                       .free = uncovered + search->words,
                       .uncovered_count = set_size(uncovered, search->words),
                       .adding = {adding.fewest - depth, adding.most - depth}};
}

/* Below its first piece the search meets every image of a completion that has a piece there. The
 * least of those stands for the whole class, and the others for none. */
static Images images_of(const Bitboard *board, const IntList *added) {
    int32_t fixing = 1;
    for (int32_t s = 1; s < board->symmetries.count; s++) {
        int32_t i = 0;
        while (i < added->count && board->images[added->at[i]][s] != added->at[0])
            i++;
        if (i == added->count)
            continue;
        const int32_t order = compare_images(board, s, 0, added);
        if (order < 0)
            return (Images){0};
        fixing += order == 0;
    }
    assert(board->symmetries.count % fixing == 0);
    return (Images){board->symmetries.count / fixing, UINT8_MAX};
}

static void deliver(const CoverSearch *search) {
    TreeWorker *worker = search->worker;
    const bool weighs = search->by_orbits && worker->tree->job->type == JOB_COUNT;
    const Images images = weighs ? images_of(search->board, &worker->added) : ITSELF_ALONE;
    if (images.count > 0)
        tree_deliver(worker, images);
}

static void place_last(const CoverSearch *search, const CoverNode *node) {
    TreeWorker *worker = search->worker;
    if (!keep_last_places(search->board, node->uncovered, node->free))
        return;
    for (SetIterator each = set_iterate(node->free, search->words);
         !worker->done && set_next(&each);) {
        LIST_PUSH(&worker->added, each.cell);
        deliver(search);
        worker->added.count--;
    }
}

/* The degree bound, three times over. It may cut the node. It rules out the cells that gain too
 * little even beside the best. And a completion's best piece must reach the sum with those ranked
 * just after it: returns how many of the ranking do. */
static int32_t weigh_gains(const CoverSearch *search, const CoverNode *node) {
    GainRanking *ranking = search->ranking;
    const int32_t *gains = ranking->gains;
    const int32_t pieces = node->adding.most;
    const int32_t greatest =
        count_neighbours(search->board, node->free, node->uncovered, ranking->gains);
    if (greatest * pieces < node->uncovered_count)
        return 0;
    const int32_t least = node->uncovered_count - greatest * (pieces - 1);
    for (int32_t word = 0; least > 1 && word < search->words; word++) {
        uint64_t weak = 0;
        for (uint64_t rest = node->free[word]; rest != 0;) {
            const int32_t index = take_lowest_bit(&rest);
            weak |= (uint64_t)(gains[word * WORD_BITS + index] < least) << index;
        }
        node->free[word] &= ~weak;
    }
    rank_by_gain(search->board, node->free, greatest, ranking);
    int32_t leaders = 0;
    for (int32_t sum = sum_of_best_gains(ranking, pieces); sum >= node->uncovered_count;
         leaders++) {
        sum -= gains[ranking->cells[leaders]];
        if (leaders + pieces < ranking->count)
            sum += gains[ranking->cells[leaders + pieces]];
    }
    return leaders;
}

/* The clue as it is now, with only its free cells. */
static ClueCells clue_now(const CoverSearch *search, const ClueCells *clue, const uint64_t *free) {
    ClueCells now = {.needs = clue->needs};
    for (int32_t i = 0; i < clue->beside.count; i++) {
        const int32_t cell = clue->beside.at[i];
        now.needs -= set_has(search->placed, cell);
        if (set_has(free, cell))
            now.beside.at[now.beside.count++] = cell;
    }
    return now;
}

/* Rules out the cells beside a clue that is met, so none gets too many. False if one cannot get
 * enough; or if those that share no free cell, with a packing beside them, need too many pieces. */
static bool heed_clues(const CoverSearch *search, CoverNode *node) {
    const Bitboard *board = search->board;
    for (int32_t i = 0; i < board->clues.count; i++) {
        const ClueCells clue = clue_now(search, &board->clues.at[i], node->free);
        assert(clue.needs >= 0);
        for (int32_t j = 0; clue.needs == 0 && j < clue.beside.count; j++)
            set_remove(node->free, clue.beside.at[j]);
    }
    uint64_t claimed[MOST_WORDS];
    set_clear(claimed, search->words);
    int32_t pieces = 0;
    for (int32_t i = 0; i < board->clues.count; i++) {
        const ClueCells clue = clue_now(search, &board->clues.at[i], node->free);
        if (clue.beside.count < clue.needs)
            return false;
        if (clue.needs == 0)
            continue;
        pieces += packing_takes_clue(&clue, claimed) ? clue.needs : 0;
        if (node->tightest_clue.count == 0 || clue.beside.count < node->tightest_clue.count)
            node->tightest_clue = clue.beside;
    }
    return node->adding.most >= node->uncovered_count ||
           pieces + packing_bound(board, node->uncovered, node->free, claimed) <= node->adding.most;
}

/* It pays for pieces that reach only their neighbours. Among walls, heed_clues() has tried it. */
static bool fails_packing(const Bitboard *board, const CoverNode *node) {
    uint64_t claimed[MOST_WORDS];
    if (piece_slides(board->piece) || board->has_walls)
        return false;
    set_clear(claimed, board->words);
    return packing_bound(board, node->uncovered, node->free, claimed) > node->adding.most;
}

/* Appends free cells, one of which every completion has. Of three such lists it takes the shortest:
 * those beside the tightest clue, those that can have the greatest gain, and those that cover the
 * tightest cell. */
static void choose_branches(CoverSearch *search, const CoverNode *node) {
    const Bitboard *board = search->board;
    const bool is_bounded = node->adding.most < node->uncovered_count;
    const int32_t leaders = is_bounded ? weigh_gains(search, node) : INT32_MAX;
    if (leaders == 0 || (is_bounded && fails_packing(board, node)))
        return;
    const int32_t tightest = tightest_cell(board, node->uncovered, node->free, search->options);
    const uint64_t *near = neighbourhood(board, tightest);
    const Neighbours *clue = &node->tightest_clue;
    if (clue->count > 0 && clue->count < smaller(leaders, search->options[tightest])) {
        for (int32_t i = 0; i < clue->count; i++)
            if (set_has(node->free, clue->at[i]))
                LIST_PUSH(&search->branches, clue->at[i]);
    } else if (is_bounded) {
        const GainRanking *ranking = search->ranking;
        const bool by_gain = leaders < search->options[tightest];
        for (int32_t i = 0; i < (by_gain ? leaders : ranking->count); i++)
            if (by_gain || set_has(near, ranking->cells[i]))
                LIST_PUSH(&search->branches, ranking->cells[i]);
    } else {
        uint64_t covering[MOST_WORDS];
        set_intersect(covering, near, node->free, search->words);
        set_list(covering, search->words, &search->branches);
    }
}

static void rule_out(const CoverSearch *search, uint64_t *free, int32_t cell, bool with_images) {
    for (int32_t s = 0; s < (with_images ? search->board->symmetries.count : 1); s++)
        set_remove(free, search->board->images[cell][s]);
}

/* Symmetry cut: a completion with a piece on an image of a cell is the image of one with a piece
 * on the cell. So one cell of an orbit has a turn at the root, and then the orbit is ruled out,
 * which leaves the root as symmetric as it was. */
static void keep_one_of_each_orbit(CoverSearch *search, const CoverNode *root) {
    uint64_t free[MOST_WORDS];
    assert(root->uncovered == search->sets);
    set_copy(free, root->free, search->words);
    int32_t kept = 0;
    for (int32_t i = 0; i < search->branches.count; i++) {
        const int32_t cell = search->branches.at[i];
        if (set_has(free, cell))
            search->branches.at[kept++] = cell;
        rule_out(search, free, cell, true);
    }
    search->branches.count = kept;
}

static void explore(CoverSearch *search, TreeSlice slice);

/* Each cell is ruled out once it has had its turn, so no completion is reached twice. */
static void branch(CoverSearch *search, const CoverNode *node, TreeSlice slice) {
    TreeWorker *worker = search->worker;
    const int32_t words = search->words;
    const int32_t first = search->branches.count;
    const bool by_orbits = search->by_orbits && worker->added.count == 0;
    choose_branches(search, node);
    if (by_orbits)
        keep_one_of_each_orbit(search, node);
    const int32_t children = search->branches.count - first;
    int64_t next = slice_first(slice, children);
    for (int32_t child = 0; next < children && !worker->done; child++) {
        const int32_t cell = search->branches.at[first + child];
        assert(set_has(node->free, cell));
        if (child == next) {
            const uint64_t *near = neighbourhood(search->board, cell);
            set_minus(node->uncovered + 2 * words, node->uncovered, near, words);
            set_minus(node->free + 2 * words, node->free, near, words);
            LIST_PUSH(&worker->added, cell);
            set_add(search->placed, cell);
            explore(search, slice_within(slice, children));
            set_remove(search->placed, cell);
            worker->added.count--;
            next += slice.count;
        }
        rule_out(search, node->free, cell, by_orbits);
    }
    search->branches.count = first;
}

static void explore(CoverSearch *search, TreeSlice slice) {
    const int32_t depth = search->worker->added.count;
    CoverNode node = node_at(search, depth);
    const int32_t wanted = node.adding.fewest;
    if (!tree_step(search->worker, search->ticks) ||
        (search->board->has_walls && !heed_clues(search, &node)))
        return;
    if (node.uncovered_count == 0) {
        if (wanted <= 0 && slice.index == 0)
            deliver(search);
    } else if (node.adding.most == 1 && depth > 0 && search->board->clues.count == 0) {
        if (slice.index == 0)
            place_last(search, &node);
    } else if (node.adding.most > 0 &&
               (wanted <= 1 || clique_cover_bound(search->board, node.free, wanted) >= wanted)) {
        branch(search, &node, slice);
    }
}

void walk_set_cover(TreeSlice slice, TreeWorker *worker) {
    const TreeSearch *tree = worker->tree;
    const Bitboard *board = tree->board;
    const int32_t words = board->words;
    const int32_t deepest = smaller(tree->adding.most, set_size(board->start.free, words));
    int32_t options[MOST_CELLS];
    GainRanking ranking;
    assert(!board->broken && !range_is_empty(tree->adding));
    CoverSearch search = {.board = board,
                          .worker = worker,
                          .words = words,
                          .ticks = words + board->clues.count / 2 +
                                   (piece_slides(board->piece) ? words * words / 8 : 0),
                          .sets = NEW(uint64_t, 2 * (deepest + 1) * words),
                          .branches = {.at = NEW(int32_t, MOST_GAIN), .capacity = MOST_GAIN},
                          .options = options,
                          .ranking = &ranking,
                          .by_orbits = tree_symmetries(tree).count > 1 && deepest > 0};
    set_copy(search.sets, board->start.uncovered, words);
    set_copy(search.sets + words, board->start.free, words);
    explore(&search, slice);
    free(search.sets);
    LIST_FREE(&search.branches);
}
