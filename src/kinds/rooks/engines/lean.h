/* The rules of rook placement in a number of literals linear in the board. Each segment has a
 * helper variable, "it holds no rook", and no two segments that cross may both be empty. */
#pragma once

#include "solve/model.h"

void rooks_build_lean_model(const Puzzle *puzzle, Model *model);
