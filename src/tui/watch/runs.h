/* The figures of the searches watched so far, one row for each choice of options. */
#pragma once

#include "tui/watch/moment.h"

typedef struct {
    SolveOptions options;
    bool fresh; /* from the empty puzzle, rather than the player's position */
} Setup;

typedef struct {
    Setup setup;
    Statistics statistics; /* as far as it was watched */
    bool finished;
} Run;

/* The latest comes last. */
typedef LIST(Run) RunList;

/* Moves the row of this setup to the end, or makes one there. */
void runs_begin(RunList *runs, Setup setup);
void runs_note(RunList *runs, const Moment *moment);
/* The latest runs that fit in `room` lines with the titles, and at least one. Only runs from the
 * same start compare. */
void runs_draw(const RunList *runs, Panel *panel, int32_t room);
int32_t runs_height(const RunList *runs, int32_t room);
