/* The solver's three jobs on a realm: bounds, local search and hunts, each where it does best. */
#pragma once

#include "kinds/queens/search/hunt.h"

#define ENDLESS_PATIENCE INT64_MAX

typedef struct {
    const Realm *realm;
    Goal goal;
    Control *control;
    /* The job gives up, as if stopped and before it has delivered anything, if a hunt
     * takes more effort than this. Whether it does so depends on nothing but the question. */
    int64_t patience;
} Quest;

Answer quest_solve(const Quest *quest, const SolveOptions *options);
/* Classes are those of the board, and do not go with parts. */
void quest_count(Quest quest, const CountOptions *options, Count *count);
CountStatus quest_list(Quest quest, Visitor visit, void *context);
