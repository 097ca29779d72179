#include "solve/generate/clued.h"

#include "core/numbers.h"
#include "solve/design/clues.h"
#include "solve/generate/clue_minimisation.h"
#include "solve/generate/named_rules.h"
#include "solve/hint/model_explainer.h"

/* A level is given up once drafts of this many cells in all have missed it. */
enum { CELLS_TO_TRY = 200000, FEWEST_DRAFTS = 12, MOST_DRAFTS = 6000 };
enum { STRICT_DRAFTS = 60 }; /* for so many, see steps_wanted() */
enum { MOST_CELLS_TO_RECHECK = 1024, MOST_CLUES_TO_RESTORE = 64 };

typedef struct {
    const ClueScheme *scheme;
    const Puzzle *pattern;
    Difficulty difficulty;
    RuleFilter rules;
    Random random;
    Control *control;
    int32_t drafts;  /* tried so far, with the present one */
    Grid full;       /* its board before any clue went */
    int32_t *orbits; /* of those clues */
} ClueGenerator;

void find_doubtful_cells(const Puzzle *draft, Skill skill, Control *control, IntList *cells) {
    Reasoner *reasoner = reasoner_new(draft, control);
    ProofState *proof = &reasoner->proof;
    puzzle_clear_position(&proof->puzzle);
    reasoner_start(reasoner);
    reasoner_exhaust(reasoner, skill);
    cells->count = 0;
    for (int32_t variable = 0; variable < proof->model.variables.count; variable++)
        if (view_is_open(&proof->view, literal_true(variable)))
            LIST_PUSH(cells, proof->model.variables.at[variable].cell);
    reasoner_free(reasoner);
}

/* Hard stays a step inside its limit, as the hints may come on a chain from another side. */
static Skill skill_at(const ClueGenerator *generator, Difficulty level) {
    const int32_t patterns =
        generator->rules.with != 0 ? ALL_PATTERNS : generator->scheme->simple_patterns;
    const Skill skills[] = {[DIFFICULTY_MEDIUM] = {patterns, 0},
                            [DIFFICULTY_HARD] = {ALL_PATTERNS, SHORT_CHAIN - 1},
                            [DIFFICULTY_EXPERT] = {ALL_PATTERNS, FAIR_CHAIN}};
    return skills[level];
}

/* Some giveaways take their turn with the rest. With none left to start from, a large board has to
 * be solved along one thread, which makes nearly every other clue necessary. */
static bool goes_first(ClueGenerator *generator, const Puzzle *draft, int32_t index) {
    static const int32_t PERCENT[] = {
        [DIFFICULTY_MEDIUM] = 60, [DIFFICULTY_HARD] = 80, [DIFFICULTY_EXPERT] = 80};
    return generator->scheme->is_giveaway(draft, index) &&
           random_below(&generator->random, 100) < PERCENT[generator->difficulty];
}

static void minimise_at(ClueGenerator *generator, Puzzle *draft, Difficulty level) {
    int32_t *shuffled = shuffled_range(&generator->random, grid_area(&draft->board));
    IntList order = {0};
    IntList later = {0};
    for (int32_t i = 0; i < grid_area(&draft->board); i++) {
        const bool ends_orbit = generator->orbits[shuffled[i]] <= shuffled[i];
        if (ends_orbit && symbol_acts(draft->kind, draft->board.at[shuffled[i]], AS_CLUE)) {
            IntList *list = goes_first(generator, draft, shuffled[i]) ? &order : &later;
            LIST_PUSH(list, shuffled[i]);
        }
    }
    int_list_append(&order, &later);
    minimise_clues_by_skill(draft, &order, generator->orbits, skill_at(generator, level),
                            generator->control);
    LIST_FREE(&order);
    LIST_FREE(&later);
    free(shuffled);
}

/* Returns how many clues it has. */
static int32_t set_orbit(const ClueGenerator *generator, Puzzle *draft, int32_t first,
                         const Grid *source) {
    const int32_t size = copy_orbit(generator->orbits, first, source, &draft->board);
    puzzle_clear_position(draft);
    return size;
}

