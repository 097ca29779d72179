/* Dynamic programming over the sets of occupied cells.
 *
 * Armies meet only by wanting the same cells. So they are added one after another, and all that a
 * state keeps of the earlier ones is which cells they fill. The crowd's symmetries map a state to
 * one with as many completions, so each orbit is one state, which holds the ways to reach any
 * member. */
#include "kinds/crowded/engines/count.h"

#include "solve/state_table.h"

#include <assert.h>

enum { MOST_PLACEMENTS = 1 << 17, MOST_STATES = 1 << 24, BATCH = 2 * WORD_BITS };
enum { CELLS_WORD, WAYS_WORD, STATE_WORDS };

typedef struct {
    Word at[TRANSFORM_COUNT]; /* by symmetry; the first is the set itself */
} CellSetImages;

/* Every way to place one army. */
typedef struct {
    const Crowd *crowd;
    const Symmetries *group;
    LIST(CellSetImages) ways;
    const char *placed; /* the position, while they are being listed */
    Piece piece;
    int32_t words; /* of a set of ways */
    /* Such sets: by cell, the ways that leave it empty; then all; then a spare one. */
    Word *avoiding;
} ArmyPlacements;

static CellSetImages images_of(const Symmetries *group, const Grid *cells, Word set) {
    CellSetImages images = {0};
    for (; set != 0; set &= set - 1)
        for (int32_t i = 0; i < group->count; i++)
            images.at[i] |= bit(transform_cell(group->at[i], cells, lowest_bit(set)));
    return images;
}

static bool collect(void *context) {
    ArmyPlacements *army = context;
    const Grid *before = &army->crowd->position;
    Word set = 0;
    for (int32_t cell = 0; cell < grid_area(before); cell++)
        set |= (Word)(army->placed[cell] != before->at[cell]) << cell;
    LIST_PUSH(&army->ways, images_of(army->group, before, set));
    return army->ways.count <= MOST_PLACEMENTS;
}

/* False if they are too many, or if stopped. */
static bool list_placements(ArmyPlacements *army, Control *control) {
    CrowdBacktracker backtracker = crowd_backtracker_new(army->crowd, control);
    army->placed = backtracker.crowd.position.at;
    const ArmySearch search = {.piece = army->piece, .context = army, .visit = collect};
    const bool is_whole = place_army_within(&backtracker, &search, 0);
    crowd_backtracker_free(&backtracker);
    const int32_t cells = grid_area(&army->crowd->position);
    army->words = army->ways.count / WORD_BITS + 1;
    army->avoiding = NEW(Word, (cells + 2) * army->words);
    for (int32_t way = 0; is_whole && way < army->ways.count; way++)
        for (int32_t cell = 0; cell <= cells; cell++)
            if (cell == cells || !has_bit(army->ways.at[way].at[0], cell))
                army->avoiding[cell * army->words + way / WORD_BITS] |= bit(way);
    return is_whole;
}

/* The set of the ways that keep off `occupied`, valid until the next call. */
static const Word *ways_avoiding(const ArmyPlacements *army, Word occupied) {
    const ptrdiff_t words = army->words;
    const Word *all = army->avoiding + grid_area(&army->crowd->position) * words;
    Word *left = army->avoiding + (grid_area(&army->crowd->position) + 1) * words;
    memcpy(left, all, (size_t)words * sizeof(Word));
    while (occupied != 0) {
        const Word *avoiding = army->avoiding + take_lowest_bit(&occupied) * words;
        for (ptrdiff_t i = 0; i < words; i++)
            left[i] &= avoiding[i];
    }
    return left;
}

/* The table is far larger than the cache, so the slots and then the entries are fetched ahead. */
static bool add_ways(StateTable *table, const Word *sets, int32_t count, Word ways) {
    uint64_t hashes[BATCH];
    for (int32_t i = 0; i < count; i++) {
        hashes[i] = hash_key(&sets[i], 1);
        __builtin_prefetch(&table->slots[(uint32_t)hashes[i] & table->mask]);
    }
    for (int32_t i = 0; i < count; i++) {
        const uint32_t number = table->slots[(uint32_t)hashes[i] & table->mask] & table->mask;
        if (number > 0)
            __builtin_prefetch(states_entry(table, number - 1));
    }
    for (int32_t i = 0; i < count; i++) {
        assert(table->key_words == 1);
        Word *entry = states_find_or_add(table, &sets[i], hashes[i]);
        if (entry == NULL || __builtin_add_overflow(entry[WAYS_WORD], ways, &entry[WAYS_WORD]))
            return false;
    }
    return table->count <= MOST_STATES;
}

