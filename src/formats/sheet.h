/* What a printed puzzle shows besides its board, so that it can be solved from the page alone. */
#pragma once

#include "core/hand.h"

typedef enum { CAPTION_TITLE, CAPTION_CREDIT, CAPTION_SOURCE, CAPTION_GOAL, CAPTION_COUNT } Caption;

typedef struct {
    Text captions[CAPTION_COUNT]; /* each one line of plain text, or empty */
    Tray stones;                  /* those that the puzzle gives */
} Sheet;

Sheet sheet_new(const Puzzle *puzzle, bool is_answer);
void sheet_free(Sheet *sheet);
/* Is it the command that generated the puzzle, and so untrue once that is edited? */
bool source_is_command(const char *source);
