/* A moment of reasoning or search, as a player sees it: what is uncovered, and where pieces may go.
 */
#pragma once

#include "kinds/chess/pieces.h"
#include "solve/propagator.h"

typedef struct {
    const Propagator *state;
    const Grid *cells;
    Piece piece;
    int32_t standing;
    SiteList open; /* not covered */
    SiteList free; /* undecided */
} Survey;

Survey survey_new(const Puzzle *puzzle, const Propagator *state);
void survey_free(Survey *survey);

bool survey_covers(const Survey *survey, int32_t from, int32_t cell);
/* How many open cells a piece here would cover. */
int32_t survey_gain(const Survey *survey, int32_t cell);
/* The sum of the greatest gains of so many free cells; it may stop adding at `enough`. */
int32_t survey_best_gains(const Survey *survey, int32_t pieces, int32_t enough);
/* Appends open cells, no two of which one piece can cover. */
void survey_add_loners(const Survey *survey, SiteList *loners);
/* Appends the free cells that cover every open one; and to `witnesses`, unless that is NULL, a few
 * open cells that leave just those places by themselves. */
void survey_add_last_places(const Survey *survey, SiteList *places, SiteList *witnesses);

/* "three queens". */
void survey_say_pieces(const Survey *survey, int32_t count, Text *out);
/* "No queen can cover both a1 and c4". */
void survey_say_loners(const Survey *survey, const SiteList *loners, Text *out);
