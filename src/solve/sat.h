/* Solving a model with CaDiCaL. For a series of questions, see sat/engine.h. */
#pragma once

#include "solve/sat/engine.h"

/* For any kind with a model, under any goal. */
Answer sat_solve(const Puzzle *puzzle, const SolveOptions *options, Control *control);

/* Appends the puzzle and its position as DIMACS CNF, with a map of the variables in comments.
 * Refuses a kind or a goal that has no such form, and fails if it is stopped. Keeps no clauses. */
bool sat_write_dimacs(const Puzzle *puzzle, Encoding encoding, Control *control, Text *out,
                      Error *error);
