/* Each pool takes two steps: may the row's rook go to a column of it that owes none, or to one that
 * owes one? */
#include "kinds/rooks/engines/column_classes.h"

#include "core/symmetry.h"
#include "kinds/rooks/rooks.h"

#define ROW_HAS_ROOK ((Word)1 << (WORD_BITS - 1))

enum { COUNT_MASK = (1 << COUNT_BITS) - 1 };

/* Of a clue, only `held` is used: the rooks beside it. */
typedef struct {
    int32_t held;
    int32_t owing;
} Slot;

static Slot read_slot(const Word *state, int32_t slot) {
    const Word bits = state[slot / SLOTS_PER_WORD] >> slot % SLOTS_PER_WORD * 2 * COUNT_BITS;
    return (Slot){(int32_t)(bits & COUNT_MASK), (int32_t)(bits >> COUNT_BITS & COUNT_MASK)};
}

/* The changes may be negative. */
static void add_to_slot(Word *state, int32_t slot, int32_t held, int32_t owing) {
    const Word change = (Word)(int64_t)(held + owing * (1 << COUNT_BITS));
    state[slot / SLOTS_PER_WORD] += change << slot % SLOTS_PER_WORD * 2 * COUNT_BITS;
}

static const Pool *pool_at(const Pools *pools, int32_t step) {
    return &pools->all.at[pools->all.count - 1 - step / 2];
}

/* Returns in how many ways. */
static int32_t place_rook(const Pool *pool, bool pays_debt, Word *state) {
    const Slot slot = read_slot(state, pool->slot);
    const int32_t ways = pays_debt ? slot.owing : pool->size - slot.held - slot.owing;
    if (!pool->placeable || ways == 0 || (state[0] & ROW_HAS_ROOK) != 0)
        return 0;
    state[0] |= ROW_HAS_ROOK;
    add_to_slot(state, pool->slot, 1, -pays_debt);
    for (int32_t i = 0; i < pool->clue_count; i++)
        add_to_slot(state, pool->clues[i].slot, 1, 0);
    return ways;
}

static bool pass_clues(const Pool *pool, Word *state) {
    for (int32_t i = 0; i < pool->clue_count; i++) {
        const ClueUse *clue = &pool->clues[i];
        const int32_t rooks = read_slot(state, clue->slot).held;
        if (rooks > clue->needs || rooks + clue->remaining < clue->needs)
            return false;
        if (clue->remaining == 0)
            add_to_slot(state, clue->slot, -rooks, 0);
    }
    return true;
}

/* In the order of the sweep, so that a pool that hands on its slot is done before others join it.
 */
static bool pass_row(const Pools *pools, const Pool *last, Word *state) {
    const bool empty = (state[0] & ROW_HAS_ROOK) == 0;
    state[0] &= ~ROW_HAS_ROOK;
    for (int32_t index = last->first; index >= last - pools->all.at; index--) {
        const Pool *pool = &pools->all.at[index];
        const Slot slot = read_slot(state, pool->slot);
        const int32_t owing = empty ? pool->size - slot.held : slot.owing;
        if (owing > pool->rows_after)
            return false;
        add_to_slot(state, pool->slot, -slot.held, -slot.owing);
        if (pool->joins != NO_POOL)
            add_to_slot(state, pools->all.at[pool->joins].slot, slot.held, owing);
    }
    return true;
}

static Gain advance(const void *rules, int32_t step, bool choice, Word *state) {
    const Pool *pool = pool_at(rules, step);
    const bool second = step % 2 == 1;
    const int32_t ways = choice ? place_rook(pool, second, state) : 1;
    if (second && (!pass_clues(pool, state) || (pool->last && !pass_row(rules, pool, state))))
        return (Gain){0};
    return (Gain){(uint32_t)ways, choice};
}

Machine pools_machine(const Pools *pools) {
    return (Machine){.steps = 2 * pools->all.count,
                     .words = (pools->slots + SLOTS_PER_WORD - 1) / SLOTS_PER_WORD,
                     .most_ways = (uint32_t)pools->position.width,
                     .advance = advance,
                     .rules = pools};
}

typedef enum { COLUMN_FREE, COLUMN_OWING, COLUMN_HELD } Column;

/* Makes one step's choice with real columns; any that fits will do. */
static void place_in_pool(const Pools *pools, int32_t step, Column *columns, Grid *solution) {
    const Pool *pool = pool_at(pools, step);
    const Segment row = pools->segments.all.at[pools->segments.across[pool->cell]];
    for (int32_t cell = row.first; cell < row.first + row.length; cell++) {
        Column *column = &columns[pools->segments.down[cell]];
        if (pools->pool_of[cell] == pool - pools->all.at &&
            *column == (step % 2 == 1 ? COLUMN_OWING : COLUMN_FREE)) {
            *column = COLUMN_HELD;
            solution->at[cell] = SYMBOL_ROOK;
            return;
        }
    }
}

static void leave_row_empty(const Pools *pools, const Pool *pool, Column *columns) {
    const Segment row = pools->segments.all.at[pools->segments.across[pool->cell]];
    for (int32_t cell = row.first; cell < row.first + row.length; cell++)
        if (columns[pools->segments.down[cell]] == COLUMN_FREE)
            columns[pools->segments.down[cell]] = COLUMN_OWING;
}

Grid pools_solution(const Pools *pools, const mpz_t example) {
    Grid solution = grid_copy(&pools->position);
    Column *columns = NEW(Column, pools->segments.all.count);
    bool row_has_rook = false;
    for (int32_t step = 0; step < 2 * pools->all.count; step++) {
        if (mpz_tstbit(example, (mp_bitcnt_t)step)) {
            place_in_pool(pools, step, columns, &solution);
            row_has_rook = true;
        }
        if (step % 2 == 0 || !pool_at(pools, step)->last)
            continue;
        if (!row_has_rook)
            leave_row_empty(pools, pool_at(pools, step), columns);
        row_has_rook = false;
    }
    const Grid upright =
        transform_grid(pools->transposed ? TRANSFORM_TRANSPOSE : TRANSFORM_NONE, &solution);
    grid_free(&solution);
    free(columns);
    return upright;
}
