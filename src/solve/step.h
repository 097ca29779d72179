/* One step of reasoning, as a person would follow it. */
#pragma once

#include "core/goal.h"
#include "core/move.h"

typedef enum {
    STEP_DEDUCTION,   /* by a named rule */
    STEP_SUPPOSITION, /* the opposite leads to a contradiction */
    STEP_GUESS,       /* found by search */
    STEP_MISTAKE,     /* the position cannot be completed; the move takes back what is wrong */
    STEP_DONE,
} StepKind;

typedef struct Step Step;
typedef LIST(Step) StepList;

struct Step {
    StepKind kind;
    const char *rule; /* a short stable name: "clue-full" */
    Difficulty difficulty;
    char *where; /* where to look, giving nothing away: "Look at the 3 at c4." May be NULL. */
    SiteList focus;
    char *text; /* the reason, in a sentence or two */
    SiteList because;
    Move move;
    Move excludes; /* with notes: the pieces that it rules out, each as the `after` of its cell */
    char piece;    /* the symbol of the one sort of piece that it is about, or 0 */
    /* A supposition's: what is supposed, each consequence, and last the contradiction. Their moves
     * apply one after another to the position before this step. */
    StepList chain;
};

void step_free(Step *step);
void steps_free(StepList *steps);
const char *step_kind_name(StepKind kind);
