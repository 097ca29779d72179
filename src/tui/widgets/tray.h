/* What the player has to place. */
#pragma once

#include "core/hand.h"
#include "tui/app/app.h"
#include "tui/widgets/panel.h"

/* The pieces or stones with how many are left, `chosen` (or NO_TOOL) picked out. It leaves out
 * those that the puzzle does not give, and marks each of the others as the item of its index. */
void tray_draw(App *app, Panel *panel, const Tray *tray, int32_t chosen);
