/* Local search with constraint weighting. Holds a fixed number of pieces, and moves one at a time
 * to lower the weight of what is wrong. Whatever stays wrong grows heavier, which drives the search
 * out of dead ends. */
#include "kinds/queens/engines/local_search.h"

#include "core/random.h"
#include "core/sparse_set.h"
#include "solve/budget.h"

/* A move visits the neighbours of neighbours, so many of them in a tick. */
enum { VISITS_IN_A_TICK = 40 };

typedef struct {
    int32_t covers;        /* pieces that stand on it or attack it */
    int32_t coverers;      /* their cells, xored: with one, that one */
    int32_t weight;        /* of its being uncovered */
    int32_t attack_weight; /* of each attack on a piece that stands here */
    int64_t moved;         /* when a piece last came or went */
    bool holds;
} WeightedCell;

typedef struct {
    const Bitboard *board;
    Random random;
    WeightedCell *cells;
    int64_t *gains; /* by cell: the weight that a piece would cover there, or alone covers */
    int32_t *first; /* by cell, and one past the last: where its part of `near` begins */
    int16_t *near;  /* the uncovered neighbourhood of each uncovered cell */
    IntList free;
    SparseSet pieces;
    SparseSet uncovered;
    int32_t attacks; /* pairs of pieces */
    int64_t now;
} LocalSearch;

static void spread_gain(LocalSearch *search, int32_t cell, int64_t change) {
    int64_t *gains = search->gains;
    const int16_t *end = search->near + search->first[cell + 1];
    for (const int16_t *near = search->near + search->first[cell]; near < end; near++)
        gains[*near] += change;
}

/* Puts a piece on the cell, or takes it off. */
static void toggle(LocalSearch *search, int32_t piece) {
    WeightedCell *own = &search->cells[piece];
    const int32_t change = own->holds ? -1 : 1;
    const int64_t gain = search->gains[piece];
    sparse_change(&search->pieces, piece, !own->holds);
    search->attacks += change * (own->covers - own->holds);
    for (int32_t i = search->first[piece]; i < search->first[piece + 1]; i++) {
        WeightedCell *cell = &search->cells[search->near[i]];
        const int32_t others = cell->covers - own->holds;
        if (others == 0) {
            sparse_change(&search->uncovered, search->near[i], own->holds);
            spread_gain(search, search->near[i], -change * cell->weight);
        } else if (others == 1) {
            search->gains[cell->coverers ^ (own->holds ? piece : 0)] -= change * cell->weight;
        }
        cell->covers += change;
        cell->coverers ^= piece;
    }
    search->gains[piece] = gain;
    own->holds = !own->holds;
    own->moved = search->now;
}

typedef struct {
    int32_t cell;
    int64_t score;
} ScoredCell;

/* Ties go to the cell that was left alone longest. One that just moved is a last resort. */
static inline void consider(const LocalSearch *search, ScoredCell *best, int32_t index) {
    const WeightedCell *cell = &search->cells[index];
    const int64_t worth =
        search->gains[index] - (int64_t)cell->attack_weight * (cell->covers - cell->holds);
    int64_t score = cell->holds ? -worth : worth;
    if (search->now - cell->moved <= 1)
        score = INT64_MIN;
    if (best->cell == NO_CELL || score > best->score ||
        (score == best->score && cell->moved < search->cells[best->cell].moved))
        *best = (ScoredCell){index, score};
}

static void remove_piece(LocalSearch *search) {
    ScoredCell best = {.cell = NO_CELL};
    for (int32_t i = 0; i < search->pieces.members.count; i++)
        consider(search, &best, search->pieces.members.at[i]);
    toggle(search, best.cell);
}

/* To cover some uncovered cell, if there is one. */
static void add_piece(LocalSearch *search) {
    ScoredCell best = {.cell = NO_CELL};
    const IntList *uncovered = &search->uncovered.members;
    if (uncovered->count > 0) {
        const int32_t target = uncovered->at[random_below(&search->random, uncovered->count)];
        for (int32_t i = search->first[target]; i < search->first[target + 1]; i++)
            if (set_has(search->board->start.free, search->near[i]))
                consider(search, &best, search->near[i]);
    } else {
        for (int32_t i = 0; i < search->free.count; i++)
            if (!search->cells[search->free.at[i]].holds)
                consider(search, &best, search->free.at[i]);
    }
    if (best.cell != NO_CELL)
        toggle(search, best.cell);
}

