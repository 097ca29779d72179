/* The step for a position that cannot be completed. */
#pragma once

#include "solve/hint/aim.h"
#include "solve/step.h"

/* False if stopped first. */
bool find_mistake(Aim *aim, Step *step);
