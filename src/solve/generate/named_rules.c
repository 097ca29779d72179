#include "solve/generate/named_rules.h"

#include <assert.h>
#include <strings.h>

static const NamedRule SUPPOSITIONS[] = {
    {"supposition", DIFFICULTY_HARD, "the opposite leads to a contradiction"},
    {"starve", DIFFICULTY_HARD, "the opposite breaks a rule at once; rare"},
    {"nested-supposition", DIFFICULTY_EXPERT, "a supposition inside another; rare"},
    {"search", DIFFICULTY_EXPERT, "no short reasoning is left; rare"},
};

const NamedRule *named_rule_at(const Kind *kind, int32_t index) {
    const int32_t own = kind->maker != NULL ? kind->maker->rule_count : 0;
    assert(own + LENGTH(SUPPOSITIONS) <= 64);
    if (index < own)
        return &kind->maker->rules[index];
    return index - own < LENGTH(SUPPOSITIONS) ? &SUPPOSITIONS[index - own] : NULL;
}

static bool has_rule(uint64_t rules, int32_t index) {
    return (rules >> index & 1) != 0;
}

bool rule_set_add(uint64_t *rules, const Kind *kind, const char *name, Error *error) {
    Text known = {0};
    const NamedRule *rule;
    int32_t index = 0;
    for (; (rule = named_rule_at(kind, index)) != NULL && strcasecmp(rule->name, name) != 0;
         index++)
        text_format(&known, "%s%s", index > 0 ? ", " : "", rule->name);
    if (rule != NULL)
        *rules |= (uint64_t)1 << index;
    else
        error_set(error, 0, "%s has no rule '%.30s'; it has %s", kind->name, name,
                  text_string(&known));
    text_free(&known);
    return rule != NULL;
}

bool rule_filter_settle(RuleFilter filter, const Kind *kind, Difficulty *difficulty, Error *error) {
    Difficulty needed = DIFFICULTY_EASY;
    const NamedRule *rule;
    for (int32_t index = 0; (rule = named_rule_at(kind, index)) != NULL; index++) {
        if (!has_rule(filter.with, index))
            continue;
        if (has_rule(filter.without, index))
            return FAIL(error, "no puzzle is both with and without %s", rule->name);
        if (*difficulty != DIFFICULTY_UNKNOWN && rule->difficulty > *difficulty)
            return FAIL(error, "a puzzle that needs %s is at least %s", rule->name,
                        difficulty_name(rule->difficulty));
        needed = harder(needed, rule->difficulty);
    }
    if (*difficulty == DIFFICULTY_UNKNOWN && needed > DIFFICULTY_EASY)
        *difficulty = needed;
    return true;
}

const RuleUse *rule_filter_offence(RuleFilter filter, const Kind *kind, const SolvingPath *path) {
    const RuleUse *first = NULL;
    const NamedRule *rule;
    for (int32_t index = 0; (rule = named_rule_at(kind, index)) != NULL; index++) {
        const RuleUse *use =
            has_rule(filter.without, index) ? solving_path_use(path, rule->name) : NULL;
        first = use != NULL && (first == NULL || use < first) ? use : first;
    }
    return first;
}

bool rule_filter_passes(RuleFilter filter, const Puzzle *puzzle, Control *control) {
    if (!rule_filter_is_set(filter))
        return true;
    SolvingPath path = solving_path_new(puzzle, control);
    bool passes = path.explanation.outcome == OUTCOME_SOLVED &&
                  rule_filter_offence(filter, puzzle->kind, &path) == NULL;
    const NamedRule *rule;
    for (int32_t index = 0; (rule = named_rule_at(puzzle->kind, index)) != NULL; index++)
        passes = passes &&
                 (!has_rule(filter.with, index) || solving_path_use(&path, rule->name) != NULL);
    solving_path_free(&path);
    return passes;
}
