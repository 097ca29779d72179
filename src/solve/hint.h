/* The next step from a position, and every step to the end. Under a fewest or most goal, a step
 * holds in every best solution of the whole puzzle, and a move that leads to none is a mistake. */
#pragma once

#include "core/kind.h"
#include "solve/hint/pattern.h"
#include "solve/solve.h"
#include "solve/step.h"

/* Takes over the step. Returns false to end the explanation. */
typedef bool (*StepVisitor)(void *context, Step *step);

typedef struct {
    Outcome outcome;       /* OUTCOME_STOPPED also if the visitor ended it */
    Difficulty difficulty; /* of the hardest step; unknown unless solved */
} Explanation;

typedef enum {
    COURSE_HINT,    /* one step, for a player who is waiting */
    COURSE_EXPLAIN, /* every step */
    COURSE_GRADE,   /* only each step's kind and difficulty; it may leap to the end */
} CourseUse;

/* Gives the steps from a position to the end, one after another. */
typedef struct {
    /* The puzzle and the control outlive the course. */
    void *(*begin)(const Puzzle *puzzle, CourseUse use, Control *control);
    /* Not called after STEP_DONE or STEP_MISTAKE. False if stopped. */
    bool (*next)(void *course, Step *step);
    void (*end)(void *course);
} Tutor;

/* What a kind adds to the general reasoning. Any of it may be left out. */
struct Teacher {
    const Pattern *patterns; /* simplest first */
    int32_t pattern_count;
    /* Tables for the patterns, which find them in View.notes. */
    void *(*study)(const Puzzle *puzzle, const Model *model);
    void (*forget)(void *notes);
    /* True if a bound shows that no solution is left, which ends a supposition. Gives `rule`,
     * `text` ("The two queens left cannot cover 31 cells.") and `because`; settles nothing. */
    bool (*refutes)(const View *view, Insight *insight);
    /* Words a finding better than its Rule's sentence can, or returns false. `cells` are as the
     * Finding says; the insight arrives with all but its text, and any of that may be changed. */
    bool (*word)(const View *view, const Constraint *constraint, Finding finding,
                 const SiteList *cells, Insight *insight);

    const Tutor *tutor; /* in place of all the above, for a kind without a model */
};

static inline Difficulty harder(Difficulty a, Difficulty b) {
    return a > b ? a : b;
}

/* The simplest step there is. False if stopped first. */
bool find_hint(const Puzzle *puzzle, Control *control, Step *step);
/* Gives each step as it is found; the last is STEP_DONE or STEP_MISTAKE. With a NULL visitor it
 * only grades. */
Explanation explain_puzzle(const Puzzle *puzzle, Control *control, StepVisitor visit,
                           void *context);
