/* Saving the puzzles that the user designs. */
#pragma once

#include "core/puzzle.h"

/* Sets `path` to an unused one among the user's own puzzles, named after the title:
 * ".../first-light.puzzle". Makes the folder. */
bool own_puzzle_path(const Puzzle *puzzle, Text *path, Error *error);
/* Writes a .puzzle file, as file_replace() does. The comment lines of the one it replaces move to
 * its top. */
bool puzzle_file_save(const char *path, const Puzzle *puzzle, Error *error);
/* Puts a collection among the user's own puzzles, unless it is there: a link to its file, or if
 * `path` is NULL a copy of its text. Sets `kept` to a path by which to read it. */
bool own_collection_keep(const char *path, const Text *text, Text *kept, Error *error);
