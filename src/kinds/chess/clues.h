/* A clue is a wall with exactly so many pieces orthogonally beside it. */
#pragma once

#include "core/scene.h"
#include "kinds/symbols.h"
#include "solve/hint/pattern.h"

extern const Rule CLUE_RULE;

/* The cells beside one that are no walls, clockwise. */
Neighbours floor_beside(const Grid *cells, int32_t cell);
int32_t pieces_beside(const Grid *position, int32_t cell, char piece);
/* Call it once the covered cells are shaded. */
void dim_satisfied_clues(const Grid *position, char piece, Scene *scene);

/* For a kind's build_model(): a variable for each cell that is no wall, which the goal counts. */
void add_piece_variables(const Grid *board, char piece, Model *model);
void add_clue_constraints(const Grid *board, char piece, Model *model);

static inline Literal piece_literal(const Model *model, int32_t cell) {
    return literal_true(model->first_variable[cell + 1] - 1);
}

/* For Teacher.word: names the step, and gives a sentence for say_template(), or NULL where the
 * rule's own serves. */
const char *clue_sentence(const View *view, const Constraint *clue, Finding finding,
                          Insight *insight);
