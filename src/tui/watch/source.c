#include "tui/watch/source.h"

#include "solve/hint.h"

typedef struct {
    const Puzzle *puzzle;
    EventListener listen;
    void *context;
    SearchFigures figures;
    Remarks remarks;
} EventRelay;

static void tell(EventRelay *relay, const Step *step, EventKind kind, const char *heading,
                 const Move *move) {
    SiteList focus = {0};
    for (int32_t i = 0; i < step->move.count; i++)
        LIST_PUSH(&focus, step->move.at[i].cell);
    Text label = {0};
    if (focus.count > 0)
        text_format(&label, "%-3s ", site_name(&relay->puzzle->position, focus.at[0]).text);
    text_add(&label, kind == EVENT_DECISION && relay->figures.depth > 0 ? "suppose" : step->rule);
    for (char *c = label.bytes; c != NULL && *c != '\0'; c++)
        *c = (char)(*c == '-' ? ' ' : *c);
    const Event event = {.kind = kind,
                         .move = move,
                         .because = &step->because,
                         .focus = &focus,
                         .sentence = step->text,
                         .label = text_string(&label),
                         .figures = relay->figures};
    relay->remarks.heading = heading;
    relay->listen(relay->context, &event, relay->remarks);
    text_free(&label);
    LIST_FREE(&focus);
}

static void take_back(const StepList *chain, Move *move) {
    for (int32_t link = chain->count - 1; link >= 0; link--) {
        const Move *made = &chain->at[link].move;
        for (int32_t i = made->count - 1; i >= 0; i--)
            LIST_PUSH(move, (Change){made->at[i].cell, made->at[i].after, made->at[i].before,
                                     made->at[i].layer});
    }
}

static void tell_step(EventRelay *relay, const Step *step);

/* Appends the changes that take it back. */
static void tell_chain(EventRelay *relay, const Step *step, Move *undoing) {
    const StepList *chain = &step->chain;
    for (int32_t i = 0; i < chain->count; i++) {
        const Step *link = &chain->at[i];
        if (i == 0 && step->kind == STEP_SUPPOSITION) {
            relay->figures.statistics.nodes++;
            relay->figures.depth++;
            tell(relay, link, EVENT_DECISION, "Suppose", &link->move);
        } else if (i == chain->count - 1) {
            tell(relay, link, EVENT_CONFLICT, "Contradiction", &link->move);
        } else {
            tell_step(relay, link);
        }
    }
    relay->figures.depth -= chain->count > 0 && step->kind == STEP_SUPPOSITION;
    take_back(chain, undoing);
}

static void tell_step(EventRelay *relay, const Step *step) {
    Move move = {0};
    tell_chain(relay, step, &move);
    for (int32_t i = 0; i < step->move.count && step->kind != STEP_MISTAKE; i++)
        LIST_PUSH(&move, step->move.at[i]);
    if (step->kind == STEP_DONE || step->kind == STEP_MISTAKE)
        relay->figures.outcome = step->kind == STEP_DONE ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE;
    relay->remarks.mistaken = step->kind == STEP_MISTAKE;
    if (step->kind == STEP_MISTAKE)
        tell(relay, step, EVENT_END, "No way on", &move);
    else if (step->kind == STEP_DONE)
        tell(relay, step, EVENT_END, "Solved", &move);
    else if (step->kind == STEP_GUESS)
        tell(relay, step, EVENT_DECISION, "Found by search", &move);
    else if (step->kind == STEP_SUPPOSITION)
        tell(relay, step, EVENT_BACKTRACK, "Therefore", &move);
    else
        tell(relay, step, EVENT_PROPAGATION, relay->figures.depth > 0 ? "Then" : "Deduction",
             &move);
    LIST_FREE(&move);
}

static bool visit_step(void *context, Step *step) {
    EventRelay *relay = context;
    relay->figures.statistics.propagations += step->kind != STEP_DONE && step->kind != STEP_MISTAKE;
    if (step->difficulty > relay->remarks.hardest)
        relay->remarks.hardest = step->difficulty;
    tell_step(relay, step);
    step_free(step);
    return true;
}

static void follow_reasoning(EventRelay *relay, Control *control) {
    if (explain_puzzle(relay->puzzle, control, visit_step, relay).outcome != OUTCOME_STOPPED)
        return;
    const Event end = {.kind = EVENT_END,
                       .sentence = "The reasoning was stopped before its end.",
                       .figures = relay->figures};
    relay->listen(relay->context, &end, (Remarks){.hardest = relay->remarks.hardest});
}

static void relay_search(void *context, const Event *event) {
    const EventRelay *relay = context;
    relay->listen(relay->context, event, (Remarks){0});
}

void produce_events(const Puzzle *puzzle, const WatchSetup *setup, Control *control,
                    EventListener listen, void *context) {
    EventRelay relay = {.puzzle = puzzle, .listen = listen, .context = context};
    if (setup->mode == WATCH_REASONING) {
        follow_reasoning(&relay, control);
        return;
    }
    Answer answer =
        search_puzzle(puzzle, &setup->search, &(Observer){relay_search, &relay}, control);
    answer_free(&answer);
}
