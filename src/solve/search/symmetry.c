#include "solve/search/symmetry.h"

#include <assert.h>

static Literal *images_under(Transform transform, const Puzzle *puzzle, const Model *model) {
    Literal *images = NEW(Literal, model->variables.count);
    for (int32_t i = 0; i < model->variables.count; i++) {
        const Variable *variable = &model->variables.at[i];
        images[i] =
            model->notation != NULL
                ? literal_true(model->notation->image(model, (int32_t)transform, i))
                : model_literal(model, transform_cell(transform, &puzzle->position, variable->cell),
                                transform_symbol(puzzle->kind, transform, variable->if_true));
        assert(images[i] != NO_LITERAL);
    }
    return images;
}

SymmetryBreaker breaker_new(const Puzzle *puzzle, const Model *model) {
    const Symmetries group = puzzle_symmetries(puzzle);
    SymmetryBreaker breaker = {0};
    for (int32_t i = 1; i < group.count; i++)
        breaker.images[breaker.count++] = images_under(group.at[i], puzzle, model);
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
