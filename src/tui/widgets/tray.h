/* What the player has to place. */
#pragma once

#include "core/hand.h"
#include "tui/widgets/panel.h"

/* The pieces or stones with how many are left, `chosen` (or NO_TOOL) picked out. If `areas` is not
 * NULL, it receives where on the screen each tool is, for the mouse. */
void tray_draw(Panel *panel, const Tray *tray, int32_t chosen, Rect areas[TRAY_CAPACITY]);
