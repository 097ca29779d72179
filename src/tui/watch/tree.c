#include "tui/watch/tree.h"

#include "core/numbers.h"

#include <stdio.h>

enum { MOST_NODES = 1 << 17 };

SearchTree tree_new(void) {
    SearchTree tree = {.finished = NO_NODE, .fold_at = MOST_NODES};
    LIST_PUSH(&tree.nodes, (TreeNode){.parent = NO_NODE,
                                      .older_sibling = NO_NODE,
                                      .site = NO_SITE,
                                      .kind = EVENT_DECISION,
                                      .label = "start"});
    return tree;
}

void tree_free(SearchTree *tree) {
    LIST_FREE(&tree->nodes);
}

static bool may_fold(const TreeNode *node, int64_t smallest, int64_t oldest_step) {
    return node->end_step != 0 && node->end_step < oldest_step && node->size < smallest;
}

/* A parent is no smaller than its child and ends no sooner, so a node that stays keeps its
 * ancestors. */
static void fold_smaller_than(SearchTree *tree, int64_t smallest, int64_t oldest_step) {
    TreeNode *nodes = tree->nodes.at;
    for (int32_t i = 1; i < tree->nodes.count; i++)
        nodes[nodes[i].parent].folded |= may_fold(&nodes[i], smallest, oldest_step);
    int32_t *moved =
        NEW(int32_t, tree->nodes.count); /* for one that goes: where its older sibling is */
    int32_t kept = 0;
    for (int32_t i = 0; i < tree->nodes.count; i++) {
        TreeNode node = nodes[i];
        node.parent = node.parent != NO_NODE ? moved[node.parent] : NO_NODE;
        node.older_sibling = node.older_sibling != NO_NODE ? moved[node.older_sibling] : NO_NODE;
        moved[i] = may_fold(&node, smallest, oldest_step) ? node.older_sibling : kept;
        if (moved[i] == kept)
            nodes[kept++] = node;
    }
    tree->nodes.count = kept;
    tree->open = moved[tree->open];
    tree->finished = tree->finished != NO_NODE ? moved[tree->finished] : NO_NODE;
    free(moved);
}

static void fold(SearchTree *tree, int64_t oldest_step) {
    for (int64_t smallest = 2; tree->nodes.count > MOST_NODES / 2 && smallest < 2 * tree->steps;
         smallest *= 4)
        fold_smaller_than(tree, smallest, oldest_step);
    tree->fold_at = larger(MOST_NODES, 2 * tree->nodes.count);
}

static void add_node(SearchTree *tree, const Event *event, bool decides) {
    TreeNode node = {.step = tree->steps,
                     .end_step = decides ? 0 : tree->steps,
                     .number = event->figures.statistics.nodes,
                     .parent = tree->open,
                     .older_sibling = decides ? tree->finished : NO_NODE,
                     .level = tree->nodes.at[tree->open].level + 1,
                     .site = event_site(event),
                     .kind = event->kind};
    node.older_siblings =
        node.older_sibling != NO_NODE ? tree->nodes.at[node.older_sibling].older_siblings + 1 : 0;
    (void)snprintf(node.label, sizeof node.label, "%.13s", event->label);
    LIST_PUSH(&tree->nodes, node);
    if (decides) {
        tree->open = tree->nodes.count - 1;
        tree->finished = NO_NODE;
    }
    if (event->kind == EVENT_SOLUTION)
        for (int32_t i = tree->nodes.count - 1; i != NO_NODE && !tree->nodes.at[i].has_solution;
             i = tree->nodes.at[i].parent)
            tree->nodes.at[i].has_solution = true;
}

void tree_note(SearchTree *tree, const Event *event, int64_t oldest_step) {
    const bool decides = event->kind == EVENT_DECISION && event->figures.depth > 0;
    tree->steps++;
    while (tree->nodes.at[tree->open].level > event->figures.depth - decides) {
        TreeNode *node = &tree->nodes.at[tree->open];
        node->end_step = tree->steps;
        node->size = event->figures.statistics.nodes - decides - node->number + 1;
        tree->finished = tree->open;
        tree->open = node->parent;
    }
    if (decides || event->kind == EVENT_CONFLICT || event->kind == EVENT_BOUND ||
        event->kind == EVENT_SOLUTION)
        add_node(tree, event, decides);
    if (tree->nodes.count >= tree->fold_at)
        fold(tree, oldest_step);
}

int32_t tree_decision_at(const SearchTree *tree, int64_t step, int32_t level) {
    int32_t low = ROOT_NODE;
    for (int32_t high = tree->nodes.count - 1; low < high;) {
        const int32_t middle = (low + high + 1) / 2;
        if (tree->nodes.at[middle].step <= step)
            low = middle;
        else
            high = middle - 1;
    }
    while (tree->nodes.at[low].kind != EVENT_DECISION || tree->nodes.at[low].level > level)
        low = tree->nodes.at[low].parent;
    return low;
}
