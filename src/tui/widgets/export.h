/* Asks for a format, what to include and a file name, and writes the file. */
#pragma once

#include "core/puzzle.h"
#include "tui/app/app.h"

/* Copies the puzzle. */
void export_open(App *app, const Puzzle *puzzle);
