#include "solve/design/incremental.h"

#include "solve/design/clues.h"
#include "solve/propagator.h"
#include "solve/sat.h"

#include <assert.h>

typedef struct {
    int32_t index; /* into the board */
    Literal literal;
} Selector;

struct Incremental {
    const Puzzle *puzzle;
    Model model; /* without the clues, if they vary */
    Sat *sat;
    LIST(Selector) selectors;
    LiteralList assumed;
    Grid solution;
};

/* A number's constraints are those that have it for their site. */
static void add_number_selectors(Incremental *solver) {
    const Puzzle *puzzle = solver->puzzle;
    Model clued = model_new(puzzle);
    for (int32_t i = 0; i < clued.constraints.count; i++) {
        const Constraint *clue = &clued.constraints.at[i];
        const int32_t index = clue->site - puzzle_board_site(puzzle, 0);
        if (index < 0 || clue->rule->implied ||
            !symbol_acts(puzzle->kind, puzzle->board.at[index], AS_CLUE))
            continue;
        const Literal literal =
            sat_add_optional(solver->sat, model_literals(&clued, clue), clue->low, clue->high);
        LIST_PUSH(&solver->selectors, (Selector){index, literal});
    }
    model_free(&clued);
}

static void add_givens(Incremental *solver, bool as_selectors) {
    const Grid *position = &solver->puzzle->position;
    for (int32_t cell = 0; cell < grid_area(position); cell++) {
        const Literal given = model_literal(&solver->model, cell, position->at[cell]);
        if (given != NO_LITERAL && as_selectors)
            LIST_PUSH(&solver->selectors, (Selector){cell, given});
        else if (given != NO_LITERAL)
            FORMULA_ADD(sat_formula(solver->sat), given);
    }
}

static Model model_without_clues(const Puzzle *puzzle) {
    Puzzle bare = puzzle_copy(puzzle);
    keep_only_clues(&bare, &(IntList){0});
    const Model model = model_new(&bare);
    puzzle_free(&bare);
    return model;
}

Incremental *incremental_new(const Puzzle *puzzle, bool clues_vary, Control *control) {
    Incremental *solver = NEW(Incremental, 1);
    solver->puzzle = puzzle;
    solver->model = clues_vary ? model_without_clues(puzzle) : model_new(puzzle);
    solver->sat = sat_for_model(&solver->model, (Encoding){0}, control);
    solver->solution = grid_copy(&puzzle->position);
    if (clues_vary)
        add_number_selectors(solver);
    add_givens(solver, clues_vary);
    return solver;
}

void incremental_free(Incremental *solver) {
    if (solver == NULL)
        return;
    sat_free(solver->sat);
    model_free(&solver->model);
    LIST_FREE(&solver->selectors);
    LIST_FREE(&solver->assumed);
    grid_free(&solver->solution);
    free(solver);
}

static void exclude_while(Incremental *solver, const Grid *solution, Literal condition) {
    LiteralList clause = {0};
    LIST_PUSH(&clause, literal_not(condition));
    for (int32_t index = 0; index < solver->model.variables.count; index++) {
        const Variable *variable = &solver->model.variables.at[index];
        const bool holds = solution->at[variable->cell] == variable->if_true;
        LIST_PUSH(&clause, holds ? literal_false(index) : literal_true(index));
    }
    formula_add(sat_formula(solver->sat), span_of(&clause));
    LIST_FREE(&clause);
}

void incremental_exclude(Incremental *solver, const Grid *solution) {
    exclude_while(solver, solution, LITERAL_ALWAYS);
}

static void assume(Incremental *solver, OracleQuery query) {
    assert(query.board == NULL || grid_area(query.board) == grid_area(&solver->puzzle->board));
    solver->assumed.count = 0;
    for (int32_t i = 0; i < solver->selectors.count; i++) {
        const Selector clue = solver->selectors.at[i];
        if (query.board == NULL ||
            query.board->at[clue.index] == solver->puzzle->board.at[clue.index])
            LIST_PUSH(&solver->assumed, clue.literal);
    }
    if (query.symbol != 0)
        model_read_cell(&solver->model, query.cell, query.symbol, &solver->assumed);
}

static Outcome run(Incremental *solver) {
    const Outcome outcome = sat_run(solver->sat, span_of(&solver->assumed));
    if (outcome == OUTCOME_SOLVED)
        model_write_solution(&solver->model, sat_values(solver->sat), &solver->solution);
    return outcome;
}

CountStatus incremental_list(Incremental *solver, OracleQuery query, Visitor visit, void *context) {
    assume(solver, query);
    Literal listing = NO_LITERAL; /* while it is assumed, the solutions visited are excluded */
    Outcome outcome = run(solver);
    for (; outcome == OUTCOME_SOLVED && visit(context, &solver->solution); outcome = run(solver)) {
        if (listing == NO_LITERAL) {
            listing = formula_fresh(sat_formula(solver->sat));
            LIST_PUSH(&solver->assumed, listing);
        }
        exclude_while(solver, &solver->solution, listing);
    }
    if (listing != NO_LITERAL)
        FORMULA_ADD(sat_formula(solver->sat), literal_not(listing));
    if (outcome == OUTCOME_STOPPED)
        return COUNT_STOPPED;
    return outcome == OUTCOME_SOLVED ? COUNT_LIMIT : COUNT_EXACT;
}

/* Assumes literals at random, for as long as propagation sees nothing wrong with them. */
static void assume_at_random(Incremental *solver, Random *random) {
    const Model *model = &solver->model;
    LiteralList order = {0};
    for (int32_t variable = 0; variable < model->variables.count; variable++)
        LIST_PUSH(&order, literal_true(variable) + random_below(random, 2));
    random_shuffle(random, order.at, order.count);
    Propagator state = propagator_new(model, true);
    const bool possible = propagator_start(&state, &solver->puzzle->position);
    solver->assumed.count = 0;
    for (int32_t i = 0; possible && i < order.count; i++) {
        const int32_t before = state.assigned;
        if (!propagator_choose(&state, order.at[i]))
            propagator_undo(&state, before);
        else if (state.assigned > before)
            LIST_PUSH(&solver->assumed, order.at[i]);
    }
    propagator_free(&state);
    LIST_FREE(&order);
}

/* False if the refutation needed none of the assumptions. */
static bool drop_blamed(Incremental *solver) {
    LiteralList *assumed = &solver->assumed;
    const int32_t before = assumed->count;
    assumed->count = 0;
    for (int32_t i = 0; i < before; i++)
        if (!sat_blames(solver->sat, assumed->at[i]))
            assumed->at[assumed->count++] = assumed->at[i];
    return assumed->count < before;
}

Outcome incremental_pick(Incremental *solver, Random *random, Grid *solution) {
    assume_at_random(solver, random);
    Outcome outcome = run(solver);
    while (outcome == OUTCOME_UNSOLVABLE && drop_blamed(solver))
        outcome = run(solver);
    if (outcome == OUTCOME_SOLVED)
        *solution = grid_copy(&solver->solution);
    return outcome;
}
