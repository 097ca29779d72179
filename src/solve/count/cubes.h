/* Cuts a position into fuller ones, so that each of its completions completes just one of them, and
 * deals those out to the parts. How it cuts depends on nothing but the puzzle and the parts. */
#pragma once

#include "solve/count.h"
#include "solve/parallel.h"

/* `fraction` is of the part, before this position. Returns false to end the dealing. */
typedef bool (*CubeVisitor)(void *context, const Puzzle *cube, double fraction);

/* Visits one part's positions. False if stopped, or if the visitor ended it. */
bool deal_cubes(const Puzzle *puzzle, Part part, Control *control, CubeVisitor visit,
                void *context);
