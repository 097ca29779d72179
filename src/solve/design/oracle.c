#include "solve/design/oracle.h"

#include "solve/check.h"
#include "solve/propagator.h"
#include "solve/sat.h"

#include <assert.h>

enum { SOLUTIONS_TO_PICK_FROM = 32 };

typedef struct {
    int32_t index; /* into the board */
    Literal literal;
} Selector;

struct Oracle {
    Puzzle puzzle;
    Control *control;

    /* For the kind's own methods: */
    Grid excluded;
    Visitor visit; /* of the present listing */
    void *context;

    /* Or else: */
    Sat *sat;
    Grid solution;
    Model model; /* without the clues, if they vary */
    LIST(Selector) selectors;
    LiteralList assumed;
};

int32_t solution_value(const Puzzle *puzzle, const Grid *solution) {
    const Puzzle solved = puzzle_with(puzzle, solution);
    Report report = check_position(&solved);
    report_free(&report);
    return report.value;
}

/* An exact goal spares proving the optimum again, but it ties together the regions that walls let
 * a solver take one at a time. */
Goal cheapest_goal(const Puzzle *puzzle, const Grid *best) {
    return goal_optimises(puzzle->goal) && !board_holds(puzzle, AS_WALL)
               ? goal_exactly(solution_value(puzzle, best))
               : puzzle->goal;
}

bool same_pieces(const Kind *kind, const Grid *a, const Grid *b) {
    for (int32_t cell = 0; cell < grid_area(a); cell++)
        if (a->at[cell] != b->at[cell] && !symbol_acts(kind, a->at[cell], AS_WALL))
            return false;
    return true;
}

static void add_number_selectors(Oracle *oracle) {
    Model clued = model_new(&oracle->puzzle);
    IntList numbers = {0};
    list_clue_constraints(&oracle->puzzle, AS_CLUE, &clued, &numbers);
    for (int32_t i = 0; i < numbers.count; i++) {
        const Constraint *clue = &clued.constraints.at[numbers.at[i]];
        const Literal literal =
            sat_add_optional(oracle->sat, model_literals(&clued, clue), clue->low, clue->high);
        LIST_PUSH(&oracle->selectors,
                  (Selector){clue->site - puzzle_board_site(&oracle->puzzle, 0), literal});
    }
    LIST_FREE(&numbers);
    model_free(&clued);
}

static void start_sat(Oracle *oracle, bool clues_vary) {
    const Grid *position = &oracle->puzzle.position;
    Puzzle modelled = puzzle_copy(&oracle->puzzle);
    if (clues_vary)
        keep_only_clues(&modelled, &(IntList){0});
    oracle->model = model_new(&modelled);
    puzzle_free(&modelled);
    oracle->sat = sat_for_model(&oracle->model, (Encoding){0}, oracle->control);
    oracle->solution = grid_copy(position);
    if (clues_vary)
        add_number_selectors(oracle);
    for (int32_t cell = 0; cell < grid_area(position); cell++) {
        const Literal given = model_literal(&oracle->model, cell, position->at[cell]);
        if (given != NO_LITERAL && clues_vary)
            LIST_PUSH(&oracle->selectors, (Selector){cell, given});
        else if (given != NO_LITERAL)
            FORMULA_ADD(sat_formula(oracle->sat), given);
    }
}

/* SAT finds the spare clues of a 25x25 board in 0.008 s for rooks and 0.11 s for slant, where their
 * own methods take 0.03 s and 0.27 s. */
Oracle *oracle_new(const Puzzle *puzzle, bool clues_vary, Control *control) {
    Oracle *oracle = NEW(Oracle, 1);
    oracle->puzzle = puzzle_copy(puzzle);
    oracle->control = control;
    if (kind_has_position_grid(puzzle->kind) && puzzle->goal.kind == GOAL_ANY &&
        board_symbol_for(puzzle, AS_CLUE) != 0)
        start_sat(oracle, clues_vary);
    return oracle;
}

void oracle_free(Oracle *oracle) {
    if (oracle->sat != NULL)
        sat_free(oracle->sat);
    model_free(&oracle->model);
    LIST_FREE(&oracle->selectors);
    LIST_FREE(&oracle->assumed);
    grid_free(&oracle->solution);
    grid_free(&oracle->excluded);
    puzzle_free(&oracle->puzzle);
    free(oracle);
}

static void exclude_while(Oracle *oracle, const Grid *solution, Literal condition) {
    LiteralList clause = {0};
    LIST_PUSH(&clause, literal_not(condition));
    for (int32_t variable = 0; variable < oracle->model.variables.count; variable++)
        LIST_PUSH(&clause, literal_not(model_literal_in(&oracle->model, variable, solution)));
    formula_add(sat_formula(oracle->sat), span_of(&clause));
    LIST_FREE(&clause);
}

void oracle_exclude(Oracle *oracle, const Grid *solution) {
    assert(oracle->excluded.at == NULL);
    if (oracle->sat != NULL)
        exclude_while(oracle, solution, LITERAL_ALWAYS);
    else
        oracle->excluded = grid_copy(solution);
}

static void assume(Oracle *oracle, OracleQuery query) {
    assert(query.board == NULL || grid_area(query.board) == grid_area(&oracle->puzzle.board));
    oracle->assumed.count = 0;
    for (int32_t i = 0; i < oracle->selectors.count; i++) {
        const Selector clue = oracle->selectors.at[i];
        if (query.board == NULL ||
            query.board->at[clue.index] == oracle->puzzle.board.at[clue.index])
            LIST_PUSH(&oracle->assumed, clue.literal);
    }
    if (query.symbol != 0)
        model_read_cell(&oracle->model, query.cell, query.symbol, &oracle->assumed);
}

