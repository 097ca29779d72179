#include "solve/general/decomposition.h"

/* Makes each variable agree with the one that the transform maps it to. */
static void tie_to_image(Region *region, const Puzzle *puzzle, Transform transform,
                         LiteralList *facts) {
    const Grid *cells = &puzzle->position;
    const Model *model = &region->model;
    for (int32_t variable = 0; variable < model->first_variable[grid_area(cells)]; variable++) {
        const Variable source = model->variables.at[variable];
        const Literal image =
            model_literal(model, transform_cell(transform, cells, source.cell),
                          transform_symbol(puzzle->kind, transform, source.if_true));
        if (image == literal_false(variable)) {
            LIST_PUSH(facts, image);
            LIST_PUSH(facts, literal_not(image));
        } else if (image != literal_true(variable)) {
            region_tie(region, literal_true(variable), image);
        }
    }
    model_index(&region->model);
    region->folds = transform == TRANSFORM_TURN_LEFT || transform == TRANSFORM_TURN_RIGHT ? 2 : 1;
}

Dissection dissect(const Puzzle *puzzle, Transform fixed_by, Control *control) {
    LiteralList facts = {0};
    Dissection job = {.whole = region_of_puzzle(puzzle, &facts)};
    if (fixed_by != TRANSFORM_NONE)
        tie_to_image(&job.whole, puzzle, fixed_by, &facts);
    job.split = split_region(&job.whole, &facts, SPLIT_PROBED, control);
    LIST_FREE(&facts);
    return job;
}

void dissection_free(Dissection *job) {
    split_free(&job->split);
    region_free(&job->whole);
}
