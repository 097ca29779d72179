/* Keeps the solver thread busy with the design, and acts on what it finds. */
#pragma once

#include "tui/edit/editor.h"

/* Posts the next stage if the solver thread is free. */
void editor_keep_analysing(Editor *editor);
/* Has the solver been at work for long enough to be seen? */
bool editor_is_busy(const void *self);
void editor_pause(void *self);
void editor_browse(void *self, int32_t change);
void editor_toggle_solution(void *self);
void editor_go_to_marked(void *self);
void editor_toggle_count(void *self);
void editor_toggle_path(void *self);
