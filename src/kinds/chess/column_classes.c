/* Works out the classes, from the last row back to the first. */
#include "kinds/chess/column_classes.h"

#include "core/numbers.h"
#include "kinds/chess/clues.h"

#include <math.h>

enum { MOST_SLOTS = SLOTS_PER_WORD * MOST_STATE_WORDS, MOST_SEGMENTS_PER_LINE = 3 };

typedef struct {
    ColumnClasses *classes;
    bool *held;       /* by segment: it has a rook */
    int32_t *needs;   /* by cell of a clue: rooks */
    int32_t *room;    /* by cell of a clue: its placeable neighbours that are still to come */
    int32_t *slot_of; /* by cell of a clue */
    int32_t *next;    /* by column: its class in the nearest later row */
    double weights[MOST_SLOTS]; /* how many values each slot may have; 0 if it is free */
} ClassPlanner;

static bool is_live(const ClassPlanner *planner, int32_t cell) {
    const Segments *segments = &planner->classes->segments;
    return !planner->held[segments->across[cell]] && !planner->held[segments->down[cell]];
}

static bool read_rooks(ClassPlanner *planner) {
    ColumnClasses *classes = planner->classes;
    const Grid *position = &classes->position;
    for (int32_t cell = 0; cell < grid_area(position); cell++) {
        if (symbol_is_clue(position->at[cell]))
            planner->needs[cell] =
                position->at[cell] - '0' - pieces_beside(position, cell, SYMBOL_ROOK);
        if (position->at[cell] != SYMBOL_ROOK)
            continue;
        if (!is_live(planner, cell))
            return false;
        planner->held[classes->segments.across[cell]] = true;
        planner->held[classes->segments.down[cell]] = true;
        classes->rooks++;
    }
    return true;
}

/* A class of one cell. Its clues are named by their cells, until slots are given out. */
static ColumnClass describe_cell(ClassPlanner *planner, int32_t cell) {
    const ColumnClasses *classes = planner->classes;
    const int32_t joins = planner->next[classes->segments.down[cell]];
    // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): `next` names only classes already made
    const int32_t rows_after = joins == NO_CLASS ? 0 : classes->all.at[joins].rows_after + 1;
    ColumnClass column_class = {.joins = joins,
                                .rows_after = rows_after,
                                .cell = cell,
                                .placeable = classes->position.at[cell] == SYMBOL_EMPTY,
                                .slot = NO_SLOT};
    const Neighbours beside = grid_neighbours(&classes->position, cell);
    for (int32_t i = 0; i < beside.count; i++)
        if (symbol_is_clue(classes->position.at[beside.at[i]]) && planner->needs[beside.at[i]] <= 0)
            column_class.placeable = false;
    for (int32_t i = 0; i < beside.count && column_class.placeable; i++) {
        const int32_t clue = beside.at[i];
        if (planner->needs[clue] > 0)
            column_class.clues[column_class.clue_count++] =
                (ClueUse){clue, planner->needs[clue], planner->room[clue]++};
    }
    return column_class;
}

static bool are_alike(const ColumnClass *a, const ColumnClass *b) {
    return a->joins == b->joins && a->placeable == b->placeable &&
           a->clue_count + b->clue_count == 0;
}

static bool classify_row(ClassPlanner *planner, Segment row) {
    ColumnClasses *classes = planner->classes;
    const int32_t start = classes->all.count;
    for (int32_t i = row.length - 1; i >= 0; i--) {
        const int32_t cell = segment_cell(row, i);
        if (!is_live(planner, cell))
            continue;
        const ColumnClass own = describe_cell(planner, cell);
        int32_t index = start;
        while (index < classes->all.count && !are_alike(&classes->all.at[index], &own))
            index++;
        if (index == classes->all.count)
            LIST_PUSH(&classes->all, own);
        if (index - start >= MOST_SLOTS)
            return false;
        classes->all.at[index].size++;
        classes->all.at[index].last = index == start;
        classes->class_of[cell] = planner->next[classes->segments.down[cell]] = index;
    }
    for (int32_t index = start; index < classes->all.count; index++)
        classes->all.at[index].first = classes->all.count - 1;
    return true;
}

/* Only a row that stops short tells columns apart, so it may pay to take those first. */
static bool classify_rows(ClassPlanner *planner, bool short_rows_first) {
    const ColumnClasses *classes = planner->classes;
    for (int32_t late = 1; late >= 0; late--) {
        for (int32_t index = classes->segments.across_count - 1; index >= 0; index--) {
            const Segment row = classes->segments.all.at[index];
            const bool is_late = !short_rows_first || row.length == classes->position.width;
            if (is_late == late && !classify_row(planner, row))
                return false;
        }
    }
    for (int32_t cell = 0; cell < grid_area(&classes->position); cell++)
        if (planner->needs[cell] < 0 || planner->needs[cell] > planner->room[cell])
            return false;
    return true;
}

