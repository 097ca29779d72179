/* What the solver says of the puzzle's best value, and of whether the position can be completed. */
#pragma once

#include "solve/solve.h"
#include "tui/play/board.h"
#include "tui/play/jobs.h"

typedef struct {
    bool settled; /* it has answered or given up, and is not asked again unless the player asks */
    Answer answer;
} Ruling;

typedef struct {
    Ruling best;     /* of the whole puzzle, if its goal optimises */
    Ruling position; /* the best completion of the present one */
    Grid witness;    /* the latest solution found that meets the goal; may be zeroed */
    int32_t witness_value;
    bool asked; /* the player is waiting for a ruling on this position, or has it */
} Judge;

void judge_free(Judge *judge);
void judge_forget_position(Judge *judge);
/* Starts the next JOB_BEST or JOB_VERDICT, if the solver is free and one is due. */
void judge_continue(Judge *judge, const PlayBoard *board, JobTracker *jobs);
/* Whatever was given up, or is running against the time limit, starts again without one. */
void judge_insist(Judge *judge, const PlayBoard *board, JobTracker *jobs);
/* Takes the answer of one of those two jobs. */
void judge_take(Judge *judge, PlayQuery *query);

/* Is the optimum of the whole puzzle proven? */
bool judge_knows_best(const Judge *judge);
/* Is it proven that a completion of this value meets the goal? */
bool judge_accepts(const Judge *judge, Goal goal, int32_t value);
/* Is it proven that the position cannot reach the goal, or the best? */
bool judge_says_lost(const Judge *judge, Goal goal);
/* Could `position` grow into `solution`? False also if that is not plain from their symbols. */
bool position_leads_to(const Grid *position, const Grid *solution);
