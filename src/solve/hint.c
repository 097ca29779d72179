#include "solve/hint.h"

#include "solve/hint/model_explainer.h"

static const Explainer *explainer_for(const Puzzle *puzzle) {
    const Explainer *own = puzzle->kind->teacher->explainer;
    return own != NULL ? own : &MODEL_EXPLAINER;
}

bool find_hint(const Puzzle *puzzle, Control *control, Step *step) {
    const Explainer *explainer = explainer_for(puzzle);
    void *steps = explainer->begin(puzzle, FOR_HINT, control);
    *step = (Step){0};
    const bool found = explainer->next(steps, step);
    explainer->end(steps);
    return found;
}

Explanation explain_puzzle(const Puzzle *puzzle, Control *control, StepVisitor visit,
                           void *context) {
    const Explainer *explainer = explainer_for(puzzle);
    void *steps = explainer->begin(puzzle, visit != NULL ? FOR_EXPLAIN : FOR_GRADE, control);
    Explanation explanation = {.difficulty = DIFFICULTY_EASY};
    bool wanted = true;
    Step step;
    while (wanted && explanation.outcome == OUTCOME_STOPPED && explainer->next(steps, &step)) {
        explanation.difficulty = harder(explanation.difficulty, step.difficulty);
        if (step.kind == STEP_DONE || step.kind == STEP_MISTAKE)
            explanation.outcome = step.kind == STEP_DONE ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE;
        if (visit != NULL)
            wanted = visit(context, &step);
        else
            step_free(&step);
    }
    explainer->end(steps);
    if (explanation.outcome != OUTCOME_SOLVED)
        explanation.difficulty = DIFFICULTY_UNKNOWN;
    return explanation;
}
