/* Rookery's own .puzzle file. A saved game is one with further keys (formats/history.h). */
#pragma once

#include "formats/document.h"
#include "formats/reader.h"

/* Names the file that an editor's draft belongs to. */
#define DRAFT_KEY "draft-of"

/* As Reader.read, but does not validate the puzzle: a draft need not make sense yet. */
bool native_read(Document *document, const Kind *assumed, Game *game, Error *error);
/* Appends the puzzle with its position. */
void native_write(const Puzzle *puzzle, Text *out);
