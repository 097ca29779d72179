/* Puts one queen in each of some rows, none attacking another. */
#pragma once

#include "kinds/queens/search/hunt.h"
#include "kinds/queens/search/lines.h"

typedef struct {
    uint64_t rows;
    uint64_t columns;        /* where the queens may go */
    uint64_t owed[SLOPES];   /* diagonals that must get one */
    uint64_t barred[SLOPES]; /* diagonals that must not */
    int32_t weight;          /* of each completion */
} Seating;

void seat_queens(const Lines *lines, const Seating *seating, Hunter *hunter);

/* An Engine for completions with a queen in every row, which cover the board whatever else they do.
 * Its plan is the Lines. */
void search_full_rows(const void *plan, Share share, Hunter *hunter);
