/* The search tree so far, in preorder: decisions, with each conflict, bound and solution as a leaf.
 * When it grows large, the smallest finished subtrees are folded into their parents. */
#pragma once

#include "tui/watch/logged_event.h"

enum { NO_NODE = -1, ROOT_NODE = 0 };

typedef struct {
    int64_t step;
    int64_t end_step; /* the first at which it is over; 0 while it is not */
    int64_t number;   /* of decisions so far, with this one */
    int64_t size;     /* once it is over: the decisions beneath and including it */
    int32_t parent;
    int32_t older_sibling;  /* the nearest earlier decision among its siblings that is not folded */
    int32_t older_siblings; /* how many there were */
    int32_t level;          /* the root's is 0 */
    Site site;
    EventKind kind;
    bool has_solution; /* a solution lies beneath it */
    bool folded;       /* some of what lies beneath it is left out */
    char label[14];
} TreeNode;

typedef struct {
    LIST(TreeNode) nodes;
    int32_t open;     /* the deepest decision in force */
    int32_t finished; /* its latest child that is a decision, or NO_NODE */
    int32_t fold_at;  /* so many nodes */
    int64_t steps;
} SearchTree;

SearchTree tree_new(void);
void tree_free(SearchTree *tree);
/* Takes the run's next event. Nothing that was in force from `oldest_step` on is folded. */
void tree_note(SearchTree *tree, const Event *event, int64_t oldest_step);
/* Of the latest decision made by this step, the deepest ancestor that is no deeper than `level`. */
int32_t tree_decision_at(const SearchTree *tree, int64_t step, int32_t level);
