/* Small numbers in no order, with insertion and removal in constant time. */
#pragma once

#include "core/list.h"

#include <stdbool.h>

typedef struct {
    IntList members;
    int32_t *places; /* by number, while it is a member */
} SparseSet;

/* Empty, for the numbers below `size`. */
static inline SparseSet sparse_new(int32_t size) {
    return (SparseSet){{.at = NEW(int32_t, size), .capacity = size}, NEW(int32_t, size)};
}

static inline void sparse_free(SparseSet *set) {
    LIST_FREE(&set->members);
    free(set->places);
}

/* Adds a number that is absent, or removes one that is present. */
static inline void sparse_change(SparseSet *set, int32_t number, bool joins) {
    if (joins) {
        set->members.at[set->places[number] = set->members.count++] = number;
    } else {
        const int32_t last = set->members.at[--set->members.count];
        set->members.at[set->places[last] = set->places[number]] = last;
    }
}
