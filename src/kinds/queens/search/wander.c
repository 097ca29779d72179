/* Holds a fixed number of pieces, and moves one at a time to lower the weight of what is wrong.
 * Whatever stays wrong grows heavier, which drives the search out of dead ends. */
#include "kinds/queens/search/wander.h"

#include "core/random.h"

enum { MOVES_BETWEEN_LOOKS = 32 };

/* Some cells in no order, with constant-time removal. */
typedef struct {
    IntList cells;
    int32_t *places; /* by cell */
} Bag;

typedef struct {
    int32_t covers;   /* pieces that stand on it or attack it */
    int32_t coverers; /* their cells, xored: with one, that one */
    int32_t weight;   /* of its being uncovered */
    int32_t friction; /* of each attack on a piece that stands here */
    int64_t moved;    /* when a piece last came or went */
    bool holds;
} Cell;

typedef struct {
    const Realm *realm;
    Random random;
    Cell *cells;
    int64_t *gains; /* by cell: the weight that a piece would cover there, or alone covers */
    int32_t *first; /* by cell, and one past the last: where its part of `near` begins */
    int16_t *near;  /* the open cells within each open cell's reach */
    IntList free;
    Bag pieces;
    Bag uncovered;
    int32_t attacks; /* pairs of pieces */
    int64_t now;
} Walk;

static void bag_add(Bag *bag, int32_t cell) {
    bag->places[cell] = bag->cells.count;
    LIST_PUSH(&bag->cells, cell);
}

static void bag_remove(Bag *bag, int32_t cell) {
    const int32_t last = bag->cells.at[--bag->cells.count];
    bag->cells.at[bag->places[cell]] = last;
    bag->places[last] = bag->places[cell];
}

static void spread_gain(Walk *walk, int32_t cell, int64_t change) {
    int64_t *gains = walk->gains;
    const int16_t *end = walk->near + walk->first[cell + 1];
    for (const int16_t *near = walk->near + walk->first[cell]; near < end; near++)
        gains[*near] += change;
}

/* Puts a piece on the cell, or takes it off. */
static void toggle(Walk *walk, int32_t piece) {
    Cell *own = &walk->cells[piece];
    const int32_t change = own->holds ? -1 : 1;
    const int64_t gain = walk->gains[piece];
    (own->holds ? bag_remove : bag_add)(&walk->pieces, piece);
    walk->attacks += change * (own->covers - own->holds);
    for (int32_t i = walk->first[piece]; i < walk->first[piece + 1]; i++) {
        Cell *cell = &walk->cells[walk->near[i]];
        const int32_t others = cell->covers - own->holds;
        if (others == 0) {
            (own->holds ? bag_add : bag_remove)(&walk->uncovered, walk->near[i]);
            spread_gain(walk, walk->near[i], -change * cell->weight);
        } else if (others == 1) {
            walk->gains[cell->coverers ^ (own->holds ? piece : 0)] -= change * cell->weight;
        }
        cell->covers += change;
        cell->coverers ^= piece;
    }
    walk->gains[piece] = gain;
    own->holds = !own->holds;
    own->moved = walk->now;
}

typedef struct {
    int32_t cell;
    int64_t score;
} Choice;

/* Ties go to the cell that was left alone longest. One that just moved is a last resort. */
static inline void consider(const Walk *walk, Choice *best, int32_t index) {
    const Cell *cell = &walk->cells[index];
    const int64_t worth =
        walk->gains[index] - (int64_t)cell->friction * (cell->covers - cell->holds);
    int64_t score = cell->holds ? -worth : worth;
    if (walk->now - cell->moved <= 1)
        score = INT64_MIN;
    if (best->cell == NO_CELL || score > best->score ||
        (score == best->score && cell->moved < walk->cells[best->cell].moved))
        *best = (Choice){index, score};
}

static void remove_piece(Walk *walk) {
    Choice best = {.cell = NO_CELL};
    for (int32_t i = 0; i < walk->pieces.cells.count; i++)
        consider(walk, &best, walk->pieces.cells.at[i]);
    toggle(walk, best.cell);
}

static int32_t any_of(Walk *walk, const IntList *cells) {
    return cells->at[random_below(&walk->random, cells->count)];
}

/* To cover some uncovered cell, if there is one. */
static void add_piece(Walk *walk) {
    Choice best = {.cell = NO_CELL};
    if (walk->uncovered.cells.count > 0) {
        const int32_t bare = any_of(walk, &walk->uncovered.cells);
        for (int32_t i = walk->first[bare]; i < walk->first[bare + 1]; i++)
            if (set_has(walk->realm->start.free, walk->near[i]))
                consider(walk, &best, walk->near[i]);
    } else {
        for (int32_t i = 0; i < walk->free.count; i++)
            if (!walk->cells[walk->free.at[i]].holds)
                consider(walk, &best, walk->free.at[i]);
    }
    if (best.cell != NO_CELL)
        toggle(walk, best.cell);
}

