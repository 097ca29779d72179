#include "solve/hint.h"

#include "solve/hint/lesson.h"

static const Tutor *tutor_for(const Puzzle *puzzle) {
    const Tutor *own = puzzle->kind->teacher->tutor;
    return own != NULL ? own : &MODEL_TUTOR;
}

bool find_hint(const Puzzle *puzzle, Control *control, Step *step) {
    const Tutor *tutor = tutor_for(puzzle);
    void *course = tutor->begin(puzzle, COURSE_HINT, control);
    *step = (Step){0};
    const bool found = tutor->next(course, step);
    tutor->end(course);
    return found;
}

Explanation explain_puzzle(const Puzzle *puzzle, Control *control, StepVisitor visit,
                           void *context) {
    const Tutor *tutor = tutor_for(puzzle);
    void *course = tutor->begin(puzzle, visit != NULL ? COURSE_EXPLAIN : COURSE_GRADE, control);
    Explanation explanation = {.difficulty = DIFFICULTY_EASY};
    bool wanted = true;
    Step step;
    while (wanted && explanation.outcome == OUTCOME_STOPPED && tutor->next(course, &step)) {
        explanation.difficulty = harder(explanation.difficulty, step.difficulty);
        if (step.kind == STEP_DONE || step.kind == STEP_MISTAKE)
            explanation.outcome = step.kind == STEP_DONE ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE;
        if (visit != NULL)
            wanted = visit(context, &step);
        else
            step_free(&step);
    }
    tutor->end(course);
    if (explanation.outcome != OUTCOME_SOLVED)
        explanation.difficulty = DIFFICULTY_UNKNOWN;
    return explanation;
}
