#include "solve/step.h"

void step_free(Step *step) {
    free(step->where);
    free(step->text);
    LIST_FREE(&step->focus);
    LIST_FREE(&step->because);
    LIST_FREE(&step->move);
    LIST_FREE(&step->excludes);
    steps_free(&step->chain);
    *step = (Step){0};
}

void steps_free(StepList *steps) {
    for (int32_t i = 0; i < steps->count; i++)
        step_free(&steps->at[i]);
    LIST_FREE(steps);
}

const char *step_kind_name(StepKind kind) {
    static const char *const NAMES[] = {[STEP_DEDUCTION] = "deduction",
                                        [STEP_SUPPOSITION] = "supposition",
                                        [STEP_GUESS] = "guess",
                                        [STEP_MISTAKE] = "mistake",
                                        [STEP_DONE] = "done"};
    return NAMES[kind];
}
