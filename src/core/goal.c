#include "core/goal.h"

#include "core/numbers.h"

#include <strings.h>

enum { LARGEST_GOAL = 4000000 };

static const char *const GOAL_NAMES[] = {"any", "fewest", "most"};
static const char *const DIFFICULTY_NAMES[] = {"unknown", "easy", "medium", "hard", "expert"};

bool goal_parse(const char *string, Goal *goal, Error *error) {
    for (int32_t kind = 0; kind < LENGTH(GOAL_NAMES); kind++) {
        if (strcasecmp(string, GOAL_NAMES[kind]) == 0) {
            *goal = (Goal){.kind = (GoalKind)kind};
            return true;
        }
    }
    int64_t pieces = 0;
    if (!parse_number(string, &pieces))
        return FAIL(error, "the goal must be any, fewest, most or a number, not '%.40s'", string);
    if (pieces > LARGEST_GOAL)
        return FAIL(error, "the goal %.40s is past the limit of %d pieces", string, LARGEST_GOAL);
    *goal = goal_exactly((int32_t)pieces);
    return true;
}

Name goal_name(Goal goal) {
    return goal.kind == GOAL_EXACT ? name_format("%d", goal.pieces)
                                   : name_format("%s", GOAL_NAMES[goal.kind]);
}

bool difficulty_parse(const char *string, Difficulty *difficulty, Error *error) {
    for (int32_t level = DIFFICULTY_EASY; level <= DIFFICULTY_EXPERT; level++) {
        if (strcasecmp(string, DIFFICULTY_NAMES[level]) == 0) {
            *difficulty = (Difficulty)level;
            return true;
        }
    }
    return FAIL(error, "the difficulty must be easy, medium, hard or expert, not '%.40s'", string);
}

const char *difficulty_name(Difficulty difficulty) {
    return DIFFICULTY_NAMES[difficulty];
}
