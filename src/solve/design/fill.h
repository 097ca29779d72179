/* Chooses the numbers of a layout's open clues so that it has one solution. Annealing finds most
 * fillings, and takes turns with a complete search, which finds the rest or proves that there is
 * none. The turns are counted in ticks, so a seed always gives the same filling. */
#pragma once

#include "solve/design/annealing.h"

typedef enum {
    FILL_STOPPED,
    FILL_FOUND,
    FILL_UNSOLVABLE, /* the layout has no solution at all */
    FILL_NO_UNIQUE,  /* proved: every filling has several solutions, or none */
    FILL_NO_WANTED,  /* proved: of those with one, none is wanted */
    FILL_GAVE_UP,
} FillOutcome;

typedef struct {
    SkillRange range; /* what annealing aims at */
    /* Is this puzzle, which has one solution, wanted? It may set its difficulty. NULL: any is. */
    bool (*is_wanted)(const void *context, Puzzle *filled, Control *control);
    const void *context;
    Random random;
    int64_t ticks; /* after which it gives up */
} FillOptions;

/* Sets `filled` only on FILL_FOUND. The layout's position is clear. */
FillOutcome fill_layout(const Puzzle *layout, FillOptions options, Control *control,
                        Puzzle *filled);
