/* Completes a position. Its pieces and marks are kept, and a fewest or most goal asks for the best
 * of its completions; clear the position first for the best of the whole puzzle. */
#pragma once

#include "solve/control.h"
#include "solve/model.h"

typedef enum {
    HEURISTIC_WEIGHTED, /* conflict-weighted */
    HEURISTIC_STATIC,
    HEURISTIC_DOMAIN, /* smallest domain */
    HEURISTIC_RATIO,  /* smallest ratio */
    HEURISTIC_COUNT,
} Heuristic;

typedef enum { AT_MOST_ONE_BEST, AT_MOST_ONE_PAIRWISE, AT_MOST_ONE_LOGARITHMIC } AtMostOne;
typedef enum { CARDINALITY_BEST, CARDINALITY_TOTALIZER, CARDINALITY_SORTING } Cardinality;

typedef struct {
    AtMostOne at_most_one;
    Cardinality cardinality;
} Encoding;

/* Zeroed, it asks for the fastest way. */
typedef struct {
    const char *method;  /* the name of the one engine to use, or NULL */
    Heuristic heuristic; /* for the engine "search" */
    Encoding encoding;   /* wherever SAT is used */
    bool no_symmetry_breaking;
    bool no_implied;
    bool as_played; /* also by moves that only the screen allows, as at the front of a chain */
} SolveOptions;

typedef enum {
    OUTCOME_STOPPED, /* by the Control, before the question was settled */
    OUTCOME_SOLVED,  /* and proven best, if the goal optimises */
    OUTCOME_UNSOLVABLE,
} Outcome;

/* Zero where a method does not count such a thing. */
typedef struct {
    int64_t nodes;
    int64_t backtracks;
    int64_t propagations;
    int32_t deepest;
} Statistics;

/* Zeroed, it says "stopped, with nothing found". */
typedef struct {
    Outcome outcome;
    bool found;    /* solved, or stopped with a best so far */
    Grid position; /* if found: without marks */
    int32_t value; /* if found: how many of what the goal counts */
    bool bounded;  /* stopped, but it is proved that no completion does better than `bound` */
    int32_t bound;
    const char *method; /* the engine that had the last word; NULL if none took the job */
    Statistics statistics;
} Answer;

Answer solve_puzzle(const Puzzle *puzzle, const SolveOptions *options, Control *control);
void answer_free(Answer *answer);
/* Records a completion, in place of any earlier one: a copy of `position` without its marks. */
void answer_keep(Answer *answer, const Grid *position, int32_t value);
/* The same for a solution of the puzzle's model. */
void answer_keep_values(Answer *answer, const Puzzle *puzzle, const Model *model,
                        const Value *values);
