#include "solve/hint/held_steps.h"

/* With up to this many steps before it, a hint simply says them all. */
enum { MOST_QUOTED = 1 };

/* A pattern is taken to rest on all that was known, before it, of the cells it gives as evidence.
 */
static void add_premises(const ProofState *proof, const Argument *argument, const Step *step,
                         LiteralList *premises) {
    for (int32_t place = 0; argument->ground == BY_PATTERN && place < argument->first; place++) {
        const Literal literal = proof->state.trail[place];
        if (int_list_has(&step->because, model_cell(&proof->model, literal)))
            LIST_PUSH(premises, literal);
    }
}

void held_steps_add(HeldSteps *held, const ProofState *proof, Argument *argument, Step *step) {
    add_premises(proof, argument, step, &argument->premises);
    LIST_PUSH(&held->arguments, *argument);
    LIST_PUSH(&held->steps, *step);
    *argument = (Argument){0};
    *step = (Step){0};
}

static void mark_used(HeldSteps *held, ProofState *proof, const Argument *argument,
                      const Step *step) {
    LiteralList causes = {0};
    add_premises(proof, argument, step, &causes);
    int_list_append(&causes, &argument->premises);
    for (int32_t place = argument->first; place < argument->end; place++)
        LIST_PUSH(&causes, proof->state.trail[place]);
    /* A cell is marked empty only once every piece is ruled out. */
    for (int32_t i = 0; i < step->move.count; i++)
        if (step->move.at[i].after == SYMBOL_MARK)
            model_read_cell(&proof->model, step->move.at[i].cell, SYMBOL_MARK, &causes);
    proof_trace(proof, held->arguments.at, held->arguments.count, held->arguments.at[0].first,
                &causes);
    LIST_FREE(&causes);
}

static void introduce(const StepList *earlier, Step *step) {
    Text text = {0};
    if (earlier->count <= MOST_QUOTED) {
        text_format(&text, "%s %s", earlier->at[0].text, step->text);
    } else {
        text_format(&text, "%s This rests on ", step->text);
        text_add_number(&text, earlier->count);
        text_add(&text, " earlier steps that rule pieces out.");
    }
    free(step->text);
    step->text = text_take(&text);
}

void held_steps_tell(HeldSteps *held, ProofState *proof, const Argument *argument, Step *step) {
    if (held->arguments.count == 0)
        return;
    mark_used(held, proof, argument, step);
    StepList chain = {0};
    for (int32_t i = 0; i < held->steps.count; i++) {
        Step *earlier = &held->steps.at[i];
        if (held->arguments.at[i].used && earlier->text != NULL) {
            LIST_PUSH(&chain, *earlier);
            *earlier = (Step){0};
        }
    }
    if (chain.count == 0)
        return;
    introduce(&chain, step);
    for (int32_t i = 0; i < step->chain.count; i++)
        LIST_PUSH(&chain, step->chain.at[i]);
    LIST_FREE(&step->chain);
    step->chain = chain;
}

void held_steps_free(HeldSteps *held) {
    arguments_shorten(&held->arguments, 0);
    LIST_FREE(&held->arguments);
    steps_free(&held->steps);
}
