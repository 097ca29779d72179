/* The edit screen's picture. */
#pragma once

#include "tui/edit/editor.h"

void editor_draw(void *self, Canvas screen);
