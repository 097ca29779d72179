/* Proof by contradiction (failed-literal probing). Consequences are drawn breadth first, so the
 * contradiction that is found is a near one, and the chain keeps only the steps that it rests on.
 */
#pragma once

#include "solve/hint/proof.h"

enum {
    BARE_CHAIN = 2,  /* the length of a supposition that breaks a rule by itself */
    SHORT_CHAIN = 5, /* the longest that grades as hard */
    ANY_CHAIN = INT32_MAX,
    /* For suppositions without nesting; only open boards use it up. */
    PLAIN_TICKS = 100 * TICKS_PER_MILLISECOND,
};

/* How far a supposition is followed. */
typedef struct {
    int32_t length;  /* as in an Argument */
    int32_t nesting; /* levels of further suppositions inside it */
} Reach;

/* If `supposed` leads to a contradiction, gives the argument that it is false. Draws on the
 * budget, and leaves the state as it was. */
bool refute(ProofState *proof, Literal supposed, Reach reach, Argument *argument);
/* The same for the position itself, whose consequences are all still pending. */
bool refute_position(ProofState *proof, Reach reach, Argument *argument);
/* The shortest nested supposition, of `length` at most, that the budget finds; `solution` shows
 * what not to try. */
bool find_nested(ProofState *proof, const Grid *solution, int32_t length, Argument *argument);
/* Is there neither budget nor time for another supposition? */
bool proof_is_spent(const ProofState *proof);
