#include "solve/design/solving_path.h"

#include "solve/generate/maker.h"

#include <string.h>

typedef struct {
    const Maker *maker;
    SolvingPath path;
    int64_t greatest_effort;
    Propagator obvious; /* what a player sees unaided; without a model for some kinds */
} PathRecorder;

const RuleUse *solving_path_use(const SolvingPath *path, const char *rule) {
    for (int32_t i = 0; i < path->uses.count; i++)
        if (strcmp(path->uses.at[i].rule, rule) == 0)
            return &path->uses.at[i];
    return NULL;
}

static void count_use(SolvingPath *path, const Step *step, Site site) {
    const RuleUse *known = solving_path_use(path, step->rule);
    const ptrdiff_t index = known != NULL ? known - path->uses.at : path->uses.count;
    if (known == NULL)
        LIST_PUSH(&path->uses, (RuleUse){step->rule, step->difficulty, 0, site});
    RuleUse *use = &path->uses.at[index];
    use->steps++;
    use->difficulty = step->difficulty < use->difficulty ? step->difficulty : use->difficulty;
}

/* A step also settles the cells that its pieces plainly rule out. */
static void settle_cells(PathRecorder *recorder, Change change) {
    Propagator *state = &recorder->obvious;
    int32_t *order = recorder->path.order.at;
    if (order[change.cell] == 0)
        order[change.cell] = recorder->path.steps;
    const Literal piece =
        state->model != NULL ? model_literal(state->model, change.cell, change.after) : NO_LITERAL;
    if (piece == NO_LITERAL || state->failed)
        return;
    int32_t place = state->assigned;
    for (propagator_choose(state, piece); place < state->assigned; place++) {
        const int32_t cell = model_cell(state->model, state->trail[place]);
        if (order[cell] == 0 && model_cell_symbol(state->model, state->values, cell) == SYMBOL_MARK)
            order[cell] = recorder->path.steps;
    }
}

/* The level counts first, then the length of a chain, then the rule's place in its kind's list. */
static int64_t effort_of(const Maker *maker, const Step *step) {
    int32_t rank = 0;
    for (int32_t i = 0; maker != NULL && i < maker->rule_count; i++)
        rank = strcmp(maker->rules[i].name, step->rule) == 0 ? i : rank;
    return (int64_t)step->difficulty << 48 | (int64_t)step->chain.count << 8 | rank;
}

static bool record_step(void *context, Step *step) {
    PathRecorder *recorder = context;
    SolvingPath *path = &recorder->path;
    if (step->kind != STEP_DONE && step->kind != STEP_MISTAKE) {
        const Site site = step->focus.count > 0  ? step->focus.at[0]
                          : step->move.count > 0 ? step->move.at[0].cell
                                                 : 0;
        const int64_t effort = effort_of(recorder->maker, step);
        if (path->steps++ == 0)
            path->opening = site;
        count_use(path, step, site);
        for (int32_t i = 0; i < step->move.count; i++)
            if (step->move.at[i].layer == LAYER_POSITION)
                settle_cells(recorder, step->move.at[i]);
        if (path->hardest_rule == NULL || effort > recorder->greatest_effort) {
            recorder->greatest_effort = effort;
            path->hardest = site;
            path->hardest_step = path->steps;
            path->hardest_rule = step->rule;
        }
    }
    step_free(step);
    return true;
}

SolvingPath solving_path_new(const Puzzle *puzzle, Control *control) {
    const int32_t area = grid_area(&puzzle->position);
    PathRecorder recorder = {.maker = puzzle->kind->maker,
                             .path.order = {NEW(int32_t, area), area, area}};
    const bool has_marks =
        kind_has_position_grid(puzzle->kind) && puzzle->kind->build_model != NULL;
    Model model = has_marks ? model_new(puzzle) : (Model){0};
    if (has_marks) {
        recorder.obvious = propagator_new(&model, false);
        recorder.obvious.defers = true;
        propagator_start(&recorder.obvious, &puzzle->position);
    }
    const Explanation explanation = explain_puzzle(puzzle, control, record_step, &recorder);
    recorder.path.explanation = explanation;
    propagator_free(&recorder.obvious);
    model_free(&model);
    return recorder.path;
}

SolvingPath solving_path_copy(const SolvingPath *path) {
    SolvingPath copy = *path;
    copy.order = LIST_COPY(&path->order);
    copy.uses = LIST_COPY(&path->uses);
    return copy;
}

void solving_path_free(SolvingPath *path) {
    LIST_FREE(&path->order);
    LIST_FREE(&path->uses);
    *path = (SolvingPath){0};
}
