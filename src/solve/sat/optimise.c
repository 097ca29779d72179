/* Finds a solution, then asks for a better one until there is none. */
#include "solve/sat.h"

#include "solve/engine.h"
#include "solve/propagator.h"
#include "solve/sat/cardinality.h"
#include "solve/sat/lean.h"

typedef struct {
    const Puzzle *puzzle;
    Control *control;
    Sat *sat;
    Encoder encoder;
    Answer answer;
    Tally excess; /* how far a solution falls short of the answer's bound */
} Descent;

static void keep_solution(Descent *descent) {
    const Model *model = descent->encoder.model;
    const Value *values = sat_values(descent->sat);
    int32_t value = 0;
    for (int32_t i = 0; i < model->objective.count; i++)
        value += values[model->objective.at[i]] == VALUE_TRUE;
    Grid position = grid_copy(&descent->puzzle->position);
    model_write_solution(model, values, &position);
    answer_keep(&descent->answer, &position, value);
    grid_free(&position);
}

static int32_t shortfall(const Answer *answer) {
    return abs(answer->value - answer->bound);
}

/* Only now is it known how far the tally must count. */
static void tally_excess(Descent *descent) {
    const Span objective = span_of(&descent->encoder.model->objective);
    LiteralList costs = {0};
    descent->answer.bound = descent->puzzle->goal.kind == GOAL_FEWEST
                                ? encoder_sift(&descent->encoder, objective, &costs)
                                : encode_vacancies(&descent->encoder, objective, &costs);
    descent->excess = tally_literals(descent->encoder.formula, span_of(&costs),
                                     shortfall(&descent->answer), BOUND_ABOVE);
    LIST_FREE(&costs);
}

static Outcome descend(Descent *descent) {
    Outcome outcome = sat_run(descent->sat, (Span){0});
    if (outcome != OUTCOME_SOLVED)
        return outcome;
    keep_solution(descent);
    if (!goal_optimises(descent->puzzle->goal))
        return outcome;
    tally_excess(descent);
    while (outcome == OUTCOME_SOLVED) {
        control_report(descent->control, -1, "best so far: %d", descent->answer.value);
        FORMULA_ADD(descent->encoder.formula,
                    literal_not(tally_at_least(&descent->excess, shortfall(&descent->answer))));
        outcome = sat_run(descent->sat, (Span){0});
        if (outcome == OUTCOME_SOLVED)
            keep_solution(descent);
    }
    descent->answer.bounded = outcome == OUTCOME_STOPPED;
    return outcome == OUTCOME_UNSOLVABLE ? OUTCOME_SOLVED : outcome;
}

/* What propagation settles never reaches the solver. */
Answer sat_solve(const Puzzle *puzzle, const SolveOptions *options, Control *control) {
    Model model = lean_model_new(puzzle);
    Propagator settled = propagator_new(&model, !options->no_implied);
    Descent descent = {.puzzle = puzzle,
                       .control = control,
                       .answer = {.outcome = OUTCOME_UNSOLVABLE, .method = "SAT"}};
    if (propagator_start(&settled, &puzzle->position)) {
        descent.sat = sat_for_variables(&model, options->encoding, control);
        descent.encoder =
            (Encoder){sat_formula(descent.sat), &model, settled.values, !options->no_implied};
        encode_constraints(&descent.encoder);
        descent.answer.outcome = descend(&descent);
        descent.answer.statistics.backtracks = sat_conflicts(descent.sat);
    }
    LIST_FREE(&descent.excess);
    sat_free(descent.sat);
    propagator_free(&settled);
    model_free(&model);
    return descent.answer;
}

static bool solve_by_sat(const SolverJob *job, Answer *answer) {
    *answer = sat_solve(job->puzzle, &job->solve, job->control);
    return true;
}

const Engine SAT_ENGINE = {.name = "SAT",
                           .applies = puzzle_has_model,
                           .needs = "rules that can be stated as constraints",
                           .solve = solve_by_sat};
