/* The steps of any kind that has a model: inferences, then patterns, suppositions and guesses. */
#pragma once

#include "solve/hint/teacher.h"

extern const Explainer MODEL_EXPLAINER;
