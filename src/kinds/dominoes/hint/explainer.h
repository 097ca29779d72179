/* Hints for one chain that grows from its end, where the board has no model. */
#pragma once

#include "solve/hint/teacher.h"

extern const Explainer CHAIN_EXPLAINER;
