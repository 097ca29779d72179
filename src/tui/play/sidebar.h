/* The panel beside the board: how things stand, and beneath that, whatever there is to say. */
#pragma once

#include "tui/play/state.h"

void sidebar_draw(Play *play, Panel *panel);
