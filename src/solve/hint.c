#include "solve/hint.h"

#include "solve/hint/model_explainer.h"

static const Explainer *explainer_for(const Puzzle *puzzle) {
    const Teacher *teacher = puzzle->kind->teacher;
    return teacher->explainer_for != NULL ? teacher->explainer_for(puzzle) : &MODEL_EXPLAINER;
}

static bool first_step(const Puzzle *puzzle, Control *control, Step *step) {
    const Explainer *explainer = explainer_for(puzzle);
    void *steps = explainer->begin(puzzle, FOR_HINT, control);
    *step = (Step){0};
    const bool found = explainer->next(steps, step);
    explainer->end(steps);
    return found;
}

static Explanation all_steps(const Puzzle *puzzle, Control *control, StepVisitor visit,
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

/* Borrows the grids. */
static Puzzle without_notes(const Puzzle *puzzle) {
    Puzzle plain = *puzzle;
    plain.notes = NULL;
    return plain;
}

static Puzzle copy_with_notes(const Puzzle *puzzle) {
    Puzzle noted = puzzle_copy(puzzle);
    puzzle_set_note(&noted, 0, puzzle_note(puzzle, 0));
    return noted;
}

bool find_hint(const Puzzle *puzzle, Control *control, Step *step) {
    const Puzzle plain = without_notes(puzzle);
    return first_step(&plain, control, step);
}

Explanation explain_puzzle(const Puzzle *puzzle, Control *control, StepVisitor visit,
                           void *context) {
    const Puzzle plain = without_notes(puzzle);
    return all_steps(&plain, control, visit, context);
}

bool find_hint_with_notes(const Puzzle *puzzle, Control *control, Step *step) {
    Puzzle noted = copy_with_notes(puzzle);
    const bool found = first_step(&noted, control, step);
    puzzle_free(&noted);
    return found;
}

Explanation explain_with_notes(const Puzzle *puzzle, Control *control, StepVisitor visit,
                               void *context) {
    Puzzle noted = copy_with_notes(puzzle);
    const Explanation explanation = all_steps(&noted, control, visit, context);
    puzzle_free(&noted);
    return explanation;
}