static void weigh_faults(Walk *walk) {
    for (int32_t i = 0; i < walk->uncovered.cells.count; i++) {
        walk->cells[walk->uncovered.cells.at[i]].weight++;
        spread_gain(walk, walk->uncovered.cells.at[i], 1);
    }
    for (int32_t i = 0; walk->attacks > 0 && i < walk->pieces.cells.count; i++) {
        Cell *cell = &walk->cells[walk->pieces.cells.at[i]];
        cell->friction += cell->covers > 1;
    }
}

static Walk walk_new(const Realm *realm, uint64_t seed) {
    const int32_t area = grid_area(realm->position);
    const int32_t most_near = 4 * larger(realm->position->width, realm->position->height);
    Walk walk = {.realm = realm,
                 .random = random_seeded(seed, 0),
                 .cells = NEW(Cell, area),
                 .gains = NEW(int64_t, area),
                 .first = NEW(int32_t, area + 1),
                 .near = NEW(int16_t, area * most_near),
                 .pieces.places = NEW(int32_t, area),
                 .uncovered.places = NEW(int32_t, area)};
    for (int32_t cell = 0; cell < area; cell++) {
        walk.first[cell + 1] = walk.first[cell];
        if (!set_has(realm->start.open, cell))
            continue;
        uint64_t near[MOST_WORDS];
        set_intersect(near, realm_reach(realm, cell), realm->start.open, realm->words);
        for (SetWalk step = set_walk(near, realm->words); set_next(&step);)
            walk.near[walk.first[cell + 1]++] = (int16_t)step.cell;
        walk.cells[cell] =
            (Cell){.weight = 1, .friction = 1, .moved = -2 - random_below(&walk.random, area)};
        walk.gains[cell] = walk.first[cell + 1] - walk.first[cell];
        bag_add(&walk.uncovered, cell);
        if (set_has(realm->start.free, cell))
            LIST_PUSH(&walk.free, cell);
    }
    return walk;
}

static void walk_free(Walk *walk) {
    free(walk->cells);
    free(walk->gains);
    free(walk->first);
    free(walk->near);
    free(walk->pieces.places);
    free(walk->uncovered.places);
    LIST_FREE(&walk->free);
    LIST_FREE(&walk->pieces.cells);
    LIST_FREE(&walk->uncovered.cells);
}

/* The best known coverings of large boards keep their queens to every other row and column, where
 * the diagonals pair up neatly. Handicaps the cells off one such lattice. */
static void favour_lattice(Walk *walk, int32_t handicap) {
    const int32_t width = walk->realm->position->width;
    const int32_t row = random_below(&walk->random, 2);
    const int32_t column = random_below(&walk->random, 2);
    for (int32_t i = 0; i < walk->free.count; i++) {
        const int32_t cell = walk->free.at[i];
        if (cell / width % 2 != row || cell % width % 2 != column)
            walk->gains[cell] -= handicap;
    }
}

static void fill_from(Walk *walk, const IntList *cells) {
    for (int32_t i = 0; i < cells->count; i++)
        if (walk->cells[cells->at[i]].covers == 0)
            toggle(walk, cells->at[i]);
}

static void move_towards(Walk *walk, int32_t pieces) {
    while (walk->pieces.cells.count >= larger(1, pieces))
        remove_piece(walk);
    add_piece(walk);
    if (walk->pieces.cells.count < pieces)
        add_piece(walk);
    weigh_faults(walk);
}

bool wander(const Realm *realm, const Outing *outing, Control *control, IntList *best) {
    Walk walk = walk_new(realm, outing->seed);
    const IntList *pieces = &walk.pieces.cells;
    favour_lattice(&walk, outing->handicap);
    if (outing->start == NULL)
        random_shuffle(&walk.random, walk.free.at, walk.free.count);
    else
        fill_from(&walk, outing->start);
    fill_from(&walk, &walk.free);
    int32_t size = outing->gradual ? pieces->count : range_nearest(outing->wanted, pieces->count);
    bool found = false;
    for (int64_t end = outing->patience; walk.now <= end; walk.now++) {
        const int32_t nearest = range_nearest(outing->wanted, pieces->count);
        if (walk.uncovered.cells.count == 0 && walk.attacks == 0 &&
            (pieces->count == nearest || pieces->count == size)) {
            found = true;
            copy_cells(best, pieces);
            if (pieces->count == nearest)
                break;
            size += nearest > size ? 1 : -1;
            end = walk.now + outing->patience;
        }
        if (walk.free.count == 0 ||
            (walk.now % MOVES_BETWEEN_LOOKS == 0 && control_stopped(control)))
            break;
        move_towards(&walk, size);
    }
    walk_free(&walk);
    return found;
}
