/* Arithmetic on the 256 colours. Only those past the first 16, which each terminal chooses for
 * itself, have a known value. */
#pragma once

#include "tui/look/theme.h"

bool colour_is_known(Colour colour);
/* The known colour nearest to a mixture that has `percent` of `to`. */
Colour colour_blend(Colour from, Colour to, int32_t percent);
/* The square of their distance in red, green and blue; huge if either is unknown. */
int32_t colour_distance(Colour a, Colour b);
/* The contrast ratio of WCAG 2, from 1 to 21. Both are known. */
double colour_contrast(Colour a, Colour b);
/* `ink`, moved towards black or white as far as a contrast of 4.5 on `paper` needs. */
Colour colour_legible(Colour ink, Colour paper);

bool theme_can_fade(const Theme *theme);
/* Greys, for what lies behind a dialog. */
Style style_faded(const Theme *theme, Style style);
