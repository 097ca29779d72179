/* Linear search on the cost: finds a solution, then asks for a better one until there is none. */
#include "solve/sat.h"

#include "solve/engine.h"
#include "solve/propagator.h"
#include "solve/sat/cardinality.h"
#include "solve/solver.h"

typedef struct {
    const Puzzle *puzzle;
    Control *control;
    Sat *sat;
    Encoder encoder;
    Answer answer;
    Tally excess; /* how far a solution falls short of the answer's bound */
} LinearSearch;

static void keep_solution(LinearSearch *search) {
    answer_keep_values(&search->answer, search->puzzle, search->encoder.model,
                       sat_values(search->sat));
}

static int32_t shortfall(const Answer *answer) {
    return abs(answer->value - answer->bound);
}

/* Only now is it known how far the tally must count. */
static void tally_excess(LinearSearch *search) {
    const Span objective = span_of(&search->encoder.model->objective);
    LiteralList costs = {0};
    search->answer.bound = search->puzzle->goal.kind == GOAL_FEWEST
                               ? encoder_undecided(&search->encoder, objective, &costs)
                               : encode_vacancies(&search->encoder, objective, &costs);
    search->excess = tally_literals(search->encoder.formula, span_of(&costs),
                                    shortfall(&search->answer), BOUND_ABOVE);
    LIST_FREE(&costs);
}

static Outcome search_downwards(LinearSearch *search) {
    Outcome outcome = sat_run(search->sat, (Span){0});
    if (outcome != OUTCOME_SOLVED)
        return outcome;
    keep_solution(search);
    if (!goal_optimises(search->puzzle->goal))
        return outcome;
    tally_excess(search);
    while (outcome == OUTCOME_SOLVED) {
        control_report(search->control, -1, "best so far: %d", search->answer.value);
        FORMULA_ADD(search->encoder.formula,
                    literal_not(tally_at_least(&search->excess, shortfall(&search->answer))));
        outcome = sat_run(search->sat, (Span){0});
        if (outcome == OUTCOME_SOLVED)
            keep_solution(search);
    }
    search->answer.bounded = outcome == OUTCOME_STOPPED;
    return outcome == OUTCOME_UNSOLVABLE ? OUTCOME_SOLVED : outcome;
}

/* What propagation settles never reaches the solver. */
Answer sat_solve(const Puzzle *puzzle, const SolveOptions *options, Control *control) {
    Model model = lean_model_new(puzzle);
    Propagator settled = propagator_new(&model, !options->no_implied);
    LinearSearch search = {.puzzle = puzzle,
                           .control = control,
                           .answer = {.outcome = OUTCOME_UNSOLVABLE, .method = "SAT"}};
    if (propagator_start(&settled, &puzzle->position)) {
        search.sat = sat_for_variables(&model, options->encoding, control);
        search.encoder =
            (Encoder){sat_formula(search.sat), &model, settled.values, !options->no_implied};
        encode_constraints(&search.encoder);
        search.answer.outcome = search_downwards(&search);
        search.answer.statistics.backtracks = sat_conflicts(search.sat);
    }
    LIST_FREE(&search.excess);
    sat_free(search.sat);
    propagator_free(&settled);
    model_free(&model);
    return search.answer;
}

static bool solve_by_sat(const SolverJob *job, Answer *answer) {
    *answer = sat_solve(job->puzzle, &job->solve, job->control);
    return true;
}

const Engine SAT_ENGINE = {.name = "SAT",
                           .applies = puzzle_has_model,
                           .needs = "rules that can be stated as constraints",
                           .solve = solve_by_sat};