static int32_t claim_slot(ClassPlanner *planner, double weight) {
    for (int32_t slot = 0; slot < MOST_SLOTS; slot++) {
        if (planner->weights[slot] == 0) {
            planner->weights[slot] = weight;
            planner->classes->slots = larger(planner->classes->slots, slot + 1);
            return slot;
        }
    }
    return NO_SLOT;
}

static bool give_slots(ClassPlanner *planner, ColumnClass *column_class) {
    if (column_class->slot == NO_SLOT && (column_class->slot = claim_slot(planner, 1)) == NO_SLOT)
        return false;
    planner->weights[column_class->slot] = column_class->size + 1.5;
    for (int32_t i = 0; i < column_class->clue_count; i++) {
        ClueUse *use = &column_class->clues[i];
        const int32_t clue = use->slot;
        if (use->remaining + 1 == planner->room[clue])
            planner->slot_of[clue] = claim_slot(planner, 2);
        if ((use->slot = planner->slot_of[clue]) == NO_SLOT)
            return false;
    }
    return true;
}

/* A class hands its slot on to the class it joins, unless that has one already. */
static void end_row(ClassPlanner *planner, int32_t first, int32_t last) {
    ColumnClass *all = planner->classes->all.at;
    double states = 1;
    for (int32_t slot = 0; slot < planner->classes->slots; slot++)
        states *= fmax(1, planner->weights[slot]);
    planner->classes->cost += states * (first - last + 1);
    for (int32_t index = first; index >= last; index--) {
        const ColumnClass *column_class = &all[index];
        if (column_class->joins != NO_CLASS && all[column_class->joins].slot == NO_SLOT)
            all[column_class->joins].slot = column_class->slot;
        else
            planner->weights[column_class->slot] = 0;
        for (int32_t i = 0; i < column_class->clue_count; i++)
            if (column_class->clues[i].remaining == 0)
                planner->weights[column_class->clues[i].slot] = 0;
    }
}

static bool give_all_slots(ClassPlanner *planner) {
    ColumnClasses *classes = planner->classes;
    for (int32_t index = classes->all.count - 1; index >= 0; index--) {
        if (!give_slots(planner, &classes->all.at[index]))
            return false;
        if (classes->all.at[index].last)
            end_row(planner, classes->all.at[index].first, index);
    }
    return classes->slots > 0;
}

static bool plan_one_way(const Grid *position, Transform transform, bool short_rows_first,
                         ColumnClasses *classes) {
    const int32_t area = grid_area(position);
    const Grid grid = transform_grid(transform, position);
    *classes = (ColumnClasses){.position = grid,
                               .transform = transform,
                               .segments = segments_new(&grid),
                               .class_of = filled_ints(area, NO_CLASS)};
    ClassPlanner planner = {.classes = classes,
                            .held = NEW(bool, classes->segments.all.count),
                            .needs = NEW(int32_t, area),
                            .room = NEW(int32_t, area),
                            .slot_of = NEW(int32_t, area),
                            .next = filled_ints(classes->segments.all.count, NO_CLASS)};
    const bool planned = read_rooks(&planner) && classify_rows(&planner, short_rows_first) &&
                         give_all_slots(&planner);
    free(planner.held);
    free(planner.needs);
    free(planner.room);
    free(planner.slot_of);
    free(planner.next);
    return planned;
}

bool is_wide_open(const Grid *position) {
    int32_t walls = 0;
    for (int32_t cell = 0; cell < grid_area(position); cell++)
        walls += symbol_is_wall(position->at[cell]) &&
                 (cell % position->width == 0 || !symbol_is_wall(position->at[cell - 1]));
    return walls <= MOST_SEGMENTS_PER_LINE * larger(position->width, position->height);
}

bool column_classes_plan(const Grid *position, ColumnClasses *classes) {
    *classes = (ColumnClasses){.cost = 0x1p44};
    const int32_t ways = is_wide_open(position) ? 4 : 0;
    for (int32_t way = 0; way < ways; way++) {
        ColumnClasses trial;
        if (plan_one_way(position, way % 2 == 1 ? TRANSFORM_TRANSPOSE : TRANSFORM_NONE, way / 2,
                         &trial) &&
            trial.cost < classes->cost)
            SWAP(*classes, trial);
        column_classes_free(&trial);
    }
    return classes->class_of != NULL;
}

void column_classes_free(ColumnClasses *classes) {
    grid_free(&classes->position);
    segments_free(&classes->segments);
    LIST_FREE(&classes->all);
    free(classes->class_of);
}
