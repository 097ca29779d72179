/* A step of reasoning as JSON and as text, for `hint` and `explain`. */
#pragma once

#include "core/kind.h"
#include "solve/step.h"

/* Adds the step's fields to an open object. */
void json_step(Json *json, const Puzzle *puzzle, const Step *step);
/* The reason, a supposition's chain and the move. Lines after the first are indented. */
void text_add_step(Text *text, const Puzzle *puzzle, const Step *step, int32_t indent);
