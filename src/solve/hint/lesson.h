/* The steps from a position to the end, one after another, for a kind with a model. */
#pragma once

#include "solve/hint.h"

typedef struct Lesson Lesson;

typedef enum {
    LESSON_HINT,    /* one step, for a player who is waiting */
    LESSON_EXPLAIN, /* every step */
    LESSON_GRADE,   /* only each step's kind and difficulty; it may leap to the end */
} LessonUse;

Lesson *lesson_new(const Puzzle *puzzle, LessonUse use, Control *control);
void lesson_free(Lesson *lesson);
/* Not to be called after STEP_DONE or STEP_MISTAKE. False if stopped. */
bool lesson_next(Lesson *lesson, Step *step);
/* Of the hardest step so far. */
Difficulty lesson_grade(const Lesson *lesson);
