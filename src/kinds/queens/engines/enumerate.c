#include "kinds/queens/engines/query.h"

#include "core/random.h"
#include "kinds/queens/engines/bounds.h"
#include "kinds/queens/engines/local_search.h"

#include <assert.h>

enum { FEW_SOLUTIONS = 100, IDLE_MOVES = 200000, SAMPLE_TICKS = 64 * BRIEF_TICKS };

/* Does local search come upon as many different completions as the limit? */
static bool finds_enough_locally(const TreeSearch *tree, int32_t limit) {
    IntList seen = {0}; /* hashes: a collision only hides one */
    IntList cells = {0};
    LocalSearchOptions options = {.wanted = tree->adding, .idle_moves = IDLE_MOVES};
    for (; options.seed < 2 * (uint64_t)limit && seen.count < limit &&
           local_search(tree->board, &options, tree->job->control, &cells);
         options.seed++) {
        uint64_t hash = 0;
        for (int32_t i = 0; i < cells.count; i++)
            hash ^= scramble((uint64_t)cells.at[i] + 1);
        LIST_PUSH(&seen, (int32_t)(hash >> 33));
        int_list_sort_unique(&seen);
    }
    const bool enough = seen.count == limit;
    LIST_FREE(&seen);
    LIST_FREE(&cells);
    return enough;
}

/* On a large board a tree search may take for ever to meet its first few completions: two ways
 * to cover 24x24 with 14 queens take it over 1.8 s, and local search 0.04 s. */
static bool reaches_small_limit(TreeSearch *tree) {
    const CountOptions *options = &tree->job->count;
    if (options->limit == 0 || options->limit > FEW_SOLUTIONS || options->parts > 1 ||
        options->classes != CLASSES_NONE)
        return false;
    const TreeEnd sample = tree_sample(tree, SAMPLE_TICKS);
    return sample == TREE_SATISFIED ||
           (sample == TREE_STOPPED && finds_enough_locally(tree, (int32_t)options->limit));
}

/* A listing is worth starting as well if solutions come thick and fast. */
static bool is_within_reach(TreeSearch tree, int64_t ticks) {
    SolverJob trial = {.type = JOB_COUNT, .control = tree.job->control};
    trial.count.limit = tree.job->type == JOB_LIST ? FEW_SOLUTIONS : tree.job->count.limit;
    tree.job = &trial;
    return ticks == UNLIMITED_TICKS || tree_try(&tree, ticks) != TREE_STOPPED;
}

CountStatus query_enumerate(TreeSearch *tree, int64_t ticks) {
    const SolverJob *job = tree->job;
    assert(!goal_optimises(job->puzzle->goal));
    tree->adding = pieces_for_goal(tree->board, job->puzzle->goal);
    const TreeEnd end = range_is_empty(tree->adding)    ? TREE_EXHAUSTED
                        : reaches_small_limit(tree)     ? TREE_SATISFIED
                        : is_within_reach(*tree, ticks) ? tree_run(tree)
                                                        : TREE_STOPPED;
    if (end != TREE_SATISFIED)
        return end == TREE_STOPPED ? COUNT_STOPPED : COUNT_EXACT;
    tree->total = job->count.limit;
    return COUNT_LIMIT;
}
