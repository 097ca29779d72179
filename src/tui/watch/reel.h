/* The latest moments of a run, and the position at the one being shown. The oldest are forgotten,
 * so that a run of any length fits in the same memory. */
#pragma once

#include "tui/watch/moment.h"

typedef struct {
    Puzzle shown;
    Moment **ring;
    /* Moments are numbered from 1; at 0 nothing has happened yet. */
    int64_t oldest;
    int64_t current;
    int64_t newest;
    size_t bytes;
} Reel;

/* Copies the puzzle. */
Reel reel_new(const Puzzle *puzzle);
void reel_free(Reel *reel);

/* NULL if it is forgotten, or yet to come. */
const Moment *reel_moment(const Reel *reel, int64_t number);
/* Takes over the moment. Only while the newest is shown. */
void reel_add(Reel *reel, Moment *moment);
/* Each is false at its end of the reel. */
bool reel_forward(Reel *reel);
bool reel_back(Reel *reel);