static Outcome run(Oracle *oracle) {
    const Outcome outcome = sat_run(oracle->sat, span_of(&oracle->assumed));
    if (outcome == OUTCOME_SOLVED)
        model_write_solution(&oracle->model, sat_values(oracle->sat), &oracle->solution);
    return outcome;
}

static CountStatus list_by_sat(Oracle *oracle, OracleQuery query, Visitor visit, void *context) {
    assume(oracle, query);
    Literal listing = NO_LITERAL; /* while it is assumed, the solutions visited are excluded */
    Outcome outcome = run(oracle);
    for (; outcome == OUTCOME_SOLVED && visit(context, &oracle->solution); outcome = run(oracle)) {
        if (listing == NO_LITERAL) {
            listing = formula_fresh(sat_formula(oracle->sat));
            LIST_PUSH(&oracle->assumed, listing);
        }
        exclude_while(oracle, &oracle->solution, listing);
    }
    if (listing != NO_LITERAL)
        FORMULA_ADD(sat_formula(oracle->sat), literal_not(listing));
    if (outcome == OUTCOME_STOPPED)
        return COUNT_STOPPED;
    return outcome == OUTCOME_SOLVED ? COUNT_LIMIT : COUNT_EXACT;
}

static bool visit_unless_excluded(void *context, const Grid *solution) {
    const Oracle *oracle = context;
    return (oracle->excluded.at != NULL &&
            same_pieces(oracle->puzzle.kind, solution, &oracle->excluded)) ||
           oracle->visit(oracle->context, solution);
}

CountStatus oracle_list(Oracle *oracle, OracleQuery query, Visitor visit, void *context) {
    if (control_stopped(oracle->control))
        return COUNT_STOPPED;
    if (oracle->sat != NULL)
        return list_by_sat(oracle, query, visit, context);
    Puzzle asked = puzzle_copy(&oracle->puzzle);
    if (query.board != NULL) {
        grid_assign(&asked.board, query.board);
        puzzle_clear_position(&asked);
    }
    if (query.symbol != 0)
        asked.position.at[query.cell] = query.symbol;
    /* The job that asks has its own progress to report. */
    Control quiet = control_child(oracle->control);
    oracle->visit = visit;
    oracle->context = context;
    const CountStatus status = list_solutions(&asked, &quiet, visit_unless_excluded, oracle);
    puzzle_free(&asked);
    return status;
}

/* Reservoir sampling: keeps one of the first `most` solutions, each as likely as any other. */
typedef struct {
    int32_t most;
    Random *random;
    int32_t seen;
    Grid kept;
} Reservoir;

static bool offer_to_reservoir(void *context, const Grid *solution) {
    Reservoir *reservoir = context;
    if (++reservoir->seen == 1 || random_below(reservoir->random, reservoir->seen) == 0)
        grid_assign(&reservoir->kept, solution);
    return reservoir->seen < reservoir->most;
}

static Outcome sample(Oracle *oracle, OracleQuery query, Reservoir reservoir, Grid *solution) {
    const bool stopped =
        oracle_list(oracle, query, offer_to_reservoir, &reservoir) == COUNT_STOPPED;
    if (solution != NULL && !stopped)
        *solution = reservoir.kept;
    else
        grid_free(&reservoir.kept);
    return stopped ? OUTCOME_STOPPED : reservoir.seen > 0 ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE;
}

Outcome oracle_find(Oracle *oracle, OracleQuery query, Grid *solution) {
    return sample(oracle, query, (Reservoir){.most = 1}, solution);
}

/* Assumes literals at random, for as long as propagation sees nothing wrong with them. */
static void assume_at_random(Oracle *oracle, Random *random) {
    const Model *model = &oracle->model;
    LiteralList order = {0};
    for (int32_t variable = 0; variable < model->variables.count; variable++)
        LIST_PUSH(&order, literal_true(variable) + random_below(random, 2));
    random_shuffle(random, order.at, order.count);
    Propagator state = propagator_new(model, true);
    const bool possible = propagator_start(&state, &oracle->puzzle.position);
    oracle->assumed.count = 0;
    for (int32_t i = 0; possible && i < order.count; i++) {
        const int32_t before = state.assigned;
        if (!propagator_choose(&state, order.at[i]))
            propagator_undo(&state, before);
        else if (state.assigned > before)
            LIST_PUSH(&oracle->assumed, order.at[i]);
    }
    propagator_free(&state);
    LIST_FREE(&order);
}

/* False if the refutation needed none of the assumptions. */
static bool drop_blamed(Oracle *oracle) {
    LiteralList *assumed = &oracle->assumed;
    const int32_t before = assumed->count;
    assumed->count = 0;
    for (int32_t i = 0; i < before; i++)
        if (!sat_blames(oracle->sat, assumed->at[i]))
            assumed->at[assumed->count++] = assumed->at[i];
    return assumed->count < before;
}

Outcome oracle_pick(Oracle *oracle, Random *random, Grid *solution) {
    if (oracle->sat == NULL)
        return sample(oracle, (OracleQuery){0},
                      (Reservoir){.most = SOLUTIONS_TO_PICK_FROM, .random = random}, solution);
    assume_at_random(oracle, random);
    Outcome outcome = run(oracle);
    while (outcome == OUTCOME_UNSOLVABLE && drop_blamed(oracle))
        outcome = run(oracle);
    if (outcome == OUTCOME_SOLVED)
        *solution = grid_copy(&oracle->solution);
    return outcome;
}