static bool add_army_to(const Word *state, const ArmyPlacements *army, StateTable *next) {
    const CellSetImages before = images_of(army->group, &army->crowd->position, state[CELLS_WORD]);
    const Word *ways = ways_avoiding(army, state[CELLS_WORD]);
    Word sets[BATCH];
    int32_t count = 0;
    for (int32_t word = 0; word < army->words; word++) {
        for (Word left = ways[word]; left != 0;) {
            const CellSetImages *added = &army->ways.at[word * WORD_BITS + take_lowest_bit(&left)];
            Word least = UINT64_MAX;
            for (int32_t i = 0; i < army->group->count; i++)
                least = (before.at[i] | added->at[i]) < least ? before.at[i] | added->at[i] : least;
            sets[count++] = least;
        }
        if (count > BATCH - WORD_BITS || word == army->words - 1) {
            if (!add_ways(next, sets, count, state[WAYS_WORD]))
                return false;
            count = 0;
        }
    }
    return true;
}

/* False if the states are too many, or if stopped. */
static bool add_army(StateTable *states, const ArmyPlacements *army, Budget *budget) {
    StateTable next = {.control = states->control};
    bool fits = states_reset(&next, 1, STATE_WORDS, states->count);
    for (size_t i = 0; fits && i < states->count; i++)
        fits = budget_spend(budget, 2 * (int64_t)army->words) &&
               add_army_to(states_entry(states, i), army, &next);
    states_free(states);
    *states = next;
    return fits;
}

static CountStatus count_last_army(const StateTable *states, const ArmyPlacements *army,
                                   Budget *budget, mpz_t total) {
    mpz_t reached;
    mpz_init(reached);
    for (size_t i = 0; i < states->count && budget_spend(budget, army->words / 4 + 1); i++) {
        const Word *state = states_entry(states, i);
        const Word *ways = ways_avoiding(army, state[CELLS_WORD]);
        mpz_set_ui(reached, state[WAYS_WORD]);
        mpz_addmul_ui(total, reached, mpn_popcount(ways, army->words));
    }
    mpz_clear(reached);
    return budget_is_spent(budget) ? COUNT_STOPPED : COUNT_EXACT;
}

static int compare_armies(const void *a, const void *b) {
    return ((const ArmyPlacements *)a)->ways.count - ((const ArmyPlacements *)b)->ways.count;
}

/* The armies with the fewest ways go first, which keeps the early tables small. */
bool count_by_occupancy(const Crowd *crowd, const SolverJob *job, Count *count) {
    Control *control = job->control;
    assert(!crowd->broken && grid_area(&crowd->position) <= LARGEST_OCCUPANCY_AREA);
    const Symmetries group = crowd_symmetries(crowd);
    ArmyPlacements armies[PIECE_COUNT] = {0};
    bool fits = true;
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT && fits; piece++) {
        armies[piece] = (ArmyPlacements){.crowd = crowd, .group = &group, .piece = piece};
        fits = list_placements(&armies[piece], control);
    }
    qsort(armies, PIECE_COUNT, sizeof *armies, compare_armies);
    Budget budget = budget_of(control, UNLIMITED_TICKS);
    StateTable states = {.control = control};
    fits = fits && states_reset(&states, 1, STATE_WORDS, 1) && add_ways(&states, &(Word){0}, 1, 1);
    for (int32_t i = 0; fits && i < PIECE_COUNT - 1; i++) {
        control_report(control, -1, "adding the %s", piece_plural(armies[i].piece));
        fits = add_army(&states, &armies[i], &budget);
    }
    count->status = fits ? count_last_army(&states, &armies[PIECE_COUNT - 1], &budget, count->total)
                         : COUNT_STOPPED;
    states_free(&states);
    for (int32_t i = 0; i < PIECE_COUNT; i++) {
        LIST_FREE(&armies[i].ways);
        free(armies[i].avoiding);
    }
    return fits;
}
