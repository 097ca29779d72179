#include "solve/linear/tableau.h"

#include "core/bits.h"
#include "core/memory.h"
#include "core/numbers.h"

#include <math.h>
#include <string.h>

typedef float Vector
    __attribute__((vector_size(VECTOR_WIDTH * sizeof(float)), aligned(4), may_alias));
typedef int32_t VectorMask __attribute__((vector_size(sizeof(Vector))));

enum { NO_INDEX = -1, ENTRIES_PER_TICK = 512, CACHE_LINE = 64 };

static const float NOISE = 2e-6F;
static const float SMALLEST_PIVOT = 2e-3F;
static const float PRIMAL_TOLERANCE = 1e-3F;
static const float DUAL_TOLERANCE = 1e-5F;

bool tableau_shape(Tableau *tableau, int32_t columns, int32_t least_rows, Control *control) {
    const size_t stride = (size_t)padded_width(columns);
    const int32_t most_rows = larger(least_rows, columns) + SPARE_ROWS;
    const size_t rows = (size_t)most_rows;
    const size_t bytes = ((rows + 2) * stride + rows) * sizeof(float) +
                         (rows + stride) * sizeof(LpVariable) + CACHE_LINE;
    if (bytes > tableau->bytes) {
        tableau_free(tableau, control);
        if (!control_reserve(control, bytes))
            return false;
        tableau->block = reallocate(NULL, bytes, 1);
        tableau->bytes = bytes;
    }
    tableau->rows = 0;
    tableau->columns = columns;
    tableau->stride = (int32_t)stride;
    tableau->most_rows = most_rows;
    tableau->reduced =
        (float *)tableau->block + -(uintptr_t)tableau->block % CACHE_LINE / sizeof(float);
    tableau->movable = tableau->reduced + stride;
    tableau->entries = tableau->movable + stride;
    tableau->norms = tableau->entries + rows * stride;
    tableau->basic = (LpVariable *)(tableau->norms + rows);
    tableau->nonbasic = tableau->basic + rows;
    memset(tableau->reduced, 0, 2 * stride * sizeof(float));
    return true;
}

static void copy_row(const Tableau *from, int32_t source, Tableau *to, int32_t target) {
    memmove(tableau_row(to, target), tableau_row(from, source),
            (size_t)padded_width(from->columns) * sizeof(float));
    to->norms[target] = from->norms[source];
    to->basic[target] = from->basic[source];
}

bool tableau_copy(const Tableau *from, Tableau *to, Control *control) {
    if (!tableau_shape(to, from->columns, from->rows, control))
        return false;
    const size_t columns = (size_t)from->columns;
    to->objective = from->objective;
    memcpy(to->reduced, from->reduced, columns * sizeof(float));
    memcpy(to->movable, from->movable, columns * sizeof(float));
    memcpy(to->nonbasic, from->nonbasic, columns * sizeof(LpVariable));
    for (; to->rows < from->rows; to->rows++)
        copy_row(from, to->rows, to, to->rows);
    return true;
}

void tableau_drop_row(Tableau *tableau, int32_t row) {
    copy_row(tableau, --tableau->rows, tableau, row);
}

void tableau_free(Tableau *tableau, Control *control) {
    control_release(control, tableau->bytes);
    free(tableau->block);
    *tableau = (Tableau){0};
}

/* Returns one more than the sum of the squares. */
static inline __attribute__((always_inline)) float add_multiple(float *target, const float *source,
                                                                float factor, int32_t width) {
    Vector squares = {0};
    for (int32_t i = 0; i < width; i += VECTOR_WIDTH) {
        const Vector sum = *(Vector *)(target + i) + factor * *(const Vector *)(source + i);
        *(Vector *)(target + i) = sum;
        squares += sum * sum;
    }
    return 1 + (((squares[0] + squares[4]) + (squares[1] + squares[5])) +
                ((squares[2] + squares[6]) + (squares[3] + squares[7])));
}

VECTORISED void tableau_add_to_row(Tableau *tableau, int32_t row, const float *source,
                                   float factor) {
    tableau->norms[row] =
        add_multiple(tableau_row(tableau, row), source, factor, padded_width(tableau->columns));
}

/* Dual steepest edge: the row that is furthest out of bounds for its norm. */
static int32_t choose_row(const Tableau *tableau) {
    int32_t best = NO_INDEX;
    float steepest = 0;
    for (int32_t row = 0; row < tableau->rows; row++) {
        const LpVariable *basic = &tableau->basic[row];
        const float below = basic->low - basic->value;
        const float above = basic->value - basic->high;
        const float excess = below > above ? below : above;
        if (excess * fabsf(excess) > steepest * tableau->norms[row] && excess > PRIMAL_TOLERANCE) {
            steepest = excess * excess / tableau->norms[row];
            best = row;
        }
    }
    return best;
}

/* Harris's ratio test: the largest pivot among the columns that are nearly the cheapest way to move
 * the row by `sign`. */
