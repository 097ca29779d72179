/* The step for a position that cannot be completed. */
#pragma once

#include "solve/hint/target.h"
#include "solve/step.h"

/* `reached` is the target's puzzle after the steps told so far. False if stopped first. */
bool find_mistake(Target *target, const Puzzle *reached, Step *step);
