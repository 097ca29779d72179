/* A short guided game. assets/lessons/KIND.lesson is a puzzle file, whose position is the finished
 * board, and then steps, each after a line "---":
 *
 *     say: Put a rook on b2 with {play.place}.     {an action} stands for its key
 *     light: b2 +c3                                cells; or with "+", a cell's top left corner
 *     until: b2=R c1=x                             what ends the step, if not the win
 *     until: b2^05                                 or these bits, in hexadecimal, of a note
 *     placed: 2                                    or: so many pieces or stones, anywhere
 */
#pragma once

#include "core/kind.h"
#include "solve/step.h"
#include "tui/app/app.h"

typedef struct {
    char *text;
    SiteList lit;
    Move until; /* `before` does not count */
    int64_t placed;
} TutorialStep;

/* Zeroed, it is no lesson. */
typedef struct {
    LIST(TutorialStep) steps;
    int32_t current;
    bool offered; /* none is open, and the player is new to the kind */
} Tutorial;

static inline bool tutorial_is_open(const Tutorial *lesson) {
    return lesson->steps.count > 0;
}

/* On false nothing is left to free. */
bool tutorial_open(const Kind *kind, Tutorial *lesson, Puzzle *puzzle, Error *error);
void tutorial_free(Tutorial *lesson);
/* Goes to the first step that the position has not done. */
void tutorial_follow(Tutorial *lesson, const Puzzle *puzzle, int32_t placed);
/* The present step's words. */
Phrase tutorial_say(const Tutorial *lesson, const App *app);
/* Unless the hint names a mistake or is about the present step's cells, it becomes that step. */
void tutorial_steer_hint(const Tutorial *lesson, const App *app, const Puzzle *puzzle, Step *hint);