VECTORISED static int32_t choose_column(const Tableau *tableau, const float *row, float sign) {
    Vector steepest = {0};
    for (int32_t i = 0; i < padded_width(tableau->columns); i += VECTOR_WIDTH) {
        const Vector rate =
            sign * *(const Vector *)(row + i) * *(const Vector *)(tableau->movable + i);
        const Vector reduced = *(const Vector *)(tableau->reduced + i);
        const Vector cost = (Vector)((VectorMask)reduced & (reduced > 0));
        const Vector yield = rate / (cost + DUAL_TOLERANCE);
        const VectorMask better = (yield > steepest) & (rate > SMALLEST_PIVOT);
        steepest = (Vector)(((VectorMask)yield & better) | ((VectorMask)steepest & ~better));
    }
    float yield = 0;
    for (int32_t i = 0; i < VECTOR_WIDTH; i++)
        yield = steepest[i] > yield ? steepest[i] : yield;
    int32_t best = NO_INDEX;
    float largest = SMALLEST_PIVOT;
    for (int32_t i = 0; i < tableau->columns; i++) {
        const float rate = sign * row[i] * tableau->movable[i];
        if ((rate >= yield * tableau->reduced[i]) & (rate > largest)) {
            largest = rate;
            best = i;
        }
    }
    return best;
}

/* Exchanges a row's variable, which goes to `bound`, with a column's. Returns the rows changed. */
VECTORISED static int32_t pivot(Tableau *tableau, int32_t row, int32_t column, float bound) {
    const int32_t width = padded_width(tableau->columns);
    float *source = tableau_row(tableau, row);
    LpVariable leaving = tableau->basic[row];
    LpVariable entering = tableau->nonbasic[column];
    const float scale = -1 / source[column];
    const float step = (leaving.value - bound) * scale;
    leaving.value = bound;
    for (int32_t i = 0; i < width; i += VECTOR_WIDTH) {
        const Vector entry = *(Vector *)(source + i) * scale;
        *(Vector *)(source + i) = (Vector)((VectorMask)entry & (entry * entry > NOISE * NOISE));
    }
    /* One less, so that adding a multiple also takes away what the column held. */
    source[column] = -scale * inwards(leaving) - 1;
    int32_t changed = 0;
    for (int32_t i = 0; i < tableau->rows; i++) {
        float *target = tableau_row(tableau, i);
        const float factor = target[column];
        if (fabsf(factor) < NOISE || i == row)
            continue;
        tableau->norms[i] = add_multiple(target, source, factor, width);
        tableau->basic[i].value += factor * step;
        changed++;
    }
    const float cost = tableau->reduced[column] > 0 ? tableau->reduced[column] : 0;
    tableau->reduced[column] = cost;
    add_multiple(tableau->reduced, source, cost, width);
    tableau->objective += cost * step;
    source[column] += 1;
    tableau->norms[row] = add_multiple(source, source, inwards(entering) - 1, width);
    entering.value += inwards(entering) * step;
    tableau->basic[row] = entering;
    tableau->nonbasic[column] = leaving;
    tableau->movable[column] = leaving.low < leaving.high ? 1.0F : 0.0F;
    return changed;
}

/* Moves the dual solution along a row until the objective is `goal`, without the pivot. The row's
 * own variable takes a column of the padding, for the sake of its multiplier. */
static void cut_off(Tableau *tableau, int32_t row, float bound, float goal) {
    LpVariable leaving = tableau->basic[row];
    const float multiplier = (goal - tableau->objective) / (bound - leaving.value);
    add_multiple(tableau->reduced, tableau_row(tableau, row), -multiplier,
                 padded_width(tableau->columns));
    leaving.value = bound;
    tableau->reduced[tableau->columns] = multiplier * inwards(leaving);
    tableau->nonbasic[tableau->columns++] = leaving;
    tableau->objective = goal;
}

LpStatus tableau_optimise(Tableau *tableau, float cutoff, int32_t *pivots, Budget *budget) {
    for (int32_t row; (row = choose_row(tableau)) != NO_INDEX;) {
        const LpVariable leaving = tableau->basic[row];
        const float bound = leaving.value < leaving.low ? leaving.low : leaving.high;
        const float *entries = tableau_row(tableau, row);
        const int32_t column = choose_column(tableau, entries, bound > leaving.value ? 1 : -1);
        const float gain = column == NO_INDEX ? 2 + fmaxf(0, cutoff - tableau->objective)
                                              : tableau->reduced[column] * (bound - leaving.value) /
                                                    entries[column];
        if (tableau->objective + gain > cutoff) {
            cut_off(tableau, row, bound, tableau->objective + gain);
            return LP_CUT_OFF;
        }
        if (--*pivots < 0)
            return LP_UNFINISHED;
        const int32_t changed = pivot(tableau, row, column, bound);
        if (!budget_spend(budget,
                          (int64_t)(changed + 32) * (tableau->columns + 16) / ENTRIES_PER_TICK))
            return LP_UNFINISHED;
    }
    return LP_OPTIMAL;
}
