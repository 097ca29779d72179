/* The dialogs for all that is not drawn: captions, the goal and the kind's keys. */
#pragma once

#include "tui/edit/editor.h"

bool editor_has_own_keys(const void *self);

void editor_ask_own_keys(void *self);
void editor_ask_goal(void *self);
void editor_ask_title(void *self);
void editor_ask_author(void *self);
