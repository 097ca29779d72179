/* Union-find that can be undone. It never shortens paths, and joins by size to keep them short. */
#pragma once

#include "core/list.h"

typedef struct {
    int32_t *parent;
    int32_t *size;
    int32_t *next;  /* each tree's members, as a ring */
    IntList joined; /* the roots that were put under another, oldest first */
} UnionFind;

UnionFind union_find_new(int32_t nodes);
void union_find_free(UnionFind *forest);

static inline int32_t union_find_root(const UnionFind *forest, int32_t node) {
    while (forest->parent[node] != node)
        node = forest->parent[node];
    return node;
}

/* False, with nothing changed, if the two are joined already. */
bool union_find_join(UnionFind *forest, int32_t a, int32_t b);
/* Takes back the latest join. */
void union_find_undo(UnionFind *forest);
