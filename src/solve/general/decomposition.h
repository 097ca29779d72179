/* Draws the consequences of some facts, and sorts what is left into independent components. */
#pragma once

#include "solve/component.h"
#include "solve/solve.h"

/* What remains of a component once some facts and their consequences are settled. */
typedef struct {
    const Component *whole;
    Component *owned; /* the whole, if it is freed with this */
    bool possible;    /* false after a contradiction, and then the rest is empty */
    Value *values;    /* by literal */
    int32_t pieces;
    LIST(Component) components; /* no rule spans two of them */
} Decomposition;

typedef enum {
    DECOMPOSE_PLAIN,
    DECOMPOSE_PROBED, /* also settles each variable whose opposite fails at once */
    DECOMPOSE_JOINED, /* leaves one component at most */
} DecompositionStyle;

Decomposition decompose(const Component *whole, const LiteralList *facts, DecompositionStyle style,
                        Control *control);
/* A puzzle's position, probed. Admits only the solutions that `fixed_by` maps onto themselves. */
Decomposition decompose_puzzle(const Puzzle *puzzle, Transform fixed_by, Control *control);
/* The same decomposition, which must outlive this one, but with its components as one. */
Decomposition decomposition_join(const Decomposition *parts, Control *control);
/* Writes the solution of a puzzle's joined decomposition in which its component, if it has one, has
 * these values. */
void decomposition_write(const Decomposition *joined, const Value *values, Grid *solution);

void decomposition_free(Decomposition *parts);
