/* What a kind gives the hints: patterns and wording for its model, or steps of its own. */
#pragma once

#include "core/kind.h"
#include "solve/control.h"
#include "solve/hint/pattern.h"
#include "solve/step.h"

typedef enum {
    FOR_HINT,    /* one step, for a player who is waiting */
    FOR_EXPLAIN, /* every step */
    FOR_GRADE,   /* only each step's kind and difficulty; it may leap to the end */
} StepUse;

/* Gives the steps from a position to the end, one after another. */
typedef struct {
    /* The puzzle and the control outlive what it returns, which is the `context` of the others.
     * Steps are to heed and change the notes just if the puzzle's `notes` is not NULL. */
    void *(*begin)(const Puzzle *puzzle, StepUse use, Control *control);
    /* Not called after STEP_DONE or STEP_MISTAKE. False if stopped. */
    bool (*next)(void *context, Step *step);
    void (*end)(void *context);
} Explainer;

/* What a kind adds to the general reasoning. Any of it may be left out. */
struct Teacher {
    const Pattern *patterns; /* simplest first */
    int32_t pattern_count;
    /* Tables for the patterns, which find them in View.tables. */
    void *(*build_tables)(const Puzzle *puzzle, const Model *model);
    void (*free_tables)(void *tables);
    /* True if a bound shows that no solution is left, which ends a supposition. Gives `rule`,
     * `text` ("The two queens left cannot cover 31 cells.") and `because`; settles nothing. */
    bool (*refutes)(const View *view, Insight *insight);
    /* By how many steps a supposition that leads to a piece may be longer than one that leads
     * nowhere, and still come first. NULL: by none. */
    int32_t (*detour)(const View *view);
    /* Words a finding better than its Rule's sentence can, or returns false. `cells` are as the
     * Finding says; the insight arrives with all but its text, and any of that may be changed. */
    bool (*word)(const View *view, const Constraint *constraint, Finding finding,
                 const SiteList *cells, Insight *insight);
    /* The bits of its cell's note (puzzle_note()) that record a literal; 0 if no note can. */
    uint8_t (*note_bits)(const Model *model, Literal literal);

    /* Chooses steps of the kind's own, which a puzzle without a model needs. NULL: MODEL_EXPLAINER.
     */
    const Explainer *(*explainer_for)(const Puzzle *puzzle);
};

static inline Difficulty harder(Difficulty a, Difficulty b) {
    return a > b ? a : b;
}
