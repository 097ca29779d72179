/* What every traced search has: its setup, its figures, its answer, and the event that it is
 * putting together for the observer. */
#pragma once

#include "solve/search.h"

typedef struct {
    const Puzzle *puzzle;
    SearchSetup setup;
    const Observer *observer; /* may be NULL */
    Control *control;
    SearchFigures figures;
    Answer answer;
    bool breaks_symmetry; /* a solution stands for its rotations and reflections */

    Grid shown; /* the position as the observer will have it after the next event */
    Move move;
    Move domains;
    Move weights;
    SiteList because;
    SiteList focus;
    SiteList evidence; /* stays from one event to the next, as the bound does */
    Text sentence;
    Text label;
    bool after_solution;
} SearchRun;

SearchRun run_begin(const Puzzle *puzzle, const SearchSetup *setup, const Observer *observer,
                    Control *control);
/* Leaves the latest solution on the board, tells the end, and frees the run. `exhausted` is false
 * if the Control stopped it. */
Answer run_end(SearchRun *run, bool exhausted);

/* Counts a decision, or the taking back of one. */
void run_descend(SearchRun *run);
void run_ascend(SearchRun *run);
/* Keeps a solution and tells it. True if the search should go on. */
bool run_keep_solution(SearchRun *run, const Grid *position, int32_t value);

/* These do nothing if nobody observes. */
void run_show(SearchRun *run, int32_t cell, char symbol);
void run_emit(SearchRun *run, EventKind kind);
/* Finishes the sentence, and emits. */
void run_say(SearchRun *run, EventKind kind, const char *format, ...) PRINTF_LIKE(3);

/* What a branch that cannot reach the goal ends in: a bound only once there is a best to beat. */
EventKind run_cut_kind(const SearchRun *run);
/* "4 queens". */
Name run_pieces(const SearchRun *run, int32_t count);
