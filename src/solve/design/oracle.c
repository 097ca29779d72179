#include "solve/design/oracle.h"

#include "solve/check.h"

#include <assert.h>
#include <string.h>

enum { SOLUTIONS_TO_PICK_FROM = 32 };

struct Oracle {
    Puzzle puzzle;
    Control *control;
    Incremental *incremental; /* or NULL */
    Grid excluded;
};

int32_t solution_value(const Puzzle *puzzle, const Grid *solution) {
    Puzzle solved = *puzzle;
    solved.position = *solution;
    Report report = check_position(&solved);
    const int32_t value = report.value;
    report_free(&report);
    return value;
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

Oracle *oracle_new(const Puzzle *puzzle, bool clues_vary, Control *control) {
    Oracle *oracle = NEW(Oracle, 1);
    oracle->puzzle = puzzle_copy(puzzle);
    oracle->control = control;
    if (kind_has_position_grid(puzzle->kind) && puzzle->goal.kind == GOAL_ANY &&
        board_symbol_for(puzzle, AS_CLUE) != 0)
        oracle->incremental = incremental_new(&oracle->puzzle, clues_vary, control);
    return oracle;
}

void oracle_free(Oracle *oracle) {
    incremental_free(oracle->incremental);
    grid_free(&oracle->excluded);
    puzzle_free(&oracle->puzzle);
    free(oracle);
}

void oracle_exclude(Oracle *oracle, const Grid *solution) {
    assert(oracle->excluded.at == NULL);
    if (oracle->incremental != NULL)
        incremental_exclude(oracle->incremental, solution);
    else
        oracle->excluded = grid_copy(solution);
}

typedef struct {
    const Kind *kind;
    const Grid *excluded;
    Visitor visit;
    void *context;
} ExclusionFilter;

static bool visit_unless_excluded(void *context, const Grid *solution) {
    const ExclusionFilter *filter = context;
    return (filter->excluded->at != NULL &&
            same_pieces(filter->kind, solution, filter->excluded)) ||
           filter->visit(filter->context, solution);
}

CountStatus oracle_list(Oracle *oracle, OracleQuery query, Visitor visit, void *context) {
    if (control_stopped(oracle->control))
        return COUNT_STOPPED;
    if (oracle->incremental != NULL)
        return incremental_list(oracle->incremental, query, visit, context);
    Puzzle asked = puzzle_copy(&oracle->puzzle);
    if (query.board != NULL) {
        memcpy(asked.board.at, query.board->at, (size_t)grid_area(&asked.board));
        puzzle_clear_position(&asked);
    }
    if (query.symbol != 0)
        asked.position.at[query.cell] = query.symbol;
    /* The job that asks has its own progress to report. */
    Control quiet;
    control_init_child(&quiet, oracle->control);
    ExclusionFilter filter = {asked.kind, &oracle->excluded, visit, context};
    const CountStatus status = list_solutions(&asked, &quiet, visit_unless_excluded, &filter);
    control_free(&quiet);
    puzzle_free(&asked);
    return status;
}

/* Reservoir sampling: keeps one of the first `most` solutions, each as likely as any other. */
typedef struct {
    Grid *kept;
    Random *random;
    int32_t seen;
    int32_t most;
} Reservoir;

static bool offer_to_reservoir(void *context, const Grid *solution) {
    Reservoir *reservoir = context;
    const bool first = reservoir->seen++ == 0;
    if (reservoir->kept != NULL && first)
        *reservoir->kept = grid_copy(solution);
    else if (reservoir->kept != NULL && random_below(reservoir->random, reservoir->seen) == 0)
        memcpy(reservoir->kept->at, solution->at, (size_t)grid_area(solution));
    return reservoir->seen < reservoir->most;
}

static Outcome sample(Oracle *oracle, OracleQuery query, Reservoir reservoir) {
    const CountStatus status = oracle_list(oracle, query, offer_to_reservoir, &reservoir);
    if (status != COUNT_STOPPED)
        return reservoir.seen > 0 ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE;
    if (reservoir.seen > 0 && reservoir.kept != NULL)
        grid_free(reservoir.kept);
    return OUTCOME_STOPPED;
}

Outcome oracle_find(Oracle *oracle, OracleQuery query, Grid *solution) {
    return sample(oracle, query, (Reservoir){.kept = solution, .most = 1});
}

Outcome oracle_pick(Oracle *oracle, Random *random, Grid *solution) {
    if (oracle->incremental != NULL)
        return incremental_pick(oracle->incremental, random, solution);
    const Reservoir reservoir = {
        .kept = solution, .random = random, .most = SOLUTIONS_TO_PICK_FROM};
    return sample(oracle, (OracleQuery){0}, reservoir);
}
