#include "solve/hint.h"

#include "solve/hint/lesson.h"

/* Where steps come from: a lesson, or for a kind without a model its own hints, played out. */
typedef struct {
    Lesson *lesson;
    Puzzle puzzle;
    Control *control;
} Source;

static Source source_new(const Puzzle *puzzle, LessonUse use, Control *control) {
    if (puzzle->kind->teacher->hint != NULL)
        return (Source){.puzzle = puzzle_copy(puzzle), .control = control};
    return (Source){.lesson = lesson_new(puzzle, use, control)};
}

static void source_free(Source *source) {
    if (source->lesson != NULL)
        lesson_free(source->lesson);
    puzzle_free(&source->puzzle);
}

static bool source_next(Source *source, Step *step) {
    if (source->lesson != NULL)
        return lesson_next(source->lesson, step);
    *step = (Step){0};
    if (control_stopped(source->control) ||
        !source->puzzle.kind->teacher->hint(&source->puzzle, source->control, step))
        return false;
    move_apply(&step->move, &source->puzzle.position);
    return true;
}

bool find_hint(const Puzzle *puzzle, Control *control, Step *step) {
    Source source = source_new(puzzle, LESSON_HINT, control);
    const bool found = source_next(&source, step);
    source_free(&source);
    return found;
}

Explanation explain_puzzle(const Puzzle *puzzle, Control *control, StepVisitor visit,
                           void *context) {
    if (puzzle->kind->teacher->explain != NULL)
        return puzzle->kind->teacher->explain(puzzle, control, visit, context);
    Source source = source_new(puzzle, visit != NULL ? LESSON_EXPLAIN : LESSON_GRADE, control);
    Explanation explanation = {.difficulty = DIFFICULTY_EASY};
    bool wanted = true;
    Step step;
    while (wanted && explanation.outcome == OUTCOME_STOPPED && source_next(&source, &step)) {
        explanation.difficulty = harder(explanation.difficulty, step.difficulty);
        if (step.kind == STEP_DONE || step.kind == STEP_MISTAKE)
            explanation.outcome = step.kind == STEP_DONE ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE;
        if (visit != NULL)
            wanted = visit(context, &step);
        else
            step_free(&step);
    }
    if (source.lesson != NULL)
        explanation.difficulty = harder(explanation.difficulty, lesson_grade(source.lesson));
    source_free(&source);
    return explanation;
}
