#include "kinds/chess/matching.h"

#include <string.h>

Matching matching_new(int32_t size) {
    Matching matching = {.size = size,
                         .first_link = NEW(int32_t, size),
                         .right_of = NEW(int32_t, size),
                         .left_of = NEW(int32_t, size),
                         .absent = NEW(bool, size),
                         .reached = NEW(bool, size)};
    matching_clear(&matching);
    return matching;
}

void matching_free(Matching *matching) {
    LIST_FREE(&matching->links);
    free(matching->first_link);
    free(matching->right_of);
    free(matching->left_of);
    free(matching->absent);
    free(matching->reached);
    *matching = (Matching){0};
}

void matching_clear(Matching *matching) {
    matching->pairs = matching->links.count = 0;
    for (int32_t vertex = 0; vertex < matching->size; vertex++) {
        matching->first_link[vertex] = -1;
        matching->right_of[vertex] = matching->left_of[vertex] = NO_MATE;
    }
}

static void unpair(Matching *matching, int32_t left, int32_t right) {
    if (left == NO_MATE || right == NO_MATE)
        return;
    matching->right_of[left] = matching->left_of[right] = NO_MATE;
    matching->pairs--;
}

void matching_remove(Matching *matching, int32_t vertex) {
    matching->absent[vertex] = true;
    unpair(matching, vertex, matching->right_of[vertex]);
    unpair(matching, matching->left_of[vertex], vertex);
}

static bool pair(Matching *matching, int32_t left, int32_t right) {
    matching->right_of[left] = right;
    matching->left_of[right] = left;
    return true;
}

/* Finds `left` a new mate: a free one if there is one, or else one whose own mate can move. */
static bool augment(Matching *matching, int32_t left) {
    const MatchingEdge *links = matching->links.at;
    matching->reached[left] = true;
    for (int32_t i = matching->first_link[left]; i >= 0; i = links[i].next)
        if (matching->left_of[links[i].to] == NO_MATE && !matching->absent[links[i].to])
            return pair(matching, left, links[i].to);
    for (int32_t i = matching->first_link[left]; i >= 0; i = links[i].next) {
        const int32_t rival = matching->left_of[links[i].to];
        if (rival != NO_MATE && !matching->reached[rival] && augment(matching, rival))
            return pair(matching, left, links[i].to);
    }
    return false;
}

/* A pass visits each vertex once, however many paths it finds; the last pass finds none. */
int32_t matching_grow(Matching *matching) {
    int32_t before;
    do {
        before = matching->pairs;
        memset(matching->reached, 0, (size_t)matching->size * sizeof(bool));
        for (int32_t left = 0; left < matching->size; left++)
            if ((matching->right_of[left] == NO_MATE) & !matching->absent[left] &
                (matching->first_link[left] >= 0))
                matching->pairs += augment(matching, left);
    } while (matching->pairs > before);
    return matching->pairs;
}
