/* The linear relaxation of a node of the search: variables may lie between 0 and 1. Its tableau has
 * no column for what is settled, and a row for a constraint only while that is nearly violated. */
#pragma once

#include "solve/linear/integer_program.h"
#include "solve/linear/tableau.h"
#include "solve/propagator.h"

/* Zeroed, it is ready for use, and can be used again. */
typedef struct {
    Tableau tableau;
    IntList live; /* the constraints that could still be broken */
} Relaxation;

/* What one thread's relaxations share. */
typedef struct {
    const IntegerProgram *program;
    Propagator *state;
    Control *control;
    Budget budget;
    float *levels;   /* by literal: how far it holds in the latest optimum */
    int32_t *places; /* by variable: scratch */
} Relaxer;

/* These two return false if memory is short. */
bool relaxation_start(Relaxer *relaxer, Relaxation *relaxation);
bool relaxation_copy(Relaxer *relaxer, const Relaxation *from, Relaxation *to);
/* Takes in what has been settled since it was made or last updated. */
void relaxation_update(Relaxer *relaxer, Relaxation *relaxation);
void relaxation_free(Relaxer *relaxer, Relaxation *relaxation);

/* Sets the levels, unless it is cut off; then it is of no further use. */
LpStatus relaxation_solve(Relaxer *relaxer, Relaxation *relaxation, float cutoff);
