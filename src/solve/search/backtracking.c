/* Depth first, on a stack of its own: try a literal, and when all below it has failed, deny it and
 * go on. Under a fewest or most goal each solution tightens one more constraint, the bound. */
#include "solve/search/backtracking.h"

#include "solve/hint/teacher.h"
#include "solve/search/knowledge.h"
#include "solve/search/narrator.h"
#include "solve/search/sentences.h"
#include "solve/search/symmetry.h"
#include "solve/solver.h"

typedef struct {
    Literal decision;
    ScanStart scan_start; /* these two as they were before it */
    int32_t assigned;
} DecisionLevel;

typedef struct {
    SearchRun *run;
    Model model;
    Propagator state;
    View view; /* of the state, for the kind's bounds */
    Brancher brancher;
    SymmetryBreaker breaker;
    Narrator *narrator;
    int32_t bound; /* its index among the constraints, or NO_CONSTRAINT */
    ScanStart scan_start;
    LIST(DecisionLevel) levels;
    LiteralList denied;
    bool finished;
} ModelSearch;

/* The propagator looks at the bound only when its counts change, not when it is tightened. */
static bool misses_bound(const ModelSearch *search) {
    if (search->bound == NO_CONSTRAINT)
        return false;
    const Constraint *bound = &search->model.constraints.at[search->bound];
    return search->state.holding[search->bound] > bound->high ||
           search->state.possible[search->bound] < bound->low;
}

static bool kind_prunes(const ModelSearch *search) {
    SearchRun *run = search->run;
    const Puzzle *puzzle = run->puzzle;
    Constraint wanted = {.high = search->model.objective.count};
    if (search->bound != NO_CONSTRAINT)
        wanted = search->model.constraints.at[search->bound];
    else if (puzzle->goal.kind == GOAL_EXACT)
        wanted.low = wanted.high = puzzle->goal.pieces;
    return kind_refutes(&search->view, wanted.low, wanted.high,
                        run->observer != NULL ? &run->sentence : NULL, &run->because);
}

/* Propagates, and denies mirror images, until neither has more to say. False at a dead end. */
static bool propagate(ModelSearch *search) {
    do {
        const bool consistent = propagator_run(&search->state);
        narrate_consequences(search->narrator);
        if (!consistent) {
            brancher_blame(&search->brancher, search->state.conflict);
            return false;
        }
        search->denied.count = 0;
        if (!breaker_denials(&search->breaker, search->state.values, &search->denied)) {
            run_say(search->run, EVENT_CONFLICT,
                    "This is a rotation or reflection of a branch that has been searched, so it "
                    "holds nothing new.");
            return false;
        }
        for (int32_t i = 0; i < search->denied.count; i++)
            propagator_assign(&search->state, literal_not(search->denied.at[i]), REASON_CHOSEN);
        narrate_symmetry(search->narrator);
    } while (search->denied.count > 0);
    return true;
}

/* Draws the consequences of what was just assigned. False at a dead end. */
static bool settle(ModelSearch *search, int32_t assigned_before) {
    const bool consistent = propagate(search);
    search->run->figures.statistics.propagations += search->state.assigned - assigned_before;
    if (!consistent)
        return false;
    if (misses_bound(search))
        text_format(&search->run->sentence,
                    "Nothing from here can beat the best so far, which is %d.",
                    search->run->answer.value);
    else if (!kind_prunes(search))
        return true;
    narrate_cut(search->narrator);
    return false;
}

static bool descend(ModelSearch *search, Branch branch) {
    LIST_PUSH(&search->levels,
              (DecisionLevel){branch.literal, search->scan_start, search->state.assigned});
    run_descend(search->run);
    breaker_decide(&search->breaker, branch.literal);
    narrate_decision(search->narrator, branch);
    propagator_assign(&search->state, branch.literal, REASON_CHOSEN);
    return settle(search, search->state.assigned);
}

static bool backtrack(ModelSearch *search) {
    const DecisionLevel level = search->levels.at[--search->levels.count];
    run_ascend(search->run);
    breaker_backtrack(&search->breaker);
    search->scan_start = level.scan_start;
    propagator_undo(&search->state, level.assigned);
    narrate_backtrack(search->narrator, level.decision);
    propagator_assign(&search->state, literal_not(level.decision), REASON_CHOSEN);
    return settle(search, search->state.assigned);
}

static void keep_solution(ModelSearch *search) {
    const Puzzle *puzzle = search->run->puzzle;
    const int32_t value = model_pieces(&search->model, search->state.values);
    Grid solution = grid_copy(&puzzle->position);
    model_write_solution(&search->model, search->state.values, &solution);
    search->finished = !run_keep_solution(search->run, &solution, value);
    grid_free(&solution);
    if (puzzle->goal.kind == GOAL_FEWEST)
        search->model.constraints.at[search->bound].high = value - 1;
    if (puzzle->goal.kind == GOAL_MOST)
        search->model.constraints.at[search->bound].low = value + 1;
}

/* False at a dead end, which a solution is too. */
static bool advance(ModelSearch *search) {
    const Branch branch = brancher_choose(&search->brancher, &search->state, &search->scan_start);
    narrate_bound(search->narrator);
    if (branch.literal != NO_LITERAL)
        return descend(search, branch);
    keep_solution(search);
    return false;
}

static bool explore(ModelSearch *search) {
    propagator_start(&search->state, &search->run->puzzle->position);
    bool open = settle(search, 0);
    while (!search->finished && (open || search->levels.count > 0)) {
        if (control_stopped(search->run->control))
            return false;
        open = open ? advance(search) : backtrack(search);
    }
    return true;
}

bool search_model(SearchRun *run) {
    const Puzzle *puzzle = run->puzzle;
    const SolveOptions *options = &run->setup.options;
    ModelSearch search = {.run = run, .model = model_new(puzzle)};
    if (!options->no_symmetry_breaking)
        search.breaker = breaker_new(puzzle, &search.model);
    run->breaks_symmetry = search.breaker.count > 0;
    search.brancher = brancher_new(&search.model, options->heuristic, puzzle->goal);
    search.bound = goal_optimises(puzzle->goal) ? search.model.constraints.count : NO_CONSTRAINT;
    if (search.bound != NO_CONSTRAINT) /* at first it allows any number, and so forces nothing */
        model_bound_pieces(&search.model, &BOUND_RULE, 0, search.model.objective.count + 1);
    search.state = propagator_new(&search.model, !options->no_implied);
    const Teacher *teacher = puzzle->kind->teacher;
    void *tables = puzzle->kind->solver->prunes != NULL && teacher->build_tables != NULL
                       ? teacher->build_tables(puzzle, &search.model)
                       : NULL;
    search.view =
        (View){.puzzle = puzzle, .model = &search.model, .state = &search.state, .tables = tables};
    search.narrator = narrator_new(run, &search.view, &search.brancher);
    const bool exhausted = explore(&search);
    narrator_free(search.narrator);
    if (tables != NULL)
        teacher->free_tables(tables);
    LIST_FREE(&search.levels);
    LIST_FREE(&search.denied);
    propagator_free(&search.state);
    breaker_free(&search.breaker);
    brancher_free(&search.brancher);
    model_free(&search.model);
    return exhausted;
}
