#include "solve/union_find.h"

#include <assert.h>

UnionFind union_find_new(int32_t nodes) {
    const UnionFind forest = {
        .parent = NEW(int32_t, nodes), .size = NEW(int32_t, nodes), .next = NEW(int32_t, nodes)};
    for (int32_t node = 0; node < nodes; node++) {
        forest.parent[node] = forest.next[node] = node;
        forest.size[node] = 1;
    }
    return forest;
}

void union_find_free(UnionFind *forest) {
    free(forest->parent);
    free(forest->size);
    free(forest->next);
    LIST_FREE(&forest->joined);
    *forest = (UnionFind){0};
}

bool union_find_join(UnionFind *forest, int32_t a, int32_t b) {
    a = union_find_root(forest, a);
    b = union_find_root(forest, b);
    if (a == b)
        return false;
    const int32_t child = forest->size[a] < forest->size[b] ? a : b;
    const int32_t root = child == a ? b : a;
    forest->parent[child] = root;
    forest->size[root] += forest->size[child];
    SWAP(forest->next[root], forest->next[child]); /* makes two rings one; done again, parts them */
    LIST_PUSH(&forest->joined, child);
    return true;
}

void union_find_undo(UnionFind *forest) {
    assert(forest->joined.count > 0);
    const int32_t child = forest->joined.at[--forest->joined.count];
    const int32_t root = forest->parent[child];
    SWAP(forest->next[root], forest->next[child]);
    forest->size[root] -= forest->size[child];
    forest->parent[child] = child;
}
