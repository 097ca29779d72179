/* The variables of a board's Model, and how they are read from a position and written to one. */
#pragma once

#include "kinds/dominoes/board/pieces.h"
#include "solve/model.h"

typedef enum {
    /* Of the side between a cell and the `other` one, to its right or below. */
    FACT_LINK, /* the chain crosses it: as a stone, or as a joint */
    FACT_STONE,
    FACT_JOINT,
    FACT_PLACEMENT, /* this very stone lies across it */
    /* Of a cell. */
    FACT_PIPS,
    FACT_END,
    FACT_UNUSED,
} FactType;

typedef struct {
    FactType type;
    int32_t cell;
    int32_t other; /* or NO_CELL */
    Stone stone;   /* near on `cell`; for FACT_PIPS, both are those pips */
} Fact;

/* From a cell towards a neighbour on the floor. */
typedef struct {
    int32_t other; /* NO_CELL after a cell's last side */
    Literal is[FACT_PLACEMENT];
    Literal first_placement; /* the true literals of consecutive variables, up to the next field */
    Literal placements_end;
} FloorSide;

typedef struct {
    int32_t own; /* the first variable of the cell */
    FloorSide
        sides[DIRECTION_COUNT + 1]; /* clockwise from the right, so those to later cells first */
} CellVariables;

/* A model's `facts`. */
typedef struct {
    LIST(Fact) all; /* by variable */
    CellVariables *cells;
    Grid board;
    int32_t choices; /* the first so many constraints are those to branch on */
} Facts;

/* Adds the variables, the edges and the notation. No stone is placed against the printed pips. */
void facts_add(const Puzzle *puzzle, Model *model);

static inline const Facts *facts_of(const Model *model) {
    return model->facts;
}

static inline const Fact *fact_of(const Model *model, Literal literal) {
    return &facts_of(model)->all.at[literal_variable(literal)];
}

/* These three are for cells that are no walls. */
static inline Literal has_pips(const Model *model, int32_t cell, int32_t pips) {
    return literal_true(facts_of(model)->cells[cell].own + pips);
}

static inline Literal is_end(const Model *model, int32_t cell) {
    return has_pips(model, cell, PIPS);
}

static inline Literal is_unused(const Model *model, int32_t cell) {
    return has_pips(model, cell, PIPS + 1);
}

/* A wall has none. */
static inline const FloorSide *sides_of(const Model *model, int32_t cell) {
    return facts_of(model)->cells[cell].sides;
}

/* The two are neighbours on the floor. */
const FloorSide *side_between(const Model *model, int32_t cell, int32_t other);

/* The pips that a placement puts on one of its two cells. */
static inline int32_t placed_pips(const Fact *fact, int32_t cell) {
    return cell == fact->cell ? fact->stone.near : fact->stone.far;
}

/* NO_PIPS unless `values` settle them. */
int32_t known_pips(const Model *model, const Value *values, int32_t cell);
/* The neighbour across the side for which this fact holds, or NO_CELL. */
int32_t known_across(const Model *model, const Value *values, int32_t cell, FactType type);
/* Lists in `cells`, and marks in `reached`, those that possible links lead to from `cell`. It does
 * not cross the side `shut`, which may be NULL, and ends early if it finds a way round that. */
void flood_links(const Model *model, const Value *values, int32_t cell, const FloorSide *shut,
                 bool *reached, IntList *cells);
