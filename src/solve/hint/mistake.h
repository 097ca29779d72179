/* The step for a position that cannot be completed. */
#pragma once

#include "solve/hint/aim.h"
#include "solve/step.h"

/* `reached` is the aim's puzzle after the steps told so far. False if stopped first. */
bool find_mistake(Aim *aim, const Puzzle *reached, Step *step);
