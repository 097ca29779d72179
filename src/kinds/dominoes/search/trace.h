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
} ChainTrace;

void trace_lay(ChainTrace *trace, int32_t end, StonePlace place, Stone stone);
/* `end` is the open end before the stone was laid. */
void trace_take_back(ChainTrace *trace, int32_t end, StonePlace place);
/* `cell` is the evidence, or NO_CELL. */
void trace_tell(ChainTrace *trace, EventKind kind, int32_t cell, const char *format, ...)
    PRINTF_LIKE(4);
void trace_tell_solution(ChainTrace *trace, const Puzzle *puzzle);
/* Leaves the best chain on the board, and frees the trace. */
void trace_end(ChainTrace *trace, const Puzzle *puzzle);
