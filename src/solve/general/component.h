/* A puzzle, or what is left of it, as a model that can be solved by itself. */
#pragma once

#include "solve/frontier/histogram.h"
#include "solve/frontier/strands.h"

typedef struct {
    Model model;     /* without the goal; only a whole puzzle's can be read by cell */
    int32_t *wires;  /* if the model has edges, and the kind can lay wires for them; else NULL */
    int32_t *origin; /* by variable: its number in the region this one was split from */
    int32_t folds;   /* how often ties halve its freedom: 1 for a mirror, 2 for a quarter turn */
} Region;

/* What remains of a region once some facts and their consequences are settled. */
typedef struct {
    bool possible; /* false after a contradiction, and then the rest is empty */
    Value *values; /* by literal */
    int32_t pieces;
    LIST(Region) regions; /* no rule spans two of them */
} Split;

typedef enum {
    SPLIT_PLAIN,
    SPLIT_PROBED, /* also settles each variable whose opposite fails at once */
    SPLIT_JOINED, /* leaves one region at most */
} SplitStyle;

/* Appends the position's literals to `facts`. */
Region region_of_puzzle(const Puzzle *puzzle, LiteralList *facts);
void region_free(Region *region);
/* Tells a search how many pieces are wanted. A sweep ignores it, as it counts the pieces anyway. */
void region_bound_pieces(Region *region, int32_t fewest, int32_t most);
/* Admits only the solutions in which the two literals agree. Call model_index() afterwards. */
void region_tie(Region *region, Literal a, Literal b);
int32_t region_pieces(const Region *region, const Value *values);
/* Its own values, taken from those of the region it was split from. The caller frees them. */
Value *region_share(const Region *region, const Value *outer);

/* To and from a census's examples, which have one bit for each variable. */
void region_pack(const Region *region, const Value *values, mpz_t example);
void census_add_example(Census *census, const Region *region, const Value *values);
/* Writes to values of the region that this one was split from. */
void region_unpack(const Region *region, const mpz_t example, Value *outer);

Split split_region(const Region *region, const LiteralList *facts, SplitStyle style,
                   Control *control);
/* The same split, but with its regions as one. */
Split split_join(const Region *whole, const Split *split, Control *control);
void split_free(Split *split);

/* A helper stands for no symbol on the board, and is determined by the other variables. */
static inline bool variable_is_helper(Variable variable) {
    return variable.if_true == 0;
}

static inline void set_literal(Value *values, Literal literal) {
    values[literal] = VALUE_TRUE;
    values[literal_not(literal)] = VALUE_FALSE;
}

static inline Literal literal_of(int32_t variable, bool value) {
    return value ? literal_true(variable) : literal_false(variable);
}
