/* Greys for what lies behind a dialog. */
#pragma once

#include "tui/look/theme.h"

bool theme_can_fade(const Theme *theme);
/* The colours drawn most of the way towards the theme's floor. */
Style style_faded(const Theme *theme, Style style);
