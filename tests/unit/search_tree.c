#include "support/testing.h"
#include "tui/watch/tree.h"

typedef struct {
    SearchTree tree;
    SearchFigures figures;
} GrowingTree;

static void note(GrowingTree *growing, EventKind kind) {
    const Event event = {.kind = kind,
                         .move = &(Move){0},
                         .because = &(SiteList){0},
                         .focus = &(SiteList){0},
                         .label = "",
                         .figures = growing->figures};
    tree_note(&growing->tree, &event, growing->tree.steps - 100);
}

/* Three branches to each decision, and a solution only at the very first leaf. */
static void grow(GrowingTree *growing, int32_t levels) {
    if (levels == 0)
        note(growing, growing->figures.solutions++ == 0 ? EVENT_SOLUTION : EVENT_CONFLICT);
    for (int32_t branch = 0; branch < 3 && levels > 0; branch++) {
        growing->figures.depth++;
        growing->figures.statistics.nodes++;
        note(growing, EVENT_DECISION);
        grow(growing, levels - 1);
        growing->figures.depth--;
        note(growing, EVENT_BACKTRACK);
    }
}

TEST(a_large_tree_folds_its_small_branches_and_keeps_its_shape) {
    GrowingTree growing = {.tree = tree_new()};
    grow(&growing, 12);
    const SearchTree *tree = &growing.tree;
    assert_true(tree->nodes.count < growing.figures.statistics.nodes / 4);
    int64_t beneath_the_root = 0;
    int32_t folded = 0;
    for (const TreeNode *node = tree->nodes.at + 1; node < tree->nodes.at + tree->nodes.count;
         node++) {
        assert_int_equal(tree->nodes.at[node->parent].level, node->level - 1);
        assert_true(node->older_sibling == NO_NODE ||
                    tree->nodes.at[node->older_sibling].parent == node->parent);
        assert_int_equal(node->has_solution, node->step <= 13);
        beneath_the_root += node->level == 1 ? node->size : 0;
        folded += node->folded;
    }
    assert_int_equal(beneath_the_root, growing.figures.statistics.nodes);
    assert_true(folded > 0);
    assert_int_equal(tree_decision_at(tree, 5, 2), 2);
    tree_free(&growing.tree);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_large_tree_folds_its_small_branches_and_keeps_its_shape)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
