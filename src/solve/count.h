/* Counts and lists a position's completions; under a fewest or most goal, the best of them. */
#pragma once

#include "solve/solve.h"

#include <gmp.h>

typedef enum {
    CLASSES_NONE,
    CLASSES_BOARD, /* up to the rotations and reflections of the puzzle */
    CLASSES_LINES, /* also up to permutations of equal rows, and of equal columns */
} Classes;

/* Zeroed, it asks for every solution. */
typedef struct {
    uint64_t limit; /* stop on reaching this many; 0 for none */
    Classes classes;
    int32_t part; /* from 1 to `parts`; both 0 for the whole */
    int32_t parts;
    const char *method; /* the name of the one engine to use, or NULL */
} CountOptions;

typedef enum { COUNT_STOPPED, COUNT_EXACT, COUNT_LIMIT } CountStatus;

typedef struct {
    CountStatus status;
    mpz_t total; /* a lower bound unless COUNT_EXACT; the limit itself at COUNT_LIMIT */
    bool has_value;
    int32_t value;        /* the proven optimum, if the goal optimises */
    const char *method;   /* the engine that had the last word */
    const char *obstacle; /* if it stopped because no limit would be enough: why */
    Statistics statistics;
} Count;

/* Returns false to end the listing. `solution` has no marks, and is only lent. Never called from
 * two threads at once. */
typedef bool (*Visitor)(void *context, const Grid *solution);

/* Stopped, at zero. */
Count count_new(void);
void count_free(Count *count);

/* Reports progress as "at least 1204 solutions", or "at least 1.204e35 solutions". */
void count_report(Control *control, double fraction, const mpz_t at_least);
/* A limit of 0 is never reached. */
bool count_reaches(const mpz_t total, uint64_t limit);
/* Makes a count that has reached a nonzero limit say just that. */
void count_apply_limit(Count *count, uint64_t limit);
/* For a count that has no work to share out: cuts the whole down to every Nth, for part I of N. */
void count_take_turns(Count *count, const CountOptions *options);

/* Refuses options that mean nothing for this puzzle, such as CLASSES_LINES for most kinds. */
bool count_options_apply(const Puzzle *puzzle, const CountOptions *options, Error *error);
/* `count` is from count_new(). */
void count_solutions(const Puzzle *puzzle, const CountOptions *options, Control *control,
                     Count *count);
typedef enum { VERDICT_STOPPED, VERDICT_NONE, VERDICT_UNIQUE, VERDICT_SEVERAL } Verdict;

/* Counts no further than it takes to tell, and reports no progress. */
Verdict count_to_two(const Puzzle *puzzle, Control *control);

/* Visits each solution once, in bounded memory, in the same order every time. COUNT_LIMIT if the
 * visitor ended it. */
CountStatus list_solutions(const Puzzle *puzzle, Control *control, Visitor visit, void *context);
