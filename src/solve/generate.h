/* Makes new puzzles. A seed gives the same puzzle on any machine, with any number of threads. */
#pragma once

#include "core/kind.h"
#include "solve/control.h"

typedef struct {
    const Puzzle *pattern; /* the kind, the size, the goal and the kind's keys */
    Difficulty difficulty; /* DIFFICULTY_UNKNOWN leaves it to the kind */
    uint64_t seed;
    int32_t number; /* which of the seed's puzzles, from 0 */
} Recipe;

typedef enum {
    MADE_PUZZLE,
    MADE_NOTHING, /* the error says why this size, or these keys, cannot have what was asked */
    MADE_STOPPED,
} Made;

struct Maker {
    Made (*make)(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error);
};

/* Takes over the puzzle. Returns false to end the batch. */
typedef bool (*PuzzleVisitor)(void *context, Puzzle *puzzle);

/* Fills `puzzle`, with its difficulty, only on MADE_PUZZLE. */
Made generate_puzzle(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error);
/* Makes `count` different puzzles on all threads, and visits them in order, one at a time. */
Made generate_batch(const Recipe *recipe, int32_t count, Control *control, PuzzleVisitor visit,
                    void *context, Error *error);
