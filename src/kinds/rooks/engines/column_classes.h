/* A sweep for wide open boards. It passes the segments that run across, here called rows, one at a
 * time. The segments that run down, here columns, are pooled as soon as the rows still to come
 * cannot tell them apart; of a pool it remembers only how many hold a rook, and how many owe one
 * because they cross an empty row. */
#pragma once

#include "kinds/rooks/segments.h"
#include "solve/frontier/dp.h"

enum { NO_POOL = -1, NO_SLOT = -1 };

typedef struct {
    int32_t slot; /* of the state */
    int32_t needs;
    int32_t remaining; /* of its cells, after this one */
} ClueUse;

/* The columns that meet one row alike, and all later rows too. */
typedef struct {
    int32_t size;
    int32_t joins; /* the pool that they belong to next; or NO_POOL */
    int32_t rows_after;
    int32_t cell;  /* one of those where they meet the row */
    int32_t first; /* the pool of its row that is swept first */
    bool last;     /* of the row's pools */
    bool placeable;
    int32_t slot;
    ClueUse clues[DIRECTION_COUNT];
    int32_t clue_count;
} Pool;

typedef struct {
    Grid position; /* perhaps transposed */
    bool transposed;
    Segments segments;
    int32_t rooks;    /* placed already */
    LIST(Pool) all;   /* swept from the last to the first */
    int32_t *pool_of; /* by cell, or NO_POOL */
    int32_t slots;
    double cost; /* an estimate of the states in all layers */
} Pools;

/* Slots of so many bits, two counts in each, share a word. */
enum { SLOTS_PER_WORD = 3, COUNT_BITS = 10 };

/* False, with nothing to free, if the board is too crowded or too wide for it, or if the position
 * breaks a rule. */
bool pools_plan(const Grid *position, Pools *pools);
void pools_free(Pools *pools);

/* The pools must outlive it. Its pieces are the rooks still to be placed. */
Machine pools_machine(const Pools *pools);
/* The position that one of its examples stands for. */
Grid pools_solution(const Pools *pools, const mpz_t example);
