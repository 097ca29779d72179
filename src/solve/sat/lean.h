/* The smallest model of a puzzle, for the methods that explain nothing. */
#pragma once

#include "solve/model.h"

/* The kind's lean model if it has one, and else as model_new(). */
Model lean_model_new(const Puzzle *puzzle);
