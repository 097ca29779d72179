#include "solve/frontier/width.h"

#include <math.h>

Frontier frontier_new(const Nets *nets) {
    const int32_t variables = nets->graph.variables.count;
    return (Frontier){.nets = nets,
                      .remaining = NEW(int32_t, nets->all.count),
                      .taken = NEW(bool, variables),
                      .listed = NEW(bool, variables),
                      .scores = NEW(int32_t, variables),
                      .order.variables = NEW(int32_t, variables)};
}

void frontier_free(Frontier *frontier) {
    free(frontier->remaining);
    free(frontier->taken);
    free(frontier->listed);
    free(frontier->scores);
    free(frontier->order.variables);
    LIST_FREE(&frontier->near);
}

static Span net_members(const Frontier *frontier, int32_t net) {
    return model_literals(&frontier->nets->graph, &frontier->nets->graph.constraints.at[net]);
}

/* Beginning a net costs its width; each variable of one begun shares the credit for ending it. */
static int32_t net_score(const Frontier *frontier, int32_t net) {
    const int32_t full = frontier->nets->all.at[net].width * SCORE_PER_WIDTH;
    const int32_t remaining = frontier->remaining[net];
    return remaining == net_members(frontier, net).count ? full : -full / remaining;
}

static void add_to_scores(Frontier *frontier, int32_t net, int32_t change, bool lists) {
    const Span members = net_members(frontier, net);
    for (int32_t i = 0; i < members.count; i++) {
        const int32_t variable = literal_variable(members.at[i]);
        frontier->scores[variable] += change;
        if (lists && !frontier->listed[variable]) {
            frontier->listed[variable] = true;
            LIST_PUSH(&frontier->near, variable);
        }
    }
    frontier->work += members.count;
}

void frontier_clear(Frontier *frontier) {
    for (int32_t variable = 0; variable < frontier->nets->graph.variables.count; variable++) {
        frontier->taken[variable] = frontier->listed[variable] = false;
        frontier->scores[variable] = 0;
    }
    for (int32_t net = 0; net < frontier->nets->all.count; net++) {
        frontier->remaining[net] = net_members(frontier, net).count;
        if (frontier->nets->all.at[net].keeper == NO_VARIABLE)
            add_to_scores(frontier, net, net_score(frontier, net), false);
    }
    frontier->near.count = frontier->count = frontier->width = 0;
    frontier->order.cost = 0;
}

static void append(Frontier *frontier, int32_t variable) {
    if (!frontier->taken[variable])
        frontier->order.variables[frontier->count++] = variable;
    frontier->taken[variable] = true;
}

static void pass_net(Frontier *frontier, int32_t index, int32_t variable) {
    const Net *net = &frontier->nets->all.at[index];
    const Span members = net_members(frontier, index);
    int32_t *remaining = &frontier->remaining[index];
    const int32_t score = net_score(frontier, index);
    if (*remaining == members.count)
        frontier->width += net->width;
    *remaining = net->keeper == variable ? 0 : *remaining - 1;
    if (*remaining == 0)
        frontier->width -= net->width;
    else if (net->keeper == NO_VARIABLE)
        add_to_scores(frontier, index, net_score(frontier, index) - score, true);
    for (int32_t i = 0; net->exact && *remaining == 1 && i < members.count; i++)
        append(frontier, literal_variable(members.at[i]));
}

/* Exact arithmetic, so that every machine comes to the same order. */
static double states_at(int32_t width) {
    return ldexp(WIDTH_PER_BIT + width % WIDTH_PER_BIT, width / WIDTH_PER_BIT) / WIDTH_PER_BIT;
}

void frontier_take(Frontier *frontier, int32_t variable) {
    if (frontier->taken[variable])
        return;
    int32_t place = frontier->count;
    for (append(frontier, variable); place < frontier->count; place++) {
        const int32_t next = frontier->order.variables[place];
        const Span nets = model_occurrences(&frontier->nets->graph, literal_true(next));
        for (int32_t i = 0; i < nets.count; i++)
            if (frontier->remaining[nets.at[i]] > 0)
                pass_net(frontier, nets.at[i], next);
        frontier->work += nets.count + 1;
    }
    frontier->order.cost += states_at(frontier->width >> frontier->nets->folds);
}
