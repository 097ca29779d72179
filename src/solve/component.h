/* A puzzle, or what is left of it, as a model that can be solved by itself. */
#pragma once

#include "core/symmetry.h"
#include "solve/frontier/histogram.h"
#include "solve/strands.h"

typedef struct {
    Model model;     /* without the goal; only a whole puzzle's can be read by cell */
    int32_t *wires;  /* if the model has edges, and the kind can lay wires for them; else NULL */
    int32_t *origin; /* by variable: its number in the component this one was split from */
    int32_t folds;   /* how often ties halve its freedom: 1 for a mirror, 2 for a quarter turn */
} Component;

/* Appends the position's literals to `facts`. Admits only the solutions that `fixed_by`, which maps
 * the puzzle onto itself, leaves unchanged. */
Component component_of_puzzle(const Puzzle *puzzle, Transform fixed_by, LiteralList *facts);

void component_free(Component *component);
/* Tells a search how many pieces are wanted. The DP ignores it, as it counts the pieces anyway. */
void component_bound_pieces(Component *component, int32_t fewest, int32_t most);

/* Its own values, taken from those of the component it was split from. The caller frees them. */
Value *component_share(const Component *component, const Value *outer);

/* To and from a histogram's witnesses, which have one bit for each variable. */
void component_pack(const Component *component, const Value *values, mpz_t witness);
void histogram_add_witness(Histogram *histogram, const Component *component, const Value *values);
/* Writes to values of the component that this one was split from. */
void component_unpack(const Component *component, const mpz_t witness, Value *outer);
