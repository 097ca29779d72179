/* What is proved so far about a position, and the arguments that prove more. */
#pragma once

#include "solve/budget.h"
#include "solve/hint/teacher.h"

typedef enum { BY_INFERENCE, BY_PATTERN, BY_SUPPOSITION, BY_SEARCH } Ground;

typedef struct Argument Argument;
typedef LIST(Argument) ArgumentList;

/* A step of reasoning before it is put into words. */
struct Argument {
    Ground ground;
    Difficulty difficulty;
    Inference inference;    /* BY_INFERENCE */
    const Insight *insight; /* BY_PATTERN: lent until the next pattern is tried */
    const Pattern *pattern; /* BY_PATTERN: which, and where it was found */
    const Constraint *anchor;
    Literal literal;      /* BY_SUPPOSITION and BY_SEARCH: what holds */
    ArgumentList chain;   /* from the opposite of `literal` to a contradiction */
    int32_t length;       /* of a supposition in steps: itself, its whole chain, and the end */
    bool nests;           /* its chain holds another supposition */
    LiteralList premises; /* the earlier literals that a pattern or a supposition rests on */

    int32_t first; /* once taken: the places of the trail that it settled, `end` excluded */
    int32_t end;
    bool used; /* set by proof_trace() */
};

/* It points into itself, so it stays where proof_init() found it. */
typedef struct {
    Puzzle puzzle;
    Model model;
    Propagator state; /* defers all but the obvious */
    View view;
    const Teacher *teacher;
    Control *control;
    int64_t visits_left; /* for suppositions: see proof_allow() */

    void *tables;
    const Constraint **by_site;
    Insight bound;      /* the latest from Teacher.refutes */
    ArgumentList taken; /* under the suppositions in force */
    bool *needed;       /* by variable; all false outside proof_trace() */
} ProofState;

/* Builds the model. The position is not read until propagator_start(). */
void proof_init(ProofState *proof, const Puzzle *puzzle, Control *control);
void proof_free(ProofState *proof);

enum { PROOF_VISITS_PER_TICK = 10 };

/* Sets the budget for suppositions, which they spend in visits to a constraint. */
static inline void proof_allow(ProofState *proof, int64_t ticks) {
    proof->visits_left = PROOF_VISITS_PER_TICK * ticks;
}

/* Settles what the argument shows, and what obviously follows. False on a contradiction. */
bool proof_take(ProofState *proof, Argument *argument);
/* Makes what a taken argument settled show in the position, as far as a board can show it, and in
 * the notes if the puzzle has any. Gives the step its `move`, `excludes` and `piece`. */
void proof_show(ProofState *proof, const Argument *argument, Step *step);
/* The part of that which concerns the notes, for one literal. */
void proof_note(ProofState *proof, Literal literal, Step *step);
/* Is a rule broken, or does the kind's bound leave no solution? */
bool proof_is_refuted(ProofState *proof, bool worded);
/* Follows `causes` back through the trail to the place `base`, marks those of the `count` taken
 * arguments that they rest on, and leaves in `causes` what they need from before `base`. */
void proof_trace(ProofState *proof, Argument *arguments, int32_t count, int32_t base,
                 LiteralList *causes);

static inline bool literal_holds_in(const Model *model, Literal literal, const Grid *solution) {
    return model_literal_in(model, literal_variable(literal), solution) == literal;
}

void argument_free(Argument *argument);
/* Frees the arguments from `count` on. */
void arguments_shorten(ArgumentList *arguments, int32_t count);
