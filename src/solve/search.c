/* Depth first, on a stack of its own: try a literal, and when all below it has failed, deny it and
 * go on. Under a fewest or most goal each solution tightens one more constraint, the bound. */
#include "solve/search.h"

#include "core/symmetry.h"
#include "solve/engine.h"
#include "solve/search/narrator.h"
#include "solve/search/sentences.h"
#include "solve/solver.h"

#include <inttypes.h>

enum { NODES_BETWEEN_REPORTS = 1 << 10 };

/* What a decision changes, and going back restores. */
typedef struct {
    Frontier frontier;
    uint8_t symmetries; /* bit 1 << Transform: it maps all that was decided or denied onto itself */
} Node;

typedef struct {
    Node before;
    Literal decision;
    int32_t assigned;
} Level;

typedef struct {
    const Puzzle *puzzle;
    Control *control;
    Model model;
    Propagator state;
    Brancher brancher;
    Narrator *narrator;
    int32_t bound; /* its index among the constraints, or NO_CONSTRAINT */
    Node node;
    LIST(Level) levels;
    Answer answer;
} Search;

const char *heuristic_name(Heuristic heuristic) {
    static const char *const NAMES[] = {[HEURISTIC_WEIGHTED] = "weighted",
                                        [HEURISTIC_STATIC] = "static",
                                        [HEURISTIC_DOMAIN] = "domain",
                                        [HEURISTIC_RATIO] = "ratio"};
    return NAMES[heuristic];
}

static uint8_t symmetry_bits(const Puzzle *puzzle) {
    const Symmetries group = puzzle_symmetries(puzzle);
    uint8_t bits = 0;
    for (int32_t i = 1; i < group.count; i++)
        bits |= (uint8_t)(1U << group.at[i]);
    return bits;
}

static Literal image_of(const Search *search, Transform transform, Literal literal) {
    const Variable *variable = &search->model.variables.at[literal_variable(literal)];
    const int32_t cell = transform_cell(transform, &search->puzzle->position, variable->cell);
    const Literal image = model_literal(
        &search->model, cell, transform_symbol(search->puzzle->kind, transform, variable->if_true));
    return literal_is_negated(literal) ? literal_not(image) : image;
}

static bool has_symmetry(const Search *search, Transform transform) {
    return (search->node.symmetries >> transform & 1) != 0;
}

static void keep_symmetries_fixing(Search *search, Literal literal) {
    for (Transform transform = TRANSFORM_MIRROR; transform < TRANSFORM_COUNT; transform++)
        if (has_symmetry(search, transform) && image_of(search, transform, literal) != literal)
            search->node.symmetries &= (uint8_t) ~(1U << transform);
}

/* A solution with an image of the literal, turned back, would be one with the literal itself, and
 * all those have been seen. False if an image holds already. */
static bool deny_images(Search *search, Literal refuted) {
    Literal room[TRANSFORM_COUNT];
    LiteralList images = {.at = room};
    for (Transform transform = TRANSFORM_MIRROR; transform < TRANSFORM_COUNT; transform++)
        if (has_symmetry(search, transform))
            room[images.count++] = image_of(search, transform, refuted);
    narrate_symmetry(search->narrator, &images);
    bool possible = true;
    for (int32_t i = 0; i < images.count; i++) {
        possible = possible && search->state.values[room[i]] != VALUE_TRUE;
        if (search->state.values[room[i]] == VALUE_UNKNOWN)
            propagator_assign(&search->state, literal_not(room[i]), REASON_CHOSEN);
    }
    return possible;
}

/* The propagator looks at the bound only when its counts change, not when it is tightened. */
static bool misses_bound(const Search *search, Text *why) {
    if (search->bound == NO_CONSTRAINT)
        return false;
    const Constraint *bound = &search->model.constraints.at[search->bound];
    if (search->state.holding[search->bound] <= bound->high &&
        search->state.possible[search->bound] >= bound->low)
        return false;
    if (why != NULL)
        text_format(why, "Nothing from here can beat the best so far, which is %d.",
                    search->answer.value);
    return true;
}

static bool kind_prunes(const Search *search, Text *why) {
    const Puzzle *puzzle = search->puzzle;
    if (!search->state.uses_implied || puzzle->kind->solver->prune == NULL)
        return false;
    Constraint wanted = {.high = search->model.objective.count};
    if (search->bound != NO_CONSTRAINT)
        wanted = search->model.constraints.at[search->bound];
    else if (puzzle->goal.kind == GOAL_EXACT)
        wanted.low = wanted.high = puzzle->goal.pieces;
    return puzzle->kind->solver->prune(puzzle, &search->state, wanted.low, wanted.high, why);
}

/* Draws the consequences of what was just assigned. False at a dead end. */
static bool settle(Search *search, int32_t assigned_before) {
    const bool consistent = propagator_run(&search->state);
    search->answer.statistics.propagations += search->state.assigned - assigned_before;
    narrate_consequences(search->narrator);
    if (!consistent) {
        brancher_blame(&search->brancher, search->state.conflict);
        return false;
    }
    Text why = {0};
    Text *wanted = search->narrator != NULL ? &why : NULL;
    const bool cut = misses_bound(search, wanted) || kind_prunes(search, wanted);
    if (cut)
        narrate_bound(search->narrator, text_string(&why));
    text_free(&why);
    return !cut;
}

