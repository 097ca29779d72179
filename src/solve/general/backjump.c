#include "solve/general/backjump.h"

ConflictSet conflict_set_of(ConflictTracer *tracer, const Propagator *state, int32_t root) {
    ConflictSet conflicts = {.traced = true};
    LiteralList *causes = &tracer->causes;
    causes->count = 0;
    propagator_explain_conflict(state, causes);
    for (int32_t i = 0; i < causes->count; i++) {
        const int32_t variable = literal_variable(causes->at[i]);
        if (tracer->seen[variable] || state->places[variable] < root)
            continue;
        tracer->seen[variable] = true;
        if (state->reasons[variable] == REASON_CHOSEN)
            LIST_PUSH(&conflicts.places, state->places[variable]);
        else
            propagator_explain(state, causes->at[i], causes);
    }
    for (int32_t i = 0; i < causes->count; i++)
        tracer->seen[literal_variable(causes->at[i])] = false;
    int_list_sort_unique(&conflicts.places);
    return conflicts;
}

bool conflict_set_take_latest(ConflictSet *conflicts, int32_t place) {
    IntList *places = &conflicts->places;
    const bool named = places->count > 0 && places->at[places->count - 1] == place;
    places->count -= named;
    return named || !conflicts->traced;
}

void conflict_set_merge(ConflictSet *conflicts, ConflictSet *other) {
    int_list_append(&conflicts->places, &other->places);
    int_list_sort_unique(&conflicts->places);
    if (!conflicts->traced || !other->traced)
        conflict_set_free(conflicts);
    conflict_set_free(other);
}

void conflict_set_free(ConflictSet *conflicts) {
    LIST_FREE(&conflicts->places);
    conflicts->traced = false;
}
