/* The dense tableau of a bounded dual simplex method. It is in single precision and proves nothing:
 * it only proposes the multipliers that certificate.h checks. */
#pragma once

#include "solve/budget.h"

/* Rows are padded with zeroes to whole vectors. */
enum { VECTOR_WIDTH = 8, SPARE_ROWS = 48 };

/* A model's variable, by its number; or the sum of constraint i, as ~i. */
typedef struct {
    int32_t name;
    float low;
    float high;
    float value;
} LpVariable;

/* Each column's variable rests at one of its bounds. Moving it inwards by one adds the column's
 * entries to the rows' variables, and its reduced cost, which is not negative, to the objective. */
typedef struct {
    int32_t rows;
    int32_t columns;
    int32_t stride; /* from one row to the next */
    int32_t most_rows;
    float objective;
    float *entries;
    float *reduced;       /* by column */
    float *movable;       /* by column: 1, or 0 if its bounds are equal */
    float *norms;         /* by row: one more than the sum of its squares */
    LpVariable *basic;    /* by row */
    LpVariable *nonbasic; /* by column */
    void *block;          /* holds all of those */
    size_t bytes;         /* of the block, and reserved */
} Tableau;

typedef enum {
    LP_OPTIMAL,
    LP_CUT_OFF, /* the objective passed the cutoff; only it and the reduced costs are up to date */
    LP_UNFINISHED,
} LpStatus;

/* Makes room for these dimensions in a tableau that is zeroed or used, and for some more rows, and
 * leaves it without rows. Both return false if memory is short. */
bool tableau_shape(Tableau *tableau, int32_t columns, int32_t rows, Control *control);
bool tableau_copy(const Tableau *from, Tableau *to, Control *control);
void tableau_free(Tableau *tableau, Control *control);

/* The columns and their padding, of which there is always some. */
static inline int32_t padded_width(int32_t columns) {
    return (columns / VECTOR_WIDTH + 1) * VECTOR_WIDTH;
}

static inline float *tableau_row(const Tableau *tableau, int32_t row) {
    return tableau->entries + (size_t)row * (size_t)tableau->stride;
}

/* 1 if a nonbasic variable moves inwards by growing; else -1. */
static inline float inwards(LpVariable variable) {
    return variable.value == variable.low ? 1 : -1;
}

void tableau_drop_row(Tableau *tableau, int32_t row);
/* Adds `factor` times `source` to a row, and renews its norm. */
void tableau_add_to_row(Tableau *tableau, int32_t row, const float *source, float factor);
/* Pivots until every row is within its bounds, but no more than `*pivots` times: it counts down. */
LpStatus tableau_optimise(Tableau *tableau, float cutoff, int32_t *pivots, Budget *budget);
