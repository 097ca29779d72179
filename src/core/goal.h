/* What a solution must achieve besides obeying the rules, and how hard that is to find. */
#pragma once

#include "core/error.h"
#include "core/site.h"

typedef enum { GOAL_ANY, GOAL_FEWEST, GOAL_MOST, GOAL_EXACT } GoalKind;

typedef struct {
    GoalKind kind;
    int32_t pieces; /* for GOAL_EXACT */
} Goal;

typedef enum {
    DIFFICULTY_UNKNOWN,
    DIFFICULTY_EASY,   /* one constraint at a time */
    DIFFICULTY_MEDIUM, /* named patterns over several constraints */
    DIFFICULTY_HARD,   /* suppositions with short chains */
    DIFFICULTY_EXPERT, /* long or nested suppositions */
} Difficulty;

static inline bool goal_optimises(Goal goal) {
    return goal.kind == GOAL_FEWEST || goal.kind == GOAL_MOST;
}

static inline bool goal_prefers(Goal goal, int32_t value, int32_t other) {
    return goal.kind == GOAL_FEWEST ? value < other : goal.kind == GOAL_MOST && value > other;
}

static inline Goal goal_exactly(int32_t pieces) {
    return (Goal){.kind = GOAL_EXACT, .pieces = pieces};
}

bool goal_parse(const char *string, Goal *goal, Error *error);
/* "any", "fewest", "most" or the number. */
Name goal_name(Goal goal);

bool difficulty_parse(const char *string, Difficulty *difficulty, Error *error);
const char *difficulty_name(Difficulty difficulty);
