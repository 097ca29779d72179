/* A model as a 0-1 integer program: make as few of the costly literals hold as can be. */
#pragma once

#include "solve/model.h"

typedef struct {
    Model model;  /* its objective is the costly literals, so model_pieces() gives the cost */
    bool *costly; /* by literal */
    /* For each symmetry but the identity: by literal, its image or NO_LITERAL. */
    LiteralList images;
} IntegerProgram;

/* Has the model's variables and solutions. For GOAL_MOST, a piece that is absent costs one. */
IntegerProgram integer_program_new(const Model *model, Goal goal);
void integer_program_free(IntegerProgram *program);
