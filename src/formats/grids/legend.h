/* What each symbol of a foreign grid means. People write a wall, a blank or a piece in many ways,
 * and use one symbol for several, so each is decided from the whole grid. */
#pragma once

#include "formats/grids/table.h"
#include "formats/reader.h"

#define ASK_FOR_TYPE "give its type with --type"

/* Could this symbol stand in some grid? */
bool legend_knows(char field);
/* The kind that the symbols point to; NULL if they leave it open. */
const Kind *legend_guess_kind(const Table *table);
/* Starts a game on a table whose rows are of one length. Warns of a reading that is only likely. */
bool legend_read(const Table *table, const Kind *kind, Reading *reading, Game *game, Error *error);
