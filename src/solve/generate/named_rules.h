/* The rules of hints, by name, and recipes that ask for or against them. */
#pragma once

#include "solve/design/solving_path.h"
#include "solve/generate/maker.h"

/* The kind's own rules, then the suppositions; NULL past the last. */
const NamedRule *named_rule_at(const Kind *kind, int32_t index);
/* Adds the rule of this name to one side of a filter, or says which there are. */
bool rule_set_add(uint64_t *rules, const Kind *kind, const char *name, Error *error);

static inline bool rule_filter_is_set(RuleFilter filter) {
    return (filter.with | filter.without) != 0;
}

/* Refuses a filter that contradicts itself or the difficulty. Raises an unknown difficulty to what
 * the rules need. */
bool rule_filter_settle(RuleFilter filter, const Kind *kind, Difficulty *difficulty, Error *error);
/* The first use on the path of a rule that is not wanted, or NULL. */
const RuleUse *rule_filter_offence(RuleFilter filter, const Kind *kind, const SolvingPath *path);
bool rule_filter_passes(RuleFilter filter, const Puzzle *puzzle, Control *control);
