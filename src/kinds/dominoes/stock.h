/* Stones as a graph: the pips are its vertices and each stone is an edge, so a chain is a trail. */
#pragma once

#include "kinds/dominoes/stones.h"

/* Bit 1 << pips. */
typedef uint32_t PipSet;

typedef struct {
    int32_t of[PIPS][PIPS]; /* symmetric; a double counts once */
    int32_t total;
} Stock;

static inline PipSet only(int32_t pips) {
    return 1U << pips;
}

static inline bool set_has(PipSet set, int32_t pips) {
    return (set & only(pips)) != 0;
}

static inline int32_t set_size(PipSet set) {
    return __builtin_popcount(set);
}

/* The set must not be empty. */
static inline int32_t set_lowest(PipSet set) {
    return __builtin_ctz(set);
}

static inline void stock_add(Stock *stock, Stone stone, int32_t copies) {
    stock->of[stone.near][stone.far] += copies;
    stock->of[stone.far][stone.near] = stock->of[stone.near][stone.far];
    stock->total += copies;
}

static inline int32_t stock_copies(const Stock *stock, Stone stone) {
    return stock->of[stone.near][stone.far];
}

Stock stock_of(const Puzzle *puzzle);
Stock stock_without(const Stock *stock, Stone stone);
/* The far pips of the stones that match these. */
PipSet stock_matches(const Stock *stock, int32_t pips);
/* How many halves show these pips. */
int32_t stock_halves(const Stock *stock, int32_t pips);
/* The pips that any half shows. */
PipSet stock_shown(const Stock *stock);
/* The pips that an odd number of halves show. */
PipSet stock_odd(const Stock *stock);
/* The pips that stones lead to from these, which are among them. */
PipSet stock_reach(const Stock *stock, int32_t pips);
/* The stones with both halves in the set. */
Stock stock_within(const Stock *stock, PipSet set);
