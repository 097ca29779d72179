/* The chain on the board. Each half is one symbol of the position, which gives its pips and the
 * way to the next half: a-g lead right, h-n down, o-u left and C-I up, and S-Y end the chain.
 * Saved games hold these symbols, so they must never change. */
#pragma once

#include "core/move.h"
#include "kinds/dominoes/multigraph.h"

#define NOWHERE DIRECTION_COUNT

typedef struct {
    int32_t pips;    /* NO_PIPS if the symbol is no half */
    Direction leads; /* NOWHERE at the open end */
} Half;

/* Any position has one, however its symbols lie. */
typedef struct {
    const Grid *position;
    IntList cells;  /* two to a stone, in order */
    IntList strays; /* halves that are no part of it */
} Chain;

/* Where a stone lies. */
typedef struct {
    int32_t near;
    int32_t far;
} StonePlace;

Half half_of(char symbol);
/* The symbol for a half on `from` that leads to its neighbour `to`; or nowhere, for NO_CELL. */
char half_leading(const Grid *position, int32_t from, int32_t to, int32_t pips);
/* The two cells are neighbours. */
Direction direction_between(const Grid *grid, int32_t from, int32_t to);

enum { MOST_PLACES = 12 };

typedef struct {
    StonePlace at[MOST_PLACES];
    int32_t count;
} StonePlaces;

static inline bool cell_is_free(const Grid *position, int32_t cell) {
    return cell != NO_CELL && position->at[cell] == SYMBOL_EMPTY;
}

/* Every free place for a stone whose near half lies beside the open end, clockwise. */
StonePlaces places_after(const Grid *position, int32_t end);

/* Keeps the pointer. */
Chain chain_read(const Grid *position);
/* The pieces of chain that begin on these cells, one after another. */
Chain chain_read_from(const Grid *position, const IntList *starts);
/* Does the stone before lead to this one? */
bool chain_is_joined(const Chain *chain, int32_t index);
void chain_free(Chain *chain);
Stone chain_stone(const Chain *chain, int32_t index);
StonePlace chain_place(const Chain *chain, int32_t index);
/* The stones of the puzzle that are not among the chain's first `stones`. Where the chain takes
 * too many, the number is negative. */
Multigraph chain_leftovers(const Chain *chain, const Puzzle *puzzle, int32_t stones);
/* How many stones come before the first one that breaks a rule. */
int32_t chain_sound_length(const Chain *chain, const Puzzle *puzzle);

static inline int32_t chain_length(const Chain *chain) {
    return chain->cells.count / 2;
}

/* NO_CELL if there is no chain yet. */
static inline int32_t chain_end(const Chain *chain) {
    return chain->cells.count > 0 ? chain->cells.at[chain->cells.count - 1] : NO_CELL;
}

/* NO_PIPS for NO_CELL. */
int32_t pips_at(const Grid *position, int32_t cell);
/* The half that this one leads to, and the one that leads to it; or NO_CELL. */
int32_t next_half(const Grid *position, int32_t cell);
int32_t previous_half(const Grid *position, int32_t cell);
/* Where the halves lead from this one; on a loop, any of its own. */
int32_t last_half(const Grid *position, int32_t cell);
/* The first half that no other leads to, or NO_CELL. */
int32_t chain_start(const Grid *position);
int32_t count_halves(const Grid *position);
/* Makes the piece of chain that begins on this cell run the other way. */
void reverse_chain(Grid *position, int32_t first);
/* Makes the half on `from` lead to `to`, or nowhere. Does nothing if `from` is NO_CELL. */
void lead_half(Grid *position, int32_t from, int32_t to);
/* Adds a half beside the open `end`, or the first one if that is NO_CELL. */
void put_half(Grid *position, int32_t end, int32_t cell, int32_t pips);
/* Appends the changes that lay a stone after the open `end`. */
void move_lay(Move *move, const Grid *position, int32_t end, StonePlace place, Stone stone);
/* Appends the changes that leave only the chain's first `stones`, and no strays. */
void move_take_back(Move *move, const Chain *chain, int32_t stones);
