#include "solve/general/backjump.h"

ConflictSet conflict_set_of(ConflictTracer *tracer, const Propagator *state, int32_t root) {
    ConflictSet blame = {.traced = true};
    LiteralList *causes = &tracer->causes;
    causes->count = 0;
    propagator_explain_conflict(state, causes);
    for (int32_t i = 0; i < causes->count; i++) {
        const int32_t variable = literal_variable(causes->at[i]);
        if (tracer->seen[variable] || state->places[variable] < root)
            continue;
        tracer->seen[variable] = true;
        if (state->reasons[variable] == REASON_CHOSEN)
            LIST_PUSH(&blame.places, state->places[variable]);
        else
            propagator_explain(state, causes->at[i], causes);
    }
    for (int32_t i = 0; i < causes->count; i++)
        tracer->seen[literal_variable(causes->at[i])] = false;
    int_list_sort_unique(&blame.places);
    return blame;
}

bool conflict_set_take_latest(ConflictSet *blame, int32_t place) {
    IntList *places = &blame->places;
    const bool named = places->count > 0 && places->at[places->count - 1] == place;
    places->count -= named;
    return named || !blame->traced;
}

void conflict_set_merge(ConflictSet *blame, ConflictSet *other) {
    for (int32_t i = 0; i < other->places.count; i++)
        LIST_PUSH(&blame->places, other->places.at[i]);
    int_list_sort_unique(&blame->places);
    if (!blame->traced || !other->traced)
        conflict_set_free(blame);
    conflict_set_free(other);
}

void conflict_set_free(ConflictSet *blame) {
    LIST_FREE(&blame->places);
    blame->traced = false;
}