static bool has_become_easier(const ClueGenerator *generator, const Puzzle *draft) {
    if (generator->difficulty == DIFFICULTY_EASY ||
        grid_area(&draft->position) > MOST_CELLS_TO_RECHECK)
        return false;
    const Skill lesser[] = {
        [DIFFICULTY_HARD] = {ALL_PATTERNS, 0}, [DIFFICULTY_EXPERT] = {ALL_PATTERNS, SHORT_CHAIN}};
    IntList doubtful = {0};
    find_doubtful_cells(draft, lesser[generator->difficulty], generator->control, &doubtful);
    const bool solved = doubtful.count == 0;
    LIST_FREE(&doubtful);
    return solved;
}

/* Puts clues back, but none that would let a lesser skill solve it. False if too few are left. */
static bool restore_density(ClueGenerator *generator, Puzzle *draft) {
    const int32_t area = grid_area(&draft->board);
    int32_t missing = (area * generator->scheme->density + 99) / 100 -
                      (area - grid_count(&draft->board, SYMBOL_EMPTY));
    if (missing <= 0)
        return true;
    Grid sparse = grid_copy(&draft->board);
    int32_t *order = shuffled_range(&generator->random, area);
    for (int32_t i = 0; i < area && missing > 0 && !control_stopped(generator->control); i++) {
        if (draft->board.at[order[i]] == generator->full.at[order[i]])
            continue;
        missing -= set_orbit(generator, draft, order[i], &generator->full);
        if (has_become_easier(generator, draft))
            missing += set_orbit(generator, draft, order[i], &sparse);
    }
    free(order);
    grid_free(&sparse);
    return missing <= 0;
}

/* NO_CELL if every clue is in place. */
static int32_t nearest_removed_clue(const ClueGenerator *generator, const Puzzle *draft,
                                    Site site) {
    const int32_t width = draft->board.width;
    const int32_t area = grid_area(&draft->position);
    const int32_t centre =
        site >= area ? site - area
                     : site / draft->position.width * width + site % draft->position.width;
    int32_t nearest = NO_CELL;
    int32_t least = INT32_MAX;
    for (int32_t index = 0; index < grid_area(&draft->board); index++) {
        const int32_t distance = taxicab_distance(width, index, centre);
        if (draft->board.at[index] != generator->full.at[index] && distance < least) {
            nearest = index;
            least = distance;
        }
    }
    return nearest;
}

/* Wherever the hints use a rule that is not wanted, a clue comes back to make it needless. */
static void avoid_rules(const ClueGenerator *generator, Puzzle *draft) {
    int32_t index = 0;
    for (int32_t i = 0;
         generator->rules.without != 0 && index != NO_CELL && i < MOST_CLUES_TO_RESTORE; i++) {
        SolvingPath path = solving_path_new(draft, generator->control);
        const RuleUse *offence = rule_filter_offence(generator->rules, draft->kind, &path);
        index = offence != NULL ? nearest_removed_clue(generator, draft, offence->first) : NO_CELL;
        if (index != NO_CELL)
            set_orbit(generator, draft, index, &generator->full);
        solving_path_free(&path);
    }
}

/* One step at its level would earn a puzzle the grade, but not the feel of it. */
static int32_t steps_wanted(const ClueGenerator *generator) {
    const int32_t area = grid_area(&generator->pattern->position);
    if (generator->drafts > STRICT_DRAFTS || generator->difficulty == DIFFICULTY_EXPERT)
        return 1;
    return generator->difficulty == DIFFICULTY_HARD ? clamp(area / 32, 1, 2)
                                                    : clamp(area / 16, 1, 4);
}

/* The same explainer that explain_puzzle() grades by. */
static bool earns_grade(const ClueGenerator *generator, const Puzzle *draft) {
    void *explainer = MODEL_EXPLAINER.begin(draft, FOR_GRADE, generator->control);
    int32_t at_level = 0;
    bool done = false;
    bool fits = true;
    Step step;
    while (fits && !done && MODEL_EXPLAINER.next(explainer, &step)) {
        done = step.kind == STEP_DONE;
        fits = step.kind != STEP_MISTAKE && step.difficulty <= generator->difficulty;
        at_level += step.difficulty == generator->difficulty;
        step_free(&step);
    }
    MODEL_EXPLAINER.end(explainer);
    return fits && done && at_level >= steps_wanted(generator);
}

