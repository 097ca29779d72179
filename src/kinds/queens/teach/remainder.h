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
} CoverRemainder;

/* Uncovered cells that each need a piece of their own. */
typedef struct {
    SiteList cells;
    uint64_t places[MOST_WORDS]; /* the free cells that cover one */
} CellPacking;

CoverRemainder remainder_new(const Bitboard *board, const Propagator *state);
void remainder_rank(const CoverRemainder *rest, GainRanking *ranking);
/* The caller frees its cells. */
CellPacking remainder_pack(const CoverRemainder *rest);
/* Appends a few uncovered cells that the last piece can cover only from where it covers all. */
void remainder_add_witnesses(const CoverRemainder *rest, SiteList *witnesses);
void remainder_add_cells(const CoverRemainder *rest, const uint64_t *set, SiteList *cells);

/* "two queens". */
void say_pieces(const CoverRemainder *rest, int32_t count, Text *out);
/* "No queen can cover two of a1, c4 and h8". */
void say_packing(const CoverRemainder *rest, const CellPacking *packing, Text *out);
