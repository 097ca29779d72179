/* The dialogs for all that is not drawn: captions, the goal and the kind's keys. */
#pragma once

#include "tui/edit/editor.h"

typedef enum { DETAIL_TITLE, DETAIL_AUTHOR, DETAIL_GOAL, DETAIL_OWN_KEYS } Detail;
bool editor_has_own_keys(const void *self);
void editor_ask_detail(void *self, int32_t detail);
