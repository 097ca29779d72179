/* Text to read, which scrolls if it is long. Lines are wrapped; one that begins "# " is a heading,
 * "- " a list item, and in one with a tab, the part before the tab is a key. */
#pragma once

#include "tui/app/app.h"

void show_text(App *app, const char *title, const char *text);
