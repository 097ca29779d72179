/* Rooks among walls and clues, as a model with one variable for each open cell. Without clues a
 * solution is a maximal matching of the segments across with the segments down. */
#pragma once

#include "solve/model.h"

typedef struct {
    const Rule *attack;
    const Rule *cover;
} RookRules;

void build_rook_model(const Grid *board, RookRules rules, Model *model);
/* The same in four literals a cell. Each segment has a helper variable, "it holds no rook", and no
 * two segments that cross may both be empty. */
void build_lean_rook_model(const Puzzle *puzzle, Model *model);
