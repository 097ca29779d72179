#include "kinds/queens/engines/query.h"

#include "kinds/queens/engines/bounds.h"
#include "kinds/queens/engines/local_search.h"

#include <assert.h>

enum { FEW_SOLUTIONS = 100, IDLE_MOVES = 200000, SAMPLE_TICKS = 64 * BRIEF_TICKS };

/* Does local search come upon as many different completions as the limit? */
static bool finds_enough_locally(const TreeSearch *tree, int32_t limit) {
    Grid seen[FEW_SOLUTIONS];
    int32_t different = 0;
    IntList cells = {0};
    LocalSearchOptions options = {.wanted = tree->adding, .idle_moves = IDLE_MOVES};
    for (; options.seed < 2 * (uint64_t)limit && different < limit &&
           local_search(tree->board, &options, tree->job->control, &cells);
         options.seed++) {
        seen[different] = bitboard_complete(tree->board, &cells);
        int32_t twin = 0;
        while (!grid_equal(&seen[twin], &seen[different]))
            twin++;
        if (twin == different)
            different++;
        else
            grid_free(&seen[different]);
    }
    for (int32_t i = 0; i < different; i++)
        grid_free(&seen[i]);
    LIST_FREE(&cells);
    return different == limit;
}

/* On a large board a tree search may take for ever to meet its first few completions. */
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
