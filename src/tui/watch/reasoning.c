#include "tui/watch/reasoning.h"

#include "solve/hint.h"

typedef struct {
    const Puzzle *puzzle;
    Listener listen;
    void *context;
    Statistics statistics;
    int32_t depth;
    Remarks remarks;
} Teller;

static void tell(Teller *teller, const Step *step, EventKind kind, const char *heading,
                 const Move *move) {
    SiteList focus = {0};
    for (int32_t i = 0; i < step->move.count; i++)
        LIST_PUSH(&focus, step->move.at[i].cell);
    Text label = {0};
    if (focus.count > 0)
        text_format(&label, "%-3s ", site_name(&teller->puzzle->position, focus.at[0]).text);
    text_add(&label, kind == EVENT_DECISION && teller->depth > 0 ? "suppose" : step->rule);
    for (char *c = label.bytes; c != NULL && *c != '\0'; c++)
        *c = (char)(*c == '-' ? ' ' : *c);
    const Event event = {.kind = kind,
                         .move = move,
                         .because = &step->because,
                         .focus = &focus,
                         .sentence = step->text,
                         .label = text_string(&label),
                         .depth = teller->depth,
                         .statistics = teller->statistics};
    teller->remarks.heading = heading;
    teller->listen(teller->context, &event, teller->remarks);
    text_free(&label);
    LIST_FREE(&focus);
}

static void take_back(const StepList *chain, Move *move) {
    for (int32_t link = chain->count - 1; link >= 0; link--) {
        const Move *made = &chain->at[link].move;
        for (int32_t i = made->count - 1; i >= 0; i--)
            LIST_PUSH(move,
                      (Change){made->at[i].cell, made->at[i].after, made->at[i].before, false});
    }
}

static void tell_step(Teller *teller, const Step *step);

/* Appends the changes that take it back. */
static void tell_chain(Teller *teller, const Step *step, Move *undoing) {
    const StepList *chain = &step->chain;
    for (int32_t i = 0; i < chain->count; i++) {
        const Step *link = &chain->at[i];
        if (i == 0 && step->kind == STEP_SUPPOSITION) {
            teller->statistics.nodes++;
            teller->depth++;
            tell(teller, link, EVENT_DECISION, "Suppose", &link->move);
        } else if (i == chain->count - 1) {
            tell(teller, link, EVENT_CONFLICT, "Contradiction", &link->move);
        } else {
            tell_step(teller, link);
        }
    }
    teller->depth -= chain->count > 0 && step->kind == STEP_SUPPOSITION;
    take_back(chain, undoing);
}

static void tell_step(Teller *teller, const Step *step) {
    Move move = {0};
    tell_chain(teller, step, &move);
    for (int32_t i = 0; i < step->move.count && step->kind != STEP_MISTAKE; i++)
        LIST_PUSH(&move, step->move.at[i]);
    teller->remarks.mistaken = step->kind == STEP_MISTAKE;
    if (step->kind == STEP_MISTAKE)
        tell(teller, step, EVENT_END, "No way on", &move);
    else if (step->kind == STEP_DONE)
        tell(teller, step, EVENT_END, "Solved", &move);
    else if (step->kind == STEP_GUESS)
        tell(teller, step, EVENT_DECISION, "Found by search", &move);
    else if (step->kind == STEP_SUPPOSITION)
        tell(teller, step, EVENT_BACKTRACK, "Therefore", &move);
    else
        tell(teller, step, EVENT_PROPAGATION, teller->depth > 0 ? "Then" : "Deduction", &move);
    LIST_FREE(&move);
}

static bool visit_step(void *context, Step *step) {
    Teller *teller = context;
    teller->statistics.propagations += step->kind != STEP_DONE && step->kind != STEP_MISTAKE;
    if (step->difficulty > teller->remarks.hardest)
        teller->remarks.hardest = step->difficulty;
    tell_step(teller, step);
    step_free(step);
    return true;
}

void follow_reasoning(const Puzzle *puzzle, Control *control, Listener listen, void *context) {
    Teller teller = {.puzzle = puzzle, .listen = listen, .context = context};
    if (explain_puzzle(puzzle, control, visit_step, &teller).outcome != OUTCOME_STOPPED)
        return;
    const Event end = {.kind = EVENT_END,
                       .move = &(Move){0},
                       .sentence = "The reasoning was stopped before its end.",
                       .statistics = teller.statistics};
    listen(context, &end, (Remarks){.hardest = teller.remarks.hardest});
}
