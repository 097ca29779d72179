#include "solve/hint/proof.h"

static const Constraint **index_sites(const Model *model) {
    const int32_t sites = model->width * model->height + (model->width + 1) * (model->height + 1);
    const Constraint **by_site = NEW(const Constraint *, sites);
    for (int32_t i = 0; i < model->constraints.count; i++)
        if (model->constraints.at[i].site != NO_SITE)
            by_site[model->constraints.at[i].site] = &model->constraints.at[i];
    return by_site;
}

void proof_init(ProofState *proof, const Puzzle *puzzle, Control *control) {
    *proof = (ProofState){.puzzle = puzzle_copy(puzzle),
                          .model = model_new(puzzle),
                          .teacher = puzzle->kind->teacher,
                          .control = control,
                          .visits_left = INT64_MAX};
    proof->state = propagator_new(&proof->model, true);
    proof->state.defers = true;
    proof->needed = NEW(bool, proof->model.variables.count);
    proof->by_site = index_sites(&proof->model);
    if (proof->teacher->build_tables != NULL)
        proof->tables = proof->teacher->build_tables(&proof->puzzle, &proof->model);
    proof->view =
        (View){&proof->puzzle, &proof->model, &proof->state, proof->tables, proof->by_site};
}

void proof_free(ProofState *proof) {
    if (proof->teacher->free_tables != NULL)
        proof->teacher->free_tables(proof->tables);
    insight_free(&proof->bound);
    LIST_FREE(&proof->taken);
    free(proof->needed);
    free(proof->by_site);
    propagator_free(&proof->state);
    model_free(&proof->model);
    puzzle_free(&proof->puzzle);
}

bool proof_take(ProofState *proof, Argument *argument) {
    Propagator *state = &proof->state;
    argument->first = state->assigned;
    if (argument->ground == BY_INFERENCE)
        propagator_infer(state, argument->inference);
    else if (argument->ground == BY_PATTERN)
        for (int32_t i = 0; i < argument->insight->settles.count; i++)
            propagator_assign(state, argument->insight->settles.at[i], REASON_CHOSEN);
    else
        propagator_assign(state, argument->literal, REASON_CHOSEN);
    argument->end = state->assigned;
    return propagator_run(state);
}

void proof_note(ProofState *proof, Literal literal, Step *step) {
    Puzzle *puzzle = &proof->puzzle;
    const Variable variable = proof->model.variables.at[literal_variable(literal)];
    if (puzzle->notes == NULL)
        return;
    if (literal_is_negated(literal) && variable.if_false == SYMBOL_MARK)
        LIST_PUSH(&step->excludes, (Change){variable.cell, SYMBOL_EMPTY, variable.if_true, 0});
    if (proof->teacher->note_bits == NULL)
        return;
    const uint8_t note =
        puzzle->notes[variable.cell] | proof->teacher->note_bits(&proof->model, literal);
    move_note(&step->move, puzzle, variable.cell, note);
    puzzle->notes[variable.cell] = note;
}

/* What follows obviously from the argument is shown with it, but for the many denials. */
static void show_by_notation(ProofState *proof, const Argument *argument, Step *step) {
    const Model *model = &proof->model;
    Puzzle shown = puzzle_copy(&proof->puzzle);
    model->notation->write(model, proof->state.values, &shown.position);
    for (int32_t place = argument->first; place < proof->state.assigned; place++)
        if (place < argument->end || !literal_is_negated(proof->state.trail[place]))
            model->notation->note(model, proof->state.trail[place], &shown);
    move_to_match(&step->move, &proof->puzzle, &shown);
    move_apply_all(&step->move, &proof->puzzle);
    puzzle_free(&shown);
}

void proof_show(ProofState *proof, const Argument *argument, Step *step) {
    if (proof->model.notation != NULL) {
        show_by_notation(proof, argument, step);
        return;
    }
    Grid *position = &proof->puzzle.position;
    bool one_sort = !proof->model.fills_every_cell;
    for (int32_t place = argument->first; place < argument->end; place++) {
        const Literal literal = proof->state.trail[place];
        const Variable variable = proof->model.variables.at[literal_variable(literal)];
        const char symbol = model_cell_symbol(&proof->model, proof->state.values, variable.cell);
        if (symbol != SYMBOL_EMPTY && position->at[variable.cell] == SYMBOL_EMPTY) {
            move_put(&step->move, position, variable.cell, symbol);
            position->at[variable.cell] = symbol;
        }
        proof_note(proof, literal, step);
        one_sort = one_sort && (place == argument->first || step->piece == variable.if_true);
        step->piece = (char)(one_sort ? variable.if_true : 0);
    }
}

bool proof_is_refuted(ProofState *proof, bool worded) {
    if (proof->state.failed || proof->teacher->refutes == NULL)
        return proof->state.failed;
    insight_clear(&proof->bound);
    proof->bound.worded = worded;
    proof->visits_left -= proof->model.variables.count;
    return proof->teacher->refutes(&proof->view, &proof->bound);
}

/* Marks the causes from `start` on, and keeps in the list only those new ones before `base`. */
static void mark_causes(ProofState *proof, LiteralList *causes, int32_t start, int32_t base) {
    const int32_t end = causes->count;
    causes->count = start;
    for (int32_t i = start; i < end; i++) {
        const int32_t variable = literal_variable(causes->at[i]);
        if (!proof->needed[variable] && proof->state.places[variable] < base)
            causes->at[causes->count++] = causes->at[i];
        proof->needed[variable] = true;
    }
}

void proof_trace(ProofState *proof, Argument *arguments, int32_t count, int32_t base,
                 LiteralList *causes) {
    const Propagator *state = &proof->state;
    mark_causes(proof, causes, 0, base);
    for (int32_t place = state->assigned - 1; place >= base; place--) {
        const Literal literal = state->trail[place];
        if (!proof->needed[literal_variable(literal)])
            continue;
        while (count > 0 && arguments[count - 1].first > place)
            count--;
        const int32_t start = causes->count;
        propagator_explain(state, literal, causes);
        if (count > 0 && place < arguments[count - 1].end) {
            Argument *argument = &arguments[count - 1];
            argument->used = true;
            int_list_append(causes, &argument->premises);
        }
        mark_causes(proof, causes, start, base);
        proof->needed[literal_variable(literal)] = false;
    }
    for (int32_t i = 0; i < causes->count; i++)
        proof->needed[literal_variable(causes->at[i])] = false;
}

void argument_free(Argument *argument) {
    arguments_shorten(&argument->chain, 0);
    LIST_FREE(&argument->chain);
    LIST_FREE(&argument->premises);
}

void arguments_shorten(ArgumentList *arguments, int32_t count) {
    while (arguments->count > count)
        if (arguments->at[--arguments->count].ground != BY_INFERENCE)
            argument_free(&arguments->at[arguments->count]);
}
