#include "solve/frontier/diagram.h"

#include "core/memory.h"
#include "solve/budget.h"

#include <string.h>

/* An entry of either table is a state and then its pieces: the best so far, unless in the key. */
typedef struct {
    const Automaton *automaton;
    Goal goal;
    int32_t step;
    Budget budget;
    StateTable present;
    StateTable next;
} DiagramBuilder;

static bool make_successor(const DiagramBuilder *builder, size_t index, bool choice, Word *key) {
    const Automaton *automaton = builder->automaton;
    memcpy(key, states_entry(&builder->present, index),
           (size_t)(automaton->words + 1) * sizeof(Word));
    const Transition transition = automaton->advance(automaton->rules, builder->step, choice, key);
    const int32_t pieces = (int32_t)(key[automaton->words] += (Word)transition.pieces);
    if (builder->goal.kind != GOAL_EXACT || transition.ways == 0)
        return transition.ways > 0;
    const bool last = builder->step + 1 == automaton->steps;
    return last ? pieces == builder->goal.pieces : pieces <= builder->goal.pieces;
}

static bool link_node(DiagramBuilder *builder, size_t index, bool choice, int32_t *link) {
    StateTable *next = &builder->next;
    const int32_t words = builder->automaton->words;
    Word key[MOST_STATE_WORDS + 1];
    *link = NO_NODE;
    if (!make_successor(builder, index, choice, key))
        return true;
    const size_t count = next->count;
    Word *entry = states_find_or_add(next, key, hash_key(key, next->key_words));
    if (entry == NULL)
        return false;
    if (next->count > count ||
        goal_prefers(builder->goal, (int32_t)key[words], (int32_t)entry[words]))
        entry[words] = key[words];
    *link = (int32_t)((entry - next->entries) / next->entry_words);
    return true;
}

/* A best solution reaches each of its states in the best way, or a better start with the same end
 * would beat it. */
static bool unlink_if_worse(DiagramBuilder *builder, size_t index, bool choice, int32_t *link) {
    const int32_t words = builder->automaton->words;
    Word key[MOST_STATE_WORDS + 1];
    if (make_successor(builder, index, choice, key) &&
        key[words] != states_entry(&builder->next, (size_t)*link)[words])
        *link = NO_NODE;
    return true;
}

static bool each_link(DiagramBuilder *builder, const DiagramLayer *layer,
                      bool (*act)(DiagramBuilder *, size_t index, bool choice, int32_t *link)) {
    for (size_t i = 0; i < layer->count; i++) {
        if (!budget_spend(&builder->budget, 2))
            return false;
        if (!act(builder, i, false, &layer->nodes[i].next[0]) ||
            !act(builder, i, true, &layer->nodes[i].next[1]))
            return false;
    }
    return true;
}

static bool build_layer(DiagramBuilder *builder, DiagramLayer *layer) {
    const int32_t words = builder->automaton->words;
    const size_t count = builder->present.count;
    if (count > INT32_MAX / 2 ||
        !states_reset(&builder->next, words + (builder->goal.kind == GOAL_EXACT), words + 1,
                      2 * count) ||
        !control_reserve(builder->next.control, count * sizeof(DiagramNode)))
        return false;
    *layer = (DiagramLayer){NEW(DiagramNode, count), count};
    if (!each_link(builder, layer, link_node) ||
        (goal_optimises(builder->goal) && !each_link(builder, layer, unlink_if_worse)))
        return false;
    SWAP(builder->present, builder->next);
    return true;
}

static bool is_dead(const DiagramNode *node) {
    return node->next[0] == NO_NODE && node->next[1] == NO_NODE;
}

static bool cut_dead_ends(const Diagram *diagram) {
    for (int32_t step = diagram->steps - 2; step >= 0; step--) {
        for (size_t i = 0; i < 2 * diagram->layers[step].count; i++) {
            int32_t *link = &diagram->layers[step].nodes[i / 2].next[i % 2];
            if (*link != NO_NODE && is_dead(&diagram->layers[step + 1].nodes[*link]))
                *link = NO_NODE;
        }
        if (control_stopped(diagram->control))
            return false;
    }
    return true;
}

bool diagram_build(const Automaton *automaton, Goal goal, Control *control, Diagram *diagram) {
    *diagram = (Diagram){.control = control,
                         .steps = automaton->steps,
                         .layers = NEW(DiagramLayer, automaton->steps),
                         .path = NEW(int32_t, automaton->steps + 1),
                         .choices = NEW(bool, automaton->steps)};
    DiagramBuilder builder = {.automaton = automaton,
                              .goal = goal,
                              .budget = budget_of(control, UNLIMITED_TICKS),
                              .present.control = control,
                              .next.control = control};
    const Word start[MOST_STATE_WORDS + 1] = {0};
    bool built =
        states_reset(&builder.present, automaton->words + 1, automaton->words + 1, 1) &&
        states_find_or_add(&builder.present, start, hash_key(start, automaton->words + 1)) != NULL;
    for (; built && builder.step < automaton->steps; builder.step++)
        built = build_layer(&builder, &diagram->layers[builder.step]);
    states_free(&builder.present);
    states_free(&builder.next);
    return built && cut_dead_ends(diagram);
}

void diagram_free(Diagram *diagram) {
    for (int32_t step = 0; step < diagram->steps; step++) {
        control_release(diagram->control, diagram->layers[step].count * sizeof(DiagramNode));
        free(diagram->layers[step].nodes);
    }
    free(diagram->layers);
    free(diagram->path);
    free(diagram->choices);
}

static const DiagramNode *node_at(const Diagram *diagram, int32_t step) {
    return &diagram->layers[step].nodes[diagram->path[step]];
}

static void take(const Diagram *diagram, int32_t step, bool choice) {
    diagram->choices[step] = choice;
    diagram->path[step + 1] = node_at(diagram, step)->next[choice];
}

bool diagram_next(Diagram *diagram) {
    int32_t step = 0;
    if (diagram->started) {
        step = diagram->steps - 1;
        while (step >= 0 && (diagram->choices[step] || node_at(diagram, step)->next[1] == NO_NODE))
            step--;
        if (step < 0)
            return false;
        take(diagram, step++, true);
    } else if (is_dead(node_at(diagram, 0))) {
        return false;
    }
    diagram->started = true;
    for (; step < diagram->steps; step++)
        take(diagram, step, node_at(diagram, step)->next[0] == NO_NODE);
    return true;
}
