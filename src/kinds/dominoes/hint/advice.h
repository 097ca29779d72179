/* Which stone to lay next, and how hard that is to see. It depends on the pips alone. */
#pragma once

#include "kinds/dominoes/multigraph.h"
#include "solve/control.h"

/* Why a stone cannot come next, plainest first. */
typedef enum {
    TRAP_NONE,
    TRAP_DEAD_END, /* nothing matches its far pips */
    TRAP_DOUBLE,   /* it leaves a double behind for good */
    TRAP_BRIDGE,   /* there is no way back to too many stones */
    TRAP_ODD,      /* too many odd pips lie beyond it */
    TRAP_SPARE,    /* the odd pips beyond it share too few stones that could stay out */
    TRAP_HIDDEN,   /* only search shows it */
    TRAP_COUNT,
} Trap;

typedef enum {
    /* For the first stone. */
    BASIS_RING,      /* no pips are odd */
    BASIS_LONE_HALF, /* two are, and one of them shows just once */
    BASIS_ODD_ENDS,  /* two are */
    BASIS_ODD_PIPS,  /* more are, and one stone for each further pair stays out */
    BASIS_LEFT_OUT,  /* more than that must stay out */
    /* For any. */
    BASIS_DOUBLE,
    BASIS_TRAPS, /* the others, if any, are traps */
} Basis;

typedef struct {
    const Multigraph *left; /* these three are the question */
    int32_t pips;           /* of the open end, or NO_PIPS */
    int32_t need;           /* more stones: at least 1, and possible */

    Stone stone;
    Basis basis;
    Difficulty difficulty;
    int32_t good;             /* how many sorts, each way round, would do */
    PipSet traps[TRAP_COUNT]; /* of the stones with the same near pips: the far pips, by trap */
    Trap hardest;             /* of those */
} Advice;

/* Keeps the pointer. */
Advice advise(const Multigraph *left, int32_t pips, int32_t need);
/* For a stone that is among those left, where `need` more are wanted. */
Trap find_trap(const Multigraph *left, Stone stone, int32_t need);

typedef struct {
    Difficulty hardest;
    int32_t steps;
} Grade;

/* Follows the advice towards a whole chain, until it is harder than `limit` or is stopped. */
Grade grade_stones(Multigraph graph, int32_t need, Difficulty limit, Control *control);

/* The reason, in a sentence or two. Returns the rule's name. */
const char *say_advice(const Advice *advice, Text *out);
/* What is wrong with the stone, to follow its name: "is a dead end: no other stone shows a 4." */
void say_trap(const Multigraph *left, Stone stone, int32_t need, Text *out);
