/* The constraints or cells that are worth another look, because something near them has changed. */
#pragma once

#include "solve/propagator.h"

enum { NO_ITEM = -1 };

typedef struct {
    int32_t size;
    bool *wanted; /* by item: does it belong on this worklist at all? */
    bool *listed; /* by item */
    IntList items;
    int32_t seen; /* how much of the trail has been taken note of */
} Worklist;

/* For the constraints of the named rule; with NULL, for the whole board as item 0. */
Worklist worklist_for_rule(const Model *model, const char *rule);
Worklist worklist_for_cells(const Model *model);
void worklist_free(Worklist *worklist);

void worklist_add(Worklist *worklist, int32_t item);
void worklist_add_all(Worklist *worklist, const Propagator *state);
/* Adds the cells within `radius` of a site that have something undecided. */
void worklist_add_around(Worklist *worklist, const Propagator *state, Site site, int32_t radius);
/* These two add what the newest literals of the trail bear on. */
void worklist_note_constraints(Worklist *worklist, const Propagator *state);
void worklist_note_cells(Worklist *worklist, const Propagator *state, int32_t radius);
/* The latest item added, so that reasoning stays in one place; or NO_ITEM. */
int32_t worklist_next(Worklist *worklist);
void worklist_clear(Worklist *worklist, const Propagator *state);
