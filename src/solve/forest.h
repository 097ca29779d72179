/* Union-find that can be undone. It never shortens paths, and joins by size to keep them short. */
#pragma once

#include "core/list.h"

typedef struct {
    int32_t *parent;
    int32_t *size;
    int32_t *next;  /* each tree's members, as a ring */
    IntList joined; /* the roots that were put under another, oldest first */
} Forest;

Forest forest_new(int32_t nodes);
void forest_free(Forest *forest);

static inline int32_t forest_root(const Forest *forest, int32_t node) {
    while (forest->parent[node] != node)
        node = forest->parent[node];
    return node;
}

/* False, with nothing changed, if the two are joined already. */
bool forest_join(Forest *forest, int32_t a, int32_t b);
/* Takes back the latest join. */
void forest_undo(Forest *forest);
