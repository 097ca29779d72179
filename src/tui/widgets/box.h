/* The box that a dialog stands in. */
#pragma once

#include "tui/term/canvas.h"

/* Clears a box in the middle of the screen, and returns its inside: this size, or what fits. */
Canvas box_draw(Canvas screen, const char *title, int32_t width, int32_t height);
/* The same, with the rest of the screen faded. */
Canvas box_draw_over_faded(Canvas screen, const char *title, int32_t width, int32_t height);
