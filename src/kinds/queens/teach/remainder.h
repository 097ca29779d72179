/* What is left to cover at one moment of the reasoning, in the terms of search/bounds.h. */
#pragma once

#include "kinds/queens/search/bounds.h"
#include "solve/propagator.h"

typedef struct {
    const Bitboard *board; /* for its graph alone */
    const Propagator *state;
    Coverage now;
    int32_t uncovered; /* how many cells are */
    int32_t standing;  /* pieces */
} Remainder;

/* Uncovered cells that each need a piece of their own. */
typedef struct {
    SiteList cells;
    uint64_t places[MOST_WORDS]; /* the free cells that cover one */
} Packing;

Remainder remainder_new(const Bitboard *board, const Propagator *state);
void remainder_rank(const Remainder *rest, GainRanking *ranking);
/* The caller frees its cells. */
Packing remainder_pack(const Remainder *rest);
/* Appends a few uncovered cells that the last piece can cover only from where it covers all. */
void remainder_add_witnesses(const Remainder *rest, SiteList *witnesses);
void remainder_add_cells(const Remainder *rest, const uint64_t *set, SiteList *cells);

/* "two queens". */
void say_pieces(const Remainder *rest, int32_t count, Text *out);
/* "No queen can cover two of a1, c4 and h8". */
void say_packing(const Remainder *rest, const Packing *packing, Text *out);
