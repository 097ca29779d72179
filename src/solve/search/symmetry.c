#include "solve/search/symmetry.h"

#include <assert.h>

SymmetryBreaker breaker_new(const Puzzle *puzzle, const Model *model) {
    const Symmetries group = puzzle_symmetries(puzzle);
    SymmetryBreaker breaker = {0};
    for (int32_t i = 1; i < group.count; i++) {
        Literal *images = breaker.images[breaker.count++] = NEW(Literal, model->variables.count);
        for (int32_t variable = 0; variable < model->variables.count; variable++)
            images[variable] = model_image(model, puzzle, group.at[i], variable);
    }
    return breaker;
}

void breaker_free(SymmetryBreaker *breaker) {
    for (int32_t i = 0; i < breaker->count; i++)
        free(breaker->images[i]);
    LIST_FREE(&breaker->path);
}

void breaker_decide(SymmetryBreaker *breaker, Literal decision) {
    LIST_PUSH(&breaker->path, (PathStep){.literal = decision});
}

void breaker_backtrack(SymmetryBreaker *breaker) {
    while (breaker->path.at[breaker->path.count - 1].searched)
        breaker->path.count--;
    breaker->path.at[breaker->path.count - 1].searched = true;
}

bool breaker_denials(const SymmetryBreaker *breaker, const Value *values, LiteralList *denied) {
    for (int32_t symmetry = 0; symmetry < breaker->count; symmetry++) {
        for (int32_t i = 0; i < breaker->path.count; i++) {
            const PathStep step = breaker->path.at[i];
            const Literal plain = breaker->images[symmetry][literal_variable(step.literal)];
            const Literal image = literal_is_negated(step.literal) ? literal_not(plain) : plain;
            if (!step.searched && values[image] != VALUE_TRUE)
                break;
            if (step.searched && values[image] == VALUE_TRUE)
                return false;
            if (step.searched && values[image] == VALUE_UNKNOWN)
                LIST_PUSH(denied, image);
        }
    }
    return true;
}
