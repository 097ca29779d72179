#include "kinds/dominoes/board/explainer.h"
#include "kinds/dominoes/board/patterns.h"
#include "kinds/dominoes/board/wording.h"
#include "kinds/dominoes/hint/explainer.h"
#include "kinds/dominoes/jobs.h"

typedef struct {
    const Explainer *explainer;
    void *steps;
} ChosenSteps;

static void *begin(const Puzzle *puzzle, StepUse use, Control *control) {
    const Explainer *explainer = has_board_model(puzzle) ? &BOARD_EXPLAINER : &CHAIN_EXPLAINER;
    const ChosenSteps chosen = {explainer, explainer->begin(puzzle, use, control)};
    return COPY(ChosenSteps, &chosen, 1);
}

static bool next(void *context, Step *step) {
    const ChosenSteps *chosen = context;
    return chosen->explainer->next(chosen->steps, step);
}

static void end(void *context) {
    ChosenSteps *chosen = context;
    chosen->explainer->end(chosen->steps);
    free(chosen);
}

const Teacher DOMINOES_TEACHER = {.patterns = CHAIN_PATTERNS,
                                  .pattern_count = CHAIN_PATTERN_COUNT,
                                  .word = dominoes_word,
                                  .explainer = &(const Explainer){begin, next, end}};