/* Most clues go at the medium skill, which costs far less than suppositions do. */
static bool try_draft(ClueGenerator *generator, Puzzle *draft) {
    const Difficulty first =
        generator->difficulty == DIFFICULTY_EASY ? DIFFICULTY_EASY : DIFFICULTY_MEDIUM;
    memset(draft->board.at, SYMBOL_EMPTY, (size_t)grid_area(&draft->board));
    puzzle_clear_position(draft);
    draft->goal = (Goal){.kind = GOAL_ANY};
    if (!generator->scheme->draft(draft, skill_at(generator, generator->difficulty),
                                  &generator->random, generator->control))
        return false;
    generator->full = grid_copy(&draft->board);
    generator->orbits = clue_orbits(draft, &SYMMETRY_MODES[generator->scheme->symmetry]);
    minimise_at(generator, draft, first);
    if (generator->difficulty > first && !control_stopped(generator->control))
        minimise_at(generator, draft, generator->difficulty);
    const bool is_dense = restore_density(generator, draft);
    avoid_rules(generator, draft);
    grid_free(&generator->full);
    free(generator->orbits);
    draft->goal = generator->pattern->goal;
    draft->difficulty = generator->difficulty;
    return is_dense && !control_stopped(generator->control) && earns_grade(generator, draft) &&
           rule_filter_passes(generator->rules, draft, generator->control);
}

static bool make_at(ClueGenerator *generator, Puzzle *puzzle, Error *error) {
    const Grid *cells = &generator->pattern->position;
    const char *level = difficulty_name(generator->difficulty);
    /* In one row or column each constraint bears only on the next, so they never need combining. */
    if (smaller(cells->width, cells->height) == 1 && generator->difficulty > DIFFICULTY_EASY)
        return FAIL(error, "a board one cell wide is always easy, never %s", level);
    const int32_t effort = generator->rules.without != 0 || generator->scheme->density > 0 ? 4 : 1;
    const int32_t drafts =
        clamp(CELLS_TO_TRY / effort / grid_area(cells), FEWEST_DRAFTS, MOST_DRAFTS);
    for (generator->drafts = 1; generator->drafts <= drafts && !control_stopped(generator->control);
         generator->drafts++) {
        control_report(generator->control, -1, "draft %d", generator->drafts);
        *puzzle = puzzle_copy(generator->pattern);
        if (try_draft(generator, puzzle))
            return true;
        puzzle_free(puzzle);
    }
    const bool is_steered = rule_filter_is_set(generator->rules) || generator->scheme->density > 0;
    const char *outlook = is_steered ? " and as asked; try another size or difficulty"
                          : generator->pattern->goal.kind == GOAL_ANY
                              ? "; try a larger size or a lower difficulty"
                              : " with this goal; try another";
    return FAIL(error, "none of %d drafts of %s:%dx%d came out %s%s", drafts,
                generator->pattern->kind->name, cells->width, cells->height, level, outlook);
}

bool make_clued_puzzle(const ClueScheme *scheme, const Recipe *recipe, Control *control,
                       Puzzle *puzzle, Error *error) {
    const bool free_choice = recipe->difficulty == DIFFICULTY_UNKNOWN;
    const Difficulty difficulty = free_choice ? DIFFICULTY_MEDIUM : recipe->difficulty;
    const uint64_t stream = (uint64_t)recipe->number * DIFFICULTY_EXPERT + difficulty;
    ClueGenerator generator = {.scheme = scheme,
                               .pattern = recipe->pattern,
                               .difficulty = difficulty,
                               .rules = recipe->rules,
                               .random = random_seeded(recipe->seed, stream),
                               .control = control};
    if (make_at(&generator, puzzle, error))
        return true;
    generator.difficulty = DIFFICULTY_EASY;
    return free_choice && make_at(&generator, puzzle, error);
}
