/* A step of reasoning as JSON and as text, for `hint` and `explain`. */
#pragma once

#include "cli/task.h"
#include "solve/step.h"

/* Adds the step's fields to an open object. */
void json_step(Json *json, const Task *task, const Step *step);
/* The reason, a supposition's chain and the move. Lines after the first are indented. */
void text_add_step(Text *text, const Task *task, const Step *step, int32_t indent);

static inline bool wants_notes(const Task *task) {
    return has_option(task->settings, OPTION_NOTES);
}
