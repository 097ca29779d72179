/* Works out the pools, from the last row back to the first. */
#include "kinds/rooks/engines/column_classes.h"

#include "core/numbers.h"
#include "core/symmetry.h"
#include "kinds/rooks/rooks.h"

#include <math.h>

enum { MOST_SLOTS = SLOTS_PER_WORD * MOST_STATE_WORDS, MOST_SEGMENTS_PER_LINE = 3 };

typedef struct {
    Pools *pools;
    bool *held;       /* by segment: it has a rook */
    int32_t *needs;   /* by cell of a clue: rooks */
    int32_t *room;    /* by cell of a clue: its placeable neighbours that are still to come */
    int32_t *slot_of; /* by cell of a clue */
    int32_t *next;    /* by column: its pool in the nearest later row */
    double weights[MOST_SLOTS]; /* how many values each slot may have; 0 if it is free */
} Planner;

static bool is_live(const Planner *planner, int32_t cell) {
    const Segments *segments = &planner->pools->segments;
    return !planner->held[segments->across[cell]] && !planner->held[segments->down[cell]];
}

static int32_t clues_beside(const Grid *position, int32_t cell, int32_t *clues) {
    int32_t count = 0;
    for (Direction side = RIGHT; side < DIRECTION_COUNT; side++) {
        const int32_t beside = grid_neighbour(position, cell, side);
        if (beside != NO_CELL && symbol_is_clue(position->at[beside]))
            clues[count++] = beside;
    }
    return count;
}

static bool read_rooks(Planner *planner) {
    Pools *pools = planner->pools;
    const Grid *position = &pools->position;
    for (int32_t cell = 0; cell < grid_area(position); cell++) {
        if (symbol_is_clue(position->at[cell]))
            planner->needs[cell] += position->at[cell] - '0';
        if (position->at[cell] != SYMBOL_ROOK)
            continue;
        if (!is_live(planner, cell))
            return false;
        planner->held[pools->segments.across[cell]] = true;
        planner->held[pools->segments.down[cell]] = true;
        pools->rooks++;
        int32_t clues[DIRECTION_COUNT];
        for (int32_t i = clues_beside(position, cell, clues) - 1; i >= 0; i--)
            planner->needs[clues[i]]--;
    }
    return true;
}

/* A pool of one cell. Its clues are named by their cells, until slots are given out. */
static Pool describe_cell(Planner *planner, int32_t cell) {
    const Pools *pools = planner->pools;
    const int32_t joins = planner->next[pools->segments.down[cell]];
    // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): `next` names only pools already made
    const int32_t rows_after = joins == NO_POOL ? 0 : pools->all.at[joins].rows_after + 1;
    Pool pool = {.joins = joins,
                 .rows_after = rows_after,
                 .cell = cell,
                 .placeable = pools->position.at[cell] == SYMBOL_EMPTY,
                 .slot = NO_SLOT};
    int32_t clues[DIRECTION_COUNT];
    const int32_t count = clues_beside(&pools->position, cell, clues);
    for (int32_t i = 0; i < count; i++)
        pool.placeable = pool.placeable && planner->needs[clues[i]] > 0;
    for (int32_t i = 0; i < count && pool.placeable; i++)
        pool.clues[pool.clue_count++] =
            (ClueUse){clues[i], planner->needs[clues[i]], planner->room[clues[i]]++};
    return pool;
}

static bool are_alike(const Pool *a, const Pool *b) {
    return a->joins == b->joins && a->placeable == b->placeable &&
           a->clue_count + b->clue_count == 0;
}

static bool pool_row(Planner *planner, Segment row) {
    Pools *pools = planner->pools;
    const int32_t start = pools->all.count;
    for (int32_t i = row.length - 1; i >= 0; i--) {
        const int32_t cell = segment_cell(row, i);
        if (!is_live(planner, cell))
            continue;
        const Pool own = describe_cell(planner, cell);
        int32_t index = start;
        while (index < pools->all.count && !are_alike(&pools->all.at[index], &own))
            index++;
        if (index == pools->all.count)
            LIST_PUSH(&pools->all, own);
        if (index - start >= MOST_SLOTS)
            return false;
        pools->all.at[index].size++;
        pools->all.at[index].last = index == start;
        pools->pool_of[cell] = planner->next[pools->segments.down[cell]] = index;
    }
    for (int32_t index = start; index < pools->all.count; index++)
        pools->all.at[index].first = pools->all.count - 1;
    return true;
}

/* Only a row that stops short tells columns apart, so it may pay to sweep those first. */
static bool pool_rows(Planner *planner, bool short_rows_first) {
    const Pools *pools = planner->pools;
    for (int32_t index = 0; index < pools->segments.all.count; index++)
        planner->next[index] = NO_POOL;
    for (int32_t late = 1; late >= 0; late--) {
        for (int32_t index = pools->segments.across_count - 1; index >= 0; index--) {
            const Segment row = pools->segments.all.at[index];
            const bool is_late = !short_rows_first || row.length == pools->position.width;
            if (is_late == late && !pool_row(planner, row))
                return false;
        }
    }
    for (int32_t cell = 0; cell < grid_area(&pools->position); cell++)
        if (planner->needs[cell] < 0 || planner->needs[cell] > planner->room[cell])
            return false;
    return true;
}

