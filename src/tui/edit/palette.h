/* What the designer draws with, or how many of each piece or stone the puzzle gives. */
#pragma once

#include "tui/edit/editor.h"

void editor_draw_palette(Editor *editor, Panel *panel);
