#include "solve/frontier/width.h"

#include <math.h>

WidthTracker width_new(const Hypergraph *hypergraph) {
    const int32_t variables = hypergraph->graph.variables.count;
    return (WidthTracker){.hypergraph = hypergraph,
                          .remaining = NEW(int32_t, hypergraph->all.count),
                          .taken = NEW(bool, variables),
                          .listed = NEW(bool, variables),
                          .scores = NEW(int32_t, variables),
                          .order.variables = NEW(int32_t, variables)};
}

void width_free(WidthTracker *tracker) {
    free(tracker->remaining);
    free(tracker->taken);
    free(tracker->listed);
    free(tracker->scores);
    free(tracker->order.variables);
    LIST_FREE(&tracker->near);
}

static Span members_of(const WidthTracker *tracker, int32_t hyperedge) {
    return model_literals(&tracker->hypergraph->graph,
                          &tracker->hypergraph->graph.constraints.at[hyperedge]);
}

/* Beginning a hyperedge costs its width; each variable of one begun shares the credit for ending
 * it. */
static int32_t hyperedge_score(const WidthTracker *tracker, int32_t hyperedge) {
    const int32_t full = tracker->hypergraph->all.at[hyperedge].width * SCORE_PER_WIDTH;
    const int32_t remaining = tracker->remaining[hyperedge];
    return remaining == members_of(tracker, hyperedge).count ? full : -full / remaining;
}

static void add_to_scores(WidthTracker *tracker, int32_t hyperedge, int32_t change, bool lists) {
    const Span members = members_of(tracker, hyperedge);
    for (int32_t i = 0; i < members.count; i++) {
        const int32_t variable = literal_variable(members.at[i]);
        tracker->scores[variable] += change;
        if (lists && !tracker->listed[variable]) {
            tracker->listed[variable] = true;
            LIST_PUSH(&tracker->near, variable);
        }
    }
    tracker->visits += members.count;
}

void width_clear(WidthTracker *tracker) {
    for (int32_t variable = 0; variable < tracker->hypergraph->graph.variables.count; variable++) {
        tracker->taken[variable] = tracker->listed[variable] = false;
        tracker->scores[variable] = 0;
    }
    for (int32_t hyperedge = 0; hyperedge < tracker->hypergraph->all.count; hyperedge++) {
        tracker->remaining[hyperedge] = members_of(tracker, hyperedge).count;
        if (tracker->hypergraph->all.at[hyperedge].keeper == NO_VARIABLE)
            add_to_scores(tracker, hyperedge, hyperedge_score(tracker, hyperedge), false);
    }
    tracker->near.count = tracker->count = tracker->width = 0;
    tracker->order.cost = 0;
}

static void append(WidthTracker *tracker, int32_t variable) {
    if (!tracker->taken[variable])
        tracker->order.variables[tracker->count++] = variable;
    tracker->taken[variable] = true;
}

static void pass_hyperedge(WidthTracker *tracker, int32_t index, int32_t variable) {
    const Hyperedge *hyperedge = &tracker->hypergraph->all.at[index];
    const Span members = members_of(tracker, index);
    int32_t *remaining = &tracker->remaining[index];
    const int32_t score = hyperedge_score(tracker, index);
    if (*remaining == members.count)
        tracker->width += hyperedge->width;
    *remaining = hyperedge->keeper == variable ? 0 : *remaining - 1;
    if (*remaining == 0)
        tracker->width -= hyperedge->width;
    else if (hyperedge->keeper == NO_VARIABLE)
        add_to_scores(tracker, index, hyperedge_score(tracker, index) - score, true);
    for (int32_t i = 0; hyperedge->exact && *remaining == 1 && i < members.count; i++)
        append(tracker, literal_variable(members.at[i]));
}

/* Exact arithmetic, so that every machine comes to the same order. */
static double states_at(int32_t width) {
    return ldexp(WIDTH_PER_BIT + width % WIDTH_PER_BIT, width / WIDTH_PER_BIT) / WIDTH_PER_BIT;
}

void width_take(WidthTracker *tracker, int32_t variable) {
    if (tracker->taken[variable])
        return;
    int32_t place = tracker->count;
    for (append(tracker, variable); place < tracker->count; place++) {
        const int32_t next = tracker->order.variables[place];
        const Span edges = model_occurrences(&tracker->hypergraph->graph, literal_true(next));
        for (int32_t i = 0; i < edges.count; i++)
            if (tracker->remaining[edges.at[i]] > 0)
                pass_hyperedge(tracker, edges.at[i], next);
        tracker->visits += edges.count + 1;
    }
    tracker->order.cost += states_at(tracker->width >> tracker->hypergraph->folds);
}
