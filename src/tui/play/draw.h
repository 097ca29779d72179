/* Draws the play screen: the board with all that is lit on it, the sidebar and the keys. */
#pragma once

#include "tui/play/state.h"
#include "tui/widgets/keyline.h"

#define WIN_ANIMATION_SECONDS 1.2
#define WIN_ANIMATION_FRAME 0.04

void play_draw(void *self, Canvas screen);

/* These two are its parts. */
void sidebar_draw(const Play *play, Panel *panel);
void key_bar_fill(const Play *play, KeyLine *keys);
