/* The dialogs that write a file. */
#pragma once

#include "tui/app/app.h"

/* Asks for a file name, and before it replaces a file. Takes over the contents. The name it
 * suggests comes from the puzzle's title. `remark` goes before the question, and is empty or ends
 * with a space. */
void save_as(App *app, const Puzzle *puzzle, const char *extension, const char *remark,
             Text *contents);
/* Asks first for a format, and what to include. Copies the puzzle. */
void export_open(App *app, const Puzzle *puzzle);
