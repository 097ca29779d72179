#pragma once

#include "core/puzzle.h"
#include "solve/control.h"
#include "solve/step.h"

/* For a position that cannot become a chain of exactly `target` stones. False if stopped. */
bool find_wrong_turn(const Puzzle *puzzle, int32_t target, Control *control, Step *step);
