/* The way in which hints solve a puzzle, in figures. */
#pragma once

#include "solve/hint.h"

typedef struct {
    const char *rule;
    Difficulty difficulty; /* of its easiest step */
    int32_t steps;
    Site first; /* where it is first needed */
} RuleUse;

/* Zeroed, it has no steps. */
typedef struct {
    Explanation explanation;
    int32_t steps;
    IntList order;      /* by cell: the step that settles it, from 1; or 0 */
    LIST(RuleUse) uses; /* in the order of their first use */
    Site opening;
    Site hardest; /* the earliest of the hardest steps */
    int32_t hardest_step;
    const char *hardest_rule;
} SolvingPath;

SolvingPath solving_path_new(const Puzzle *puzzle, Control *control);
SolvingPath solving_path_copy(const SolvingPath *path);
void solving_path_free(SolvingPath *path);
/* NULL if no step uses the rule. */
const RuleUse *solving_path_use(const SolvingPath *path, const char *rule);