static int32_t claim_slot(Planner *planner, double weight) {
    for (int32_t slot = 0; slot < MOST_SLOTS; slot++) {
        if (planner->weights[slot] == 0) {
            planner->weights[slot] = weight;
            planner->pools->slots = larger(planner->pools->slots, slot + 1);
            return slot;
        }
    }
    return NO_SLOT;
}

static bool give_slots(Planner *planner, Pool *pool) {
    if (pool->slot == NO_SLOT && (pool->slot = claim_slot(planner, 1)) == NO_SLOT)
        return false;
    planner->weights[pool->slot] = pool->size + 1.5;
    for (int32_t i = 0; i < pool->clue_count; i++) {
        ClueUse *use = &pool->clues[i];
        const int32_t clue = use->slot;
        if (use->remaining + 1 == planner->room[clue])
            planner->slot_of[clue] = claim_slot(planner, 2);
        if ((use->slot = planner->slot_of[clue]) == NO_SLOT)
            return false;
    }
    return true;
}

/* A pool hands its slot on to the pool it joins, unless that has one already. */
static void end_row(Planner *planner, int32_t first, int32_t last) {
    Pool *all = planner->pools->all.at;
    double states = 1;
    for (int32_t slot = 0; slot < planner->pools->slots; slot++) {
        states *= fmax(1, planner->weights[slot]);
    }
    planner->pools->cost += states * (first - last + 1);
    for (int32_t index = first; index >= last; index--) {
        const Pool *pool = &all[index];
        if (pool->joins != NO_POOL && all[pool->joins].slot == NO_SLOT)
            all[pool->joins].slot = pool->slot;
        else
            planner->weights[pool->slot] = 0;
        for (int32_t i = 0; i < pool->clue_count; i++)
            if (pool->clues[i].remaining == 0)
                planner->weights[pool->clues[i].slot] = 0;
    }
}

static bool give_all_slots(Planner *planner) {
    Pools *pools = planner->pools;
    for (int32_t index = pools->all.count - 1; index >= 0; index--) {
        if (!give_slots(planner, &pools->all.at[index]))
            return false;
        if (pools->all.at[index].last)
            end_row(planner, pools->all.at[index].first, index);
    }
    return pools->slots > 0;
}

static bool plan_one_way(const Grid *position, bool transposed, bool short_rows_first,
                         Pools *pools) {
    const int32_t area = grid_area(position);
    const Grid grid = transform_grid(transposed ? TRANSFORM_TRANSPOSE : TRANSFORM_NONE, position);
    *pools = (Pools){.position = grid,
                     .transposed = transposed,
                     .segments = segments_new(&grid),
                     .pool_of = NEW(int32_t, area)};
    Planner planner = {.pools = pools,
                       .held = NEW(bool, pools->segments.all.count),
                       .needs = NEW(int32_t, area),
                       .room = NEW(int32_t, area),
                       .slot_of = NEW(int32_t, area),
                       .next = NEW(int32_t, pools->segments.all.count)};
    for (int32_t cell = 0; cell < area; cell++)
        pools->pool_of[cell] = NO_POOL;
    const bool planned =
        read_rooks(&planner) && pool_rows(&planner, short_rows_first) && give_all_slots(&planner);
    free(planner.held);
    free(planner.needs);
    free(planner.room);
    free(planner.slot_of);
    free(planner.next);
    return planned;
}

static bool is_wide_open(const Grid *position) {
    int32_t walls = 0;
    for (int32_t cell = 0; cell < grid_area(position); cell++)
        walls += symbol_is_wall(position->at[cell]) &&
                 (cell % position->width == 0 || !symbol_is_wall(position->at[cell - 1]));
    return walls <= MOST_SEGMENTS_PER_LINE * larger(position->width, position->height);
}

bool pools_plan(const Grid *position, Pools *pools) {
    *pools = (Pools){.cost = 0x1p44};
    const int32_t ways = is_wide_open(position) ? 4 : 0;
    for (int32_t way = 0; way < ways; way++) {
        Pools trial;
        if (plan_one_way(position, way % 2, way / 2, &trial) && trial.cost < pools->cost) {
            const Pools former = *pools;
            *pools = trial;
            trial = former;
        }
        pools_free(&trial);
    }
    return pools->pool_of != NULL;
}

void pools_free(Pools *pools) {
    grid_free(&pools->position);
    segments_free(&pools->segments);
    LIST_FREE(&pools->all);
    free(pools->pool_of);
}
