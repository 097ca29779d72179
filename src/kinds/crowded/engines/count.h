/* Counting and listing the completions of a crowd. For a count, the crowd is not broken. */
#pragma once

#include "kinds/crowded/engines/knight_sets.h"
#include "solve/engine.h"

/* How a crowd is to be counted. Any plan gives the same number, some far sooner than others. */
typedef struct {
    Crowd crowd;
    Symmetries symmetries;
    bool by_sets;    /* count within each set in turn */
    KnightSets sets; /* all that may hold a solution, with their images */
    Piece armies[PIECE_COUNT];
    int32_t army_count;
} CrowdPlan;

/* So a set of cells is one word. */
enum { LARGEST_OCCUPANCY_AREA = WORD_BITS };

/* The order in which armies are placed, but for the one that a plan puts last. */
extern const Piece ARMY_ORDER[PIECE_COUNT];

/* With `try_sets`, it goes by sets if they are few. */
CrowdPlan count_plan_new(const Crowd *crowd, bool try_sets, Control *control);
void count_plan_free(CrowdPlan *plan);
/* Adds to `total`, until that reaches the limit. No classes. */
CountStatus count_crowd(const CrowdPlan *plan, const CountOptions *options, Control *control,
                        mpz_t total);

/* For a small, loose crowd. Adds to the count's total, and sets its status. False, with nothing
 * added, if the table of states would be too large. */
bool count_by_occupancy(const Crowd *crowd, const SolverJob *job, Count *count);

/* Shows each to the job's visitor, and sets `any` if there is one. It never goes long without a
 * solution, if one is easy to find. */
CountStatus list_crowd(const Crowd *crowd, const SolverJob *job, bool *any);
