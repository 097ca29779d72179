#include "solve/hint/unseen.h"

/* With up to this many steps before it, a hint simply says them all. */
enum { MOST_QUOTED = 1 };

/* A pattern is taken to rest on all that was known, before it, of the cells it gives as evidence.
 */
static void add_premises(const Inquiry *inquiry, const Argument *argument, const Step *step,
                         LiteralList *premises) {
    for (int32_t place = 0; argument->ground == BY_PATTERN && place < argument->first; place++) {
        const Literal literal = inquiry->state.trail[place];
        if (int_list_has(&step->because, model_cell(&inquiry->model, literal)))
            LIST_PUSH(premises, literal);
    }
}

void unseen_add(Unseen *unseen, const Inquiry *inquiry, Argument *argument, Step *step) {
    add_premises(inquiry, argument, step, &argument->premises);
    LIST_PUSH(&unseen->arguments, *argument);
    LIST_PUSH(&unseen->steps, *step);
    *argument = (Argument){0};
    *step = (Step){0};
}

static void mark_used(Unseen *unseen, Inquiry *inquiry, const Argument *argument,
                      const Step *step) {
    LiteralList causes = {0};
    add_premises(inquiry, argument, step, &causes);
    for (int32_t i = 0; i < argument->premises.count; i++)
        LIST_PUSH(&causes, argument->premises.at[i]);
    for (int32_t place = argument->first; place < argument->end; place++)
        LIST_PUSH(&causes, inquiry->state.trail[place]);
    /* A cell is marked empty only once every piece is ruled out. */
    for (int32_t i = 0; i < step->move.count; i++)
        if (step->move.at[i].after == SYMBOL_MARK)
            model_read_cell(&inquiry->model, step->move.at[i].cell, SYMBOL_MARK, &causes);
    inquiry_trace(inquiry, unseen->arguments.at, unseen->arguments.count,
                  unseen->arguments.at[0].first, &causes);
    LIST_FREE(&causes);
}

static void introduce(const StepList *earlier, Step *step) {
    Text text = {0};
    if (earlier->count <= MOST_QUOTED) {
        text_format(&text, "%s %s", earlier->at[0].text, step->text);
    } else {
        text_format(&text, "%s This rests on ", step->text);
        text_add_number(&text, earlier->count);
        text_add(&text,
                 " earlier steps, which rule out pieces in ways that the board cannot show.");
    }
    free(step->text);
    step->text = text_take(&text);
}

void unseen_tell(Unseen *unseen, Inquiry *inquiry, const Argument *argument, Step *step) {
    if (unseen->arguments.count == 0)
        return;
    mark_used(unseen, inquiry, argument, step);
    StepList chain = {0};
    for (int32_t i = 0; i < unseen->steps.count; i++) {
        Step *earlier = &unseen->steps.at[i];
        if (unseen->arguments.at[i].used && earlier->text != NULL) {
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

void unseen_free(Unseen *unseen) {
    arguments_shorten(&unseen->arguments, 0);
    LIST_FREE(&unseen->arguments);
    steps_free(&unseen->steps);
}