static void weigh_faults(LocalSearch *search) {
    for (int32_t i = 0; i < search->uncovered.members.count; i++) {
        search->cells[search->uncovered.members.at[i]].weight++;
        spread_gain(search, search->uncovered.members.at[i], 1);
    }
    for (int32_t i = 0; search->attacks > 0 && i < search->pieces.members.count; i++) {
        WeightedCell *cell = &search->cells[search->pieces.members.at[i]];
        cell->attack_weight += cell->covers > 1;
    }
}

static LocalSearch search_new(const Bitboard *board, uint64_t seed) {
    const int32_t area = grid_area(board->position);
    const int32_t most_near = 4 * larger(board->position->width, board->position->height);
    LocalSearch search = {.board = board,
                          .random = random_seeded(seed, 0),
                          .cells = NEW(WeightedCell, area),
                          .gains = NEW(int64_t, area),
                          .first = NEW(int32_t, area + 1),
                          .near = NEW(int16_t, area * most_near),
                          .pieces = sparse_new(area),
                          .uncovered = sparse_new(area)};
    for (int32_t cell = 0; cell < area; cell++) {
        search.first[cell + 1] = search.first[cell];
        if (!set_has(board->start.uncovered, cell))
            continue;
        uint64_t near[MOST_WORDS];
        set_intersect(near, neighbourhood(board, cell), board->start.uncovered, board->words);
        for (SetIterator step = set_iterate(near, board->words); set_next(&step);)
            search.near[search.first[cell + 1]++] = (int16_t)step.cell;
        search.cells[cell] = (WeightedCell){
            .weight = 1, .attack_weight = 1, .moved = -2 - random_below(&search.random, area)};
        search.gains[cell] = search.first[cell + 1] - search.first[cell];
        sparse_change(&search.uncovered, cell, true);
        if (set_has(board->start.free, cell))
            LIST_PUSH(&search.free, cell);
    }
    return search;
}

static void search_free(LocalSearch *search) {
    free(search->cells);
    free(search->gains);
    free(search->first);
    free(search->near);
    sparse_free(&search->pieces);
    sparse_free(&search->uncovered);
    LIST_FREE(&search->free);
}

/* The best known coverings of large boards keep their queens to every other row and column, where
 * the diagonals pair up neatly. Penalises the cells off one such lattice. */
static void favour_lattice(LocalSearch *search, int32_t lattice_bias) {
    const int32_t width = search->board->position->width;
    const int32_t row = random_below(&search->random, 2);
    const int32_t column = random_below(&search->random, 2);
    for (int32_t i = 0; i < search->free.count; i++) {
        const int32_t cell = search->free.at[i];
        if (cell / width % 2 != row || cell % width % 2 != column)
            search->gains[cell] -= lattice_bias;
    }
}

static void fill_from(LocalSearch *search, const IntList *cells) {
    for (int32_t i = 0; i < cells->count; i++)
        if (search->cells[cells->at[i]].covers == 0)
            toggle(search, cells->at[i]);
}

static void move_towards(LocalSearch *search, int32_t pieces) {
    while (search->pieces.members.count >= larger(1, pieces))
        remove_piece(search);
    add_piece(search);
    if (search->pieces.members.count < pieces)
        add_piece(search);
    weigh_faults(search);
}

bool local_search(const Bitboard *board, const LocalSearchOptions *options, Control *control,
                  IntList *best) {
    if (board->clues.count > 0)
        return false;
    LocalSearch search = search_new(board, options->seed);
    const IntList *pieces = &search.pieces.members;
    favour_lattice(&search, options->lattice_bias);
    if (options->start == NULL)
        random_shuffle(&search.random, search.free.at, search.free.count);
    else
        fill_from(&search, options->start);
    fill_from(&search, &search.free);
    int32_t size = options->gradual ? pieces->count : range_nearest(options->wanted, pieces->count);
    const int32_t near = search.first[grid_area(board->position)] /
                         larger(1, set_size(board->start.uncovered, board->words));
    const int32_t ticks = 1 + (search.free.count + near * near) / VISITS_IN_A_TICK;
    Budget budget = budget_of(control, UNLIMITED_TICKS);
    bool found = false;
    for (int64_t end = options->idle_moves; search.now <= end; search.now++) {
        const int32_t nearest = range_nearest(options->wanted, pieces->count);
        if (search.uncovered.members.count == 0 && search.attacks == 0 &&
            (pieces->count == nearest || pieces->count == size)) {
            found = true;
            best->count = 0;
            int_list_append(best, pieces);
            if (pieces->count == nearest)
                break;
            size += nearest > size ? 1 : -1;
            end = search.now + options->idle_moves;
        }
        if (search.free.count == 0 || !budget_spend(&budget, ticks))
            break;
        move_towards(&search, size);
    }
    search_free(&search);
    return found;
}
