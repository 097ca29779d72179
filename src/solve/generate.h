/* Makes new puzzles. A seed gives the same puzzle on any machine, with any number of threads. */
#pragma once

#include "solve/generate/maker.h"

/* Takes over the puzzle. Returns false to end the batch. */
typedef bool (*PuzzleVisitor)(void *context, Puzzle *puzzle);

/* Fills `puzzle`, with its difficulty, only on MADE_PUZZLE. */
Made generate_puzzle(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error);
/* Makes `count` different puzzles on all threads, and visits them in order, one at a time. */
Made generate_batch(const Recipe *recipe, int32_t count, Control *control, PuzzleVisitor visit,
                    void *context, Error *error);
