/* The puzzle's own file, the draft that saves itself, and leaving. */
#pragma once

#include "tui/edit/editor.h"

bool editor_is_unsaved(const Editor *editor);
/* For a puzzle just read from this file. Offers the draft that an earlier editor left of it. */
void editor_adopt_file(Editor *editor, const char *path);
void editor_save(void *self, int32_t under_new_name);
/* Brings the draft up to date, or removes it if all is saved. */
bool editor_keep_draft(Editor *editor, Error *error);
bool editor_may_close(void *self, bool quitting);
