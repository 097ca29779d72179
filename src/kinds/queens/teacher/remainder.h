/* What is left to cover at one moment of the reasoning, in the terms of engines/bounds.h. */
#pragma once

#include "kinds/queens/engines/bounds.h"
#include "solve/hint/pattern.h"

typedef struct {
    const Bitboard *board; /* for its graph alone */
    const Propagator *state;
    Coverage now;
    int32_t uncovered; /* how many cells are */
    int32_t standing;  /* pieces */
} CoverRemainder;

/* Clues and uncovered cells, no two of which one piece can serve. */
typedef struct {
    SiteList clues;
    SiteList cells;
    int32_t pieces;              /* that they need in all */
    uint64_t places[MOST_WORDS]; /* the free cells that serve one */
} CellPacking;

CoverRemainder remainder_new(const Bitboard *board, const Propagator *state);
void remainder_rank(const CoverRemainder *rest, GainRanking *ranking);
/* Stops once it needs `enough` pieces. */
CellPacking remainder_pack(const CoverRemainder *rest, int32_t enough);
void packing_add_sites(const CellPacking *packing, SiteList *sites);
void packing_free(CellPacking *packing);
/* Appends a few uncovered cells that the last piece can cover only from where it covers all. */
void remainder_add_witnesses(const CoverRemainder *rest, SiteList *witnesses);
void remainder_add_cells(const CoverRemainder *rest, const uint64_t *set, SiteList *cells);

/* "a1, b2 or c3". */
void say_either(const Grid *cells, const SiteList *places, Text *out);
/* Adds to its text the cells that it settles. */
void say_settled(const View *view, Insight *insight);
/* "two queens". */
void say_pieces(const CoverRemainder *rest, int32_t count, Text *out);
/* "No queen can cover two of a1, c4 and h8". */
void say_packing(const CoverRemainder *rest, const CellPacking *packing, Text *out);
