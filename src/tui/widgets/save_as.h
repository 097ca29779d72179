/* Asks for a file name, and before it replaces a file. */
#pragma once

#include "core/puzzle.h"
#include "tui/app/app.h"

/* Takes over the contents. The name it suggests comes from the puzzle's title. `remark` goes before
 * the question, and is empty or ends with a space. */
void save_as(App *app, const Puzzle *puzzle, const char *extension, const char *remark,
             Text *contents);
