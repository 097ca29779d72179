#include "solve/count.h"

#include "core/symmetry.h"
#include "solve/solver.h"

#include <string.h>

void count_init(Count *count) {
    *count = (Count){.status = COUNT_STOPPED};
    mpz_init(count->total);
}

void count_free(Count *count) {
    mpz_clear(count->total);
}

bool count_options_apply(const Puzzle *puzzle, const CountOptions *options, Error *error) {
    if (options->parts < 0 || options->part > options->parts ||
        (options->parts > 0 && options->part < 1))
        return FAIL(error, "a part is I/N, with I from 1 to N");
    return options->classes != CLASSES_LINES ||
           FAIL(error, "%s has no symmetry of lines", puzzle->kind->name);
}

static Literal next_choice(const Propagator *state) {
    const Model *model = state->model;
    const Constraint *tightest = NULL;
    int32_t fewest = INT32_MAX;
    for (int32_t i = 0; i < model->constraints.count && fewest > 2; i++) {
        if (state->holding[i] < model->constraints.at[i].low && state->possible[i] < fewest) {
            tightest = &model->constraints.at[i];
            fewest = state->possible[i];
        }
    }
    for (int32_t i = 0; tightest != NULL && i < tightest->size; i++)
        if (state->values[model->literals.at[tightest->first + i]] == VALUE_UNKNOWN)
            return model->literals.at[tightest->first + i];
    for (int32_t variable = 0; variable < model->variables.count; variable++)
        if (state->values[literal_true(variable)] == VALUE_UNKNOWN)
            return literal_true(variable);
    return NO_LITERAL;
}

static CountStatus enumerate(const Puzzle *puzzle, Control *control, Visitor visit, void *context) {
    Model model = model_new(puzzle);
    Propagator state = propagator_new(&model, true);
    Grid solution = grid_copy(&puzzle->position);
    IntList choices = {0};
    CountStatus status = COUNT_EXACT;
    bool alive = propagator_start(&state, &puzzle->position);
    while (status == COUNT_EXACT && (alive || choices.count > 0)) {
        const Literal choice = alive ? next_choice(&state) : NO_LITERAL;
        if (control_stopped(control)) {
            status = COUNT_STOPPED;
        } else if (!alive) {
            const int32_t place = choices.at[--choices.count];
            const Literal tried = state.trail[place];
            propagator_undo(&state, place);
            alive = propagator_choose(&state, literal_not(tried));
        } else if (choice != NO_LITERAL) {
            LIST_PUSH(&choices, state.assigned);
            alive = propagator_choose(&state, choice);
        } else {
            model_write_solution(&model, state.values, &solution);
            status = visit(context, &solution) ? COUNT_EXACT : COUNT_LIMIT;
            alive = false;
        }
    }
    LIST_FREE(&choices);
    grid_free(&solution);
    propagator_free(&state);
    model_free(&model);
    return status;
}

static Outcome settle_goal(Puzzle *puzzle, Control *control) {
    Answer answer = solve_puzzle(puzzle, &(SolveOptions){0}, control);
    puzzle->goal = goal_exactly(answer.value);
    answer_free(&answer);
    return answer.outcome;
}

CountStatus list_solutions(const Puzzle *puzzle, Control *control, Visitor visit, void *context) {
    const Solver *solver = puzzle->kind->solver;
    CountStatus status = COUNT_STOPPED;
    if (solver->list != NULL && solver->list(puzzle, control, visit, context, &status))
        return status;
    if (!goal_optimises(puzzle->goal))
        return enumerate(puzzle, control, visit, context);
    Puzzle exact = *puzzle;
    const Outcome outcome = settle_goal(&exact, control);
    if (outcome != OUTCOME_SOLVED)
        return outcome == OUTCOME_STOPPED ? COUNT_STOPPED : COUNT_EXACT;
    return list_solutions(&exact, control, visit, context);
}

typedef struct {
    const CountOptions *options;
    Symmetries group;
    uint64_t seen;
    uint64_t total;
} Tally;

static bool tally_solution(void *context, const Grid *solution) {
    Tally *tally = context;
    for (int32_t i = 1; i < tally->group.count; i++) {
        Grid image = transform_grid(tally->group.at[i], solution);
        const bool earlier = memcmp(image.at, solution->at, (size_t)grid_area(solution)) < 0;
        grid_free(&image);
        if (earlier)
            return true;
    }
    const uint64_t parts = (uint64_t)tally->options->parts;
    tally->total += parts == 0 || tally->seen++ % parts + 1 == (uint64_t)tally->options->part;
    return tally->options->limit == 0 || tally->total < tally->options->limit;
}

void count_solutions(const Puzzle *puzzle, const CountOptions *options, Control *control,
                     Count *count) {
    const Solver *solver = puzzle->kind->solver;
    if (solver->count != NULL && solver->count(puzzle, options, control, count))
        return;
    if (goal_optimises(puzzle->goal)) {
        Puzzle exact = *puzzle;
        const Outcome outcome = settle_goal(&exact, control);
        count->status = outcome == OUTCOME_UNSOLVABLE ? COUNT_EXACT : COUNT_STOPPED;
        if (outcome != OUTCOME_SOLVED)
            return;
        count_solutions(&exact, options, control, count);
        count->has_value = true;
        count->value = exact.goal.pieces;
        return;
    }
    Tally tally = {.options = options};
    if (options->classes != CLASSES_NONE)
        tally.group = puzzle_symmetries(puzzle);
    count->status = list_solutions(puzzle, control, tally_solution, &tally);
    mpz_set_ui(count->total, tally.total);
}
