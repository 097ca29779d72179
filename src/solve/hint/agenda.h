/* The constraints or cells that are worth another look, because something near them has changed. */
#pragma once

#include "solve/propagator.h"

enum { NO_ITEM = -1 };

typedef struct {
    int32_t size;
    bool *wanted; /* by item: does it belong on this agenda at all? */
    bool *listed; /* by item */
    IntList items;
    int32_t seen; /* how much of the trail has been taken note of */
} Agenda;

/* For the constraints of the named rule; with NULL, for the whole board as item 0. */
Agenda agenda_for_rule(const Model *model, const char *rule);
Agenda agenda_for_cells(const Model *model);
void agenda_free(Agenda *agenda);

void agenda_add(Agenda *agenda, int32_t item);
void agenda_add_all(Agenda *agenda, const Propagator *state);
/* Adds the cells within `radius` of a site that have something undecided. */
void agenda_add_around(Agenda *agenda, const Propagator *state, Site site, int32_t radius);
/* These two add what the newest literals of the trail bear on. */
void agenda_note_constraints(Agenda *agenda, const Propagator *state);
void agenda_note_cells(Agenda *agenda, const Propagator *state, int32_t radius);
/* The latest item added, so that reasoning stays in one place; or NO_ITEM. */
int32_t agenda_next(Agenda *agenda);
void agenda_clear(Agenda *agenda, const Propagator *state);
