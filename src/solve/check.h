/* Does a position obey the rules? Never searches, so it says nothing about being best. */
#pragma once

#include "core/puzzle.h"

typedef enum {
    STANDING_INCOMPLETE,
    STANDING_COMPLETE, /* obeys every rule, and an exact goal; may fall short of fewest or most */
    STANDING_BROKEN,
} Standing;

typedef struct {
    char *message;
    SiteList sites;
} Problem;

typedef LIST(Problem) ProblemList;

typedef struct {
    Standing standing;
    ProblemList broken;  /* every broken rule */
    ProblemList missing; /* what is left to do: the first example of each sort */
    int32_t value;       /* how many of what the goal counts are on the board */
    bool full;           /* no further piece can be placed without breaking a rule */
} Report;

/* Keeps a puzzle's model, for checking one position after another. */
typedef struct Checker Checker;

Checker *checker_new(const Puzzle *puzzle);
void checker_free(Checker *checker);
/* `puzzle` differs from the checker's own in its position at most. */
Report checker_run(const Checker *checker, const Puzzle *puzzle);

Report check_position(const Puzzle *puzzle);
void report_free(Report *report);
/* Takes over the message and the sites, and leaves them empty. */
void problem_add(ProblemList *problems, Text *message, SiteList *sites);
