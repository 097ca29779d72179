/* The traced search's board, whose changes it tells to an observer. */
#pragma once

#include "kinds/dominoes/chain.h"
#include "solve/search.h"

typedef struct {
    const Observer *observer; /* may be NULL */
    const Answer *answer;
    Grid position;
    Move untold;
    int32_t depth;
    Name label;
} Story;

void story_lay(Story *story, int32_t end, Place place, Stone stone);
/* `end` is the open end before the stone was laid. */
void story_take_back(Story *story, int32_t end, Place place);
/* `cell` is the evidence, or NO_CELL. */
void story_tell(Story *story, EventKind kind, int32_t cell, const char *format, ...) PRINTF_LIKE(4);
void story_tell_solution(Story *story, const Puzzle *puzzle);
/* Leaves the best chain on the board, and frees the story. */
void story_end(Story *story, const Puzzle *puzzle);
