#include "solve/generate/filled.h"

#include "solve/budget.h"
#include "solve/design.h"
#include "solve/design/fill.h"
#include "solve/generate/named_rules.h"

/* With nothing else asked, the search goes on until it has a filling or a proof. */
#define TICKS_FOR_A_LEVEL ((int64_t)30000 * TICKS_PER_MILLISECOND)

static const SkillRange RANGES[] = {
    [DIFFICULTY_UNKNOWN] = {.skill = {ALL_PATTERNS, 0}},
    [DIFFICULTY_EASY] = {.skill = {0, 0}},
    [DIFFICULTY_MEDIUM] = {{ALL_PATTERNS, 0}, {0, 0}, true},
    [DIFFICULTY_HARD] = {{ALL_PATTERNS, SHORT_CHAIN}, {ALL_PATTERNS, 0}, true},
    [DIFFICULTY_EXPERT] = {{ALL_PATTERNS, FAIR_CHAIN}, {ALL_PATTERNS, SHORT_CHAIN}, true},
};

static bool is_steered(const Recipe *recipe) {
    return recipe->difficulty != DIFFICULTY_UNKNOWN || rule_filter_is_set(recipe->rules);
}

static bool is_as_asked(const void *context, Puzzle *filled, Control *control) {
    const Recipe *recipe = context;
    filled->difficulty = explain_puzzle(filled, control, NULL, NULL).difficulty;
    return filled->difficulty != DIFFICULTY_UNKNOWN &&
           (recipe->difficulty == DIFFICULTY_UNKNOWN || filled->difficulty == recipe->difficulty) &&
           rule_filter_passes(recipe->rules, filled, control);
}

/* A board without open clues is its own only filling. */
static FillOutcome judge_as_it_is(const Recipe *recipe, Control *control, Puzzle *layout) {
    Grid solution;
    const Verdict verdict = judge_puzzle(layout, control, &solution);
    grid_free(&solution);
    if (verdict == VERDICT_UNIQUE)
        return is_as_asked(recipe, layout, control) ? FILL_FOUND : FILL_NO_WANTED;
    return verdict == VERDICT_SEVERAL ? FILL_NO_UNIQUE
           : verdict == VERDICT_NONE  ? FILL_UNSOLVABLE
                                      : FILL_STOPPED;
}

static void explain_failure(const Recipe *recipe, FillOutcome outcome, bool has_open,
                            Error *error) {
    const char *asked =
        rule_filter_is_set(recipe->rules) ? "as asked" : difficulty_name(recipe->difficulty);
    if (outcome == FILL_UNSOLVABLE)
        error_set(error, 0, "this board has no solution%s",
                  has_open ? ", whatever the numbers" : "");
    else if (!has_open)
        error_set(error, 0, "this board %s, and has no ? to choose a number for",
                  outcome == FILL_NO_UNIQUE ? "has several solutions" : "is not as asked");
    else if (outcome == FILL_NO_UNIQUE)
        error_set(error, 0, "it is proved that no numbers make this layout unique");
    else if (outcome == FILL_NO_WANTED)
        error_set(error, 0,
                  "numbers can make this layout unique, but it is proved that none make it %s",
                  asked);
    else if (is_steered(recipe))
        error_set(
            error, 0,
            "no numbers were found that make this layout unique and %s, though there may be some",
            asked);
    else
        error_set(error, 0, "no numbers single out one of this layout's best solutions");
}

Made make_filled_puzzle(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error) {
    const FillOptions options = {.range = RANGES[recipe->difficulty],
                                 .is_wanted = is_as_asked,
                                 .context = recipe,
                                 .random = random_seeded(recipe->seed, (uint64_t)recipe->number),
                                 .ticks = is_steered(recipe) ? TICKS_FOR_A_LEVEL : UNLIMITED_TICKS};
    Puzzle layout = puzzle_cleared(recipe->pattern);
    const bool has_open = grid_count(&layout.board, SYMBOL_OPEN_CLUE) > 0;
    const FillOutcome outcome = has_open ? fill_layout(&layout, options, control, puzzle)
                                         : judge_as_it_is(recipe, control, &layout);
    if (outcome == FILL_FOUND && !has_open)
        *puzzle = puzzle_copy(&layout);
    puzzle_free(&layout);
    if (outcome == FILL_FOUND)
        return MADE_PUZZLE;
    explain_failure(recipe, outcome, has_open, error);
    return outcome == FILL_STOPPED || control_stopped(control) ? MADE_STOPPED : MADE_NOTHING;
}
