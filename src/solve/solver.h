/* A kind's own ways of doing the solver's jobs. */
#pragma once

#include "solve/check.h"
#include "solve/count.h"
#include "solve/hint/pattern.h"
#include "solve/search/run.h"

/* The traced search of a puzzle that has no model. */
typedef struct {
    bool (*run)(SearchRun *run);  /* false if the Control stopped it */
    const char *const *summaries; /* by Heuristic: what it chooses */
} OwnSearch;

/* Any of it may be left out, except that a puzzle without a model needs engines for every job, and
 * the last two. */
struct Solver {
    /* The kind's table of engines (engine.h), in the order they are tried; ends with NULL. */
    const struct Engine *const *engines;

    /* For the general search: true if no completion of `state` has from `fewest` to `most` of
     * what the goal counts. Gives the insight's `text` and `because`. The view has no `by_site`,
     * and its puzzle keeps its own goal. */
    bool (*prunes)(const View *view, int32_t fewest, int32_t most, Insight *insight);

    /* For counting and SAT: the rules again, in fewer literals, with helper variables after the
     * cells' (model.h); the wires of a model with edges (strands.h). */
    void (*build_lean_model)(const Puzzle *puzzle, Model *model);
    int32_t *(*lay_wires)(const Puzzle *puzzle);
    /* An engine takes CLASSES_LINES wherever they differ from CLASSES_BOARD. */
    bool has_line_classes;

    /* Only for a puzzle without a model. */
    Report (*check)(const Puzzle *puzzle);
    const OwnSearch *search;
};

/* The smallest model of a puzzle, for the methods that explain nothing. */
static inline Model lean_model_new(const Puzzle *puzzle) {
    const Solver *solver = puzzle->kind->solver;
    return solver->build_lean_model != NULL ? model_built_by(solver->build_lean_model, puzzle)
                                            : model_new(puzzle);
}
