/* Symmetry breaking during search. Once the branch "these decisions, then x" has been searched out,
 * a solution that holds the images of those decisions and of x is the image of one that the branch
 * accounted for. So wherever the images of the decisions hold, the image of x is denied.
 *
 * That loses no class: the branch found, or by induction had been shown, a member of every class
 * that meets it. And it finds no class twice: every earlier solution lies in such a branch off the
 * present path, so its images break one of these denials. */
#pragma once

#include "core/symmetry.h"
#include "solve/propagator.h"

typedef struct {
    Literal literal;
    bool searched; /* its branch is over; otherwise it is a decision in force */
} PathStep;

typedef struct {
    Literal *images[TRANSFORM_COUNT]; /* by variable, for each symmetry but the identity */
    int32_t count;
    LIST(PathStep) path;
} SymmetryBreaker;

/* Uses the symmetries of the puzzle and its position. A zeroed breaker denies nothing. */
SymmetryBreaker breaker_new(const Puzzle *puzzle, const Model *model);
void breaker_free(SymmetryBreaker *breaker);

void breaker_decide(SymmetryBreaker *breaker, Literal decision);
/* The branch of the latest decision in force is over. */
void breaker_backtrack(SymmetryBreaker *breaker);
/* Appends the unknown literals that must be denied. False if one that must be holds already. */
bool breaker_denials(const SymmetryBreaker *breaker, const Value *values, LiteralList *denied);