static void report_progress(const Search *search) {
    const Answer *answer = &search->answer;
    if (answer->found)
        control_report(search->control, -1, "%" PRId64 " nodes, best so far %d",
                       answer->statistics.nodes, answer->value);
    else
        control_report(search->control, -1, "%" PRId64 " nodes", answer->statistics.nodes);
}

static bool descend(Search *search, Branch branch) {
    Statistics *statistics = &search->answer.statistics;
    LIST_PUSH(&search->levels, (Level){search->node, branch.literal, search->state.assigned});
    if (search->levels.count > statistics->deepest)
        statistics->deepest = search->levels.count;
    if (++statistics->nodes % NODES_BETWEEN_REPORTS == 0)
        report_progress(search);
    keep_symmetries_fixing(search, branch.literal);
    narrate_decision(search->narrator, branch);
    propagator_assign(&search->state, branch.literal, REASON_CHOSEN);
    return settle(search, search->state.assigned);
}

static bool backtrack(Search *search) {
    const Level level = search->levels.at[--search->levels.count];
    search->answer.statistics.backtracks++;
    search->node = level.before;
    propagator_undo(&search->state, level.assigned);
    narrate_backtrack(search->narrator, level.decision);
    propagator_assign(&search->state, literal_not(level.decision), REASON_CHOSEN);
    if (search->node.symmetries != 0 && !deny_images(search, level.decision)) {
        narrate_bound(search->narrator, "The other way is a mirror image of that, and fails too.");
        return false;
    }
    return settle(search, search->state.assigned);
}

static void keep_solution(Search *search) {
    const LiteralList *objective = &search->model.objective;
    int32_t value = 0;
    for (int32_t i = 0; i < objective->count; i++)
        value += search->state.values[objective->at[i]] == VALUE_TRUE;
    Grid solution = grid_copy(&search->puzzle->position);
    model_write_solution(&search->model, search->state.values, &solution);
    answer_keep(&search->answer, &solution, value);
    grid_free(&solution);
    if (search->puzzle->goal.kind == GOAL_FEWEST)
        search->model.constraints.at[search->bound].high = value - 1;
    if (search->puzzle->goal.kind == GOAL_MOST)
        search->model.constraints.at[search->bound].low = value + 1;
    report_progress(search);
    narrate_solution(search->narrator);
}

/* False at a dead end, which a solution is too. */
static bool advance(Search *search) {
    const Branch branch =
        brancher_choose(&search->brancher, &search->state, &search->node.frontier);
    if (branch.literal != NO_LITERAL)
        return descend(search, branch);
    keep_solution(search);
    return false;
}

static Outcome explore(Search *search) {
    propagator_start(&search->state, &search->puzzle->position);
    bool open = settle(search, 0);
    while (open || search->levels.count > 0) {
        if (control_stopped(search->control))
            return OUTCOME_STOPPED;
        open = open ? advance(search) : backtrack(search);
        if (search->answer.found && search->bound == NO_CONSTRAINT)
            break;
    }
    return search->answer.found ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE;
}

/* At first it allows any number, and so forces nothing. */
static int32_t add_bound(Model *model) {
    const Constraint bound = {
        .rule = &BOUND_RULE, .high = model->objective.count + 1, .site = NO_SITE};
    model_add_constraint(model, bound, &model->objective);
    model_index(model);
    return model->constraints.count - 1;
}

Answer search_puzzle(const Puzzle *puzzle, const SolveOptions *options, const Observer *observer,
                     Control *control) {
    if (puzzle->kind->build_model == NULL)
        return puzzle->kind->solver->search(puzzle, options, observer, control);
    Search search = {.puzzle = puzzle,
                     .control = control,
                     .model = model_new(puzzle),
                     .node.symmetries = options->no_symmetry_breaking ? 0 : symmetry_bits(puzzle),
                     .answer.method = "search"};
    search.brancher = brancher_new(&search.model, options->heuristic, puzzle->goal);
    search.bound = goal_optimises(puzzle->goal) ? add_bound(&search.model) : NO_CONSTRAINT;
    search.state = propagator_new(&search.model, !options->no_implied);
    search.narrator = narrator_new(puzzle, &search.state, &search.answer, observer);
    search.answer.outcome = explore(&search);
    narrate_end(search.narrator);
    narrator_free(search.narrator);
    LIST_FREE(&search.levels);
    propagator_free(&search.state);
    brancher_free(&search.brancher);
    model_free(&search.model);
    return search.answer;
}

static bool solve(const SolverJob *job, Answer *answer) {
    *answer = search_puzzle(job->puzzle, &job->solve, NULL, job->control);
    return true;
}

const Engine SEARCH_ENGINE = {.name = "search", .solve = solve};
