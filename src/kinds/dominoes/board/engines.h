/* The engine for boards with a model. */
#pragma once

#include "solve/engine.h"
#include "solve/hint/pattern.h"

#define NEEDS_BOARD_MODEL "walls or printed pips, on a board of 4096 cells at most"

/* Backtracking on the solver's model. */
extern const Engine PROPAGATION_ENGINE;

/* A Solver's `prunes`: is there too little room, or can the cells that must be covered no longer be
 * linked to each other? */
bool dominoes_prunes(const View *view, int32_t fewest, int32_t most, Insight *insight);
