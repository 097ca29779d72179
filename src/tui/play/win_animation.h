/* The colours that sweep over the board at a win. */
#pragma once

#include "tui/view/view.h"

#define WIN_ANIMATION_SECONDS 1.2
#define WIN_ANIMATION_FRAME 0.04

/* Paints the picture that is due so many seconds after the win. */
void win_animation_paint(double seconds, const GridView *view, Scene *scene);
