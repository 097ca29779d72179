#include "solve/linear/branch_and_bound.h"

#include "core/numbers.h"

#include "solve/linear/local_search.h"
#include "solve/linear/subtree.h"
#include "solve/parallel.h"

/* Short searches are spared the cost of sharing: subtrees are added one at a time, and the rounds
 * start short. */
enum { MOST_SUBTREES = 31, ROUNDS_PER_SUBTREE = 8, LONGEST_ROUND = 10 * TICKS_PER_MILLISECOND };

enum { ROUNDS_BEFORE_DIVING = 12, ROOT_BYTES_OF_ALL = 32 << 20 };

struct BranchAndBound {
    const IntegerProgram *program;
    CostQuery query;
    Control *control;
    Relaxation root;
    int32_t wanted;
    int32_t floor;  /* no solution costs less */
    int32_t target; /* of the present tree; at most what is wanted */
    Pseudocost *pseudocosts;
    Subtree *subtrees[MOST_SUBTREES];
    int32_t subtree_count;
    /* While the target is too low the subtrees find nothing, so one of these looks for what is
     * wanted: a local search, or else a second tree, which dives along the relaxation's solutions
     * (on 50x50 with 15% walls, to 180 rooks, while the best is otherwise 306). */
    WeightedSearch *local;
    Subtree *diver;
    Value *found_locally;
    int32_t rounds;
    int64_t round_ticks;
    TaskQueue tasks; /* that one, and then the subtrees */
    bool halted;
};

static Subtree *add_subtree(BranchAndBound *tree) {
    Subtree *search = subtree_new(tree->program, &tree->root, tree->pseudocosts, tree->control);
    search->lists = tree->query.lists;
    return tree->subtrees[tree->subtree_count++] = search;
}

/* Each keeps a few tableaux. The memory limit has no say here, or it would change the result. */
static bool has_room_for_subtree(const BranchAndBound *tree) {
    return tree->subtree_count < MOST_SUBTREES &&
           (size_t)(tree->subtree_count - 1) * tree->root.tableau.bytes < ROOT_BYTES_OF_ALL;
}

BranchAndBound *branch_and_bound_new(const IntegerProgram *program, CostQuery query,
                                     Control *control) {
    BranchAndBound *tree = NEW(BranchAndBound, 1);
    *tree =
        (BranchAndBound){.program = program,
                         .query = query,
                         .control = control,
                         .pseudocosts = NEW(Pseudocost, 2 * program->model.variables.count + 2)};
    add_subtree(tree);
    if (!query.lists)
        tree->local = weighted_search_new(program);
    return tree;
}

void branch_and_bound_free(BranchAndBound *tree) {
    relaxation_free(&tree->subtrees[0]->relaxer, &tree->root);
    for (int32_t i = 0; i < tree->subtree_count; i++)
        subtree_free(tree->subtrees[i]);
    if (tree->diver != NULL)
        subtree_free(tree->diver);
    if (tree->local != NULL)
        weighted_search_free(tree->local);
    free(tree->pseudocosts);
    free(tree);
}

/* Takes over the solution. */
static void offer(BranchAndBound *tree, Value *solution) {
    CostQuery *query = &tree->query;
    const int32_t cost =
        solution != NULL ? model_pieces(&tree->program->model, solution) : INT32_MAX;
    if (cost <= tree->wanted && !tree->halted) {
        tree->halted = !query->visit(query->context, solution);
        tree->wanted = query->lists ? tree->wanted : cost - 1;
        tree->target = smaller(tree->target, tree->wanted);
    }
    free(solution);
}

static void start(BranchAndBound *tree) {
    Subtree *first = tree->subtrees[0];
    const int64_t variables = tree->program->model.variables.count;
    subtree_start(first);
    if (first->busy && tree->local != NULL)
        offer(tree, weighted_search_run(tree->local, tree->wanted,
                                        budget_of(tree->control, variables * variables / 2)));
    tree->target = tree->wanted;
    tree->halted |= control_stopped(tree->control);
    if (!first->busy || tree->halted)
        return;
    first->short_of_memory = !relaxation_start(&first->relaxer, &tree->root);
    if (first->short_of_memory)
        return;
    if (relaxation_solve(&first->relaxer, &tree->root, (float)tree->target + 1) == LP_CUT_OFF)
        first->short_of_memory = !relaxation_start(&first->relaxer, &tree->root);
    else if (!tree->query.lists && tree->root.tableau.objective < (float)tree->target)
        tree->target = (int32_t)(tree->root.tableau.objective + 0.99F); /* a guess, not a bound */
}

static void run_tasks(void *context, int32_t worker) {
    (void)worker;
    BranchAndBound *tree = context;
    for (int64_t task; tasks_take(&tree->tasks, &task);) {
        if (task > 0) {
            tree->subtrees[task - 1]->target = tree->target;
            subtree_run(tree->subtrees[task - 1], tree->round_ticks);
        } else if (tree->local != NULL) {
            tree->found_locally = weighted_search_run(
                tree->local, tree->wanted, budget_of(tree->control, tree->round_ticks / 2));
        } else if (tree->diver != NULL) {
            tree->diver->target = tree->wanted;
            subtree_run(tree->diver, tree->round_ticks);
        }
    }
}

static void gather_from(BranchAndBound *tree, Subtree *search) {
    for (int32_t i = 0; i < search->found.count; i++)
        offer(tree, search->found.at[i]);
    search->found.count = 0;
    pseudocosts_merge(&search->pseudocosts, &tree->program->model, tree->pseudocosts);
    tree->halted |= search->short_of_memory;
}

static void gather(BranchAndBound *tree) {
    offer(tree, tree->found_locally);
    if (tree->diver != NULL)
        gather_from(tree, tree->diver);
    for (int32_t i = 0; i < tree->subtree_count; i++)
        gather_from(tree, tree->subtrees[i]);
}

/* Each idle subtree takes the shallowest open branch of all. */
static void share_out(BranchAndBound *tree) {
    for (int32_t i = 0; i < tree->subtree_count; i++) {
        Subtree *richest = NULL;
        int32_t shallowest = INT32_MAX;
        for (int32_t j = 0; j < tree->subtree_count && !tree->subtrees[i]->busy; j++) {
            const int32_t depth = subtree_shallowest(tree->subtrees[j]);
            if (depth < tree->subtrees[j]->depth && depth < shallowest) {
                richest = tree->subtrees[j];
                shallowest = depth;
            }
        }
        if (richest != NULL)
            subtree_steal(tree->subtrees[i], richest);
    }
}

static TreeProgress progress_of(const BranchAndBound *tree) {
    TreeProgress progress = {.complete = !tree->halted,
                             .halted = tree->halted,
                             .bound = tree->target + 1,
                             .fraction = 1};
    for (int32_t i = 0; i < tree->subtree_count; i++) {
        const Subtree *search = tree->subtrees[i];
        if (search->busy) {
            progress.complete = false;
            progress.bound = smaller(progress.bound, subtree_bound(search));
        }
        progress.fraction -= subtree_share(search);
        progress.ticks += UNLIMITED_TICKS - search->relaxer.budget.left;
        progress.statistics.nodes += search->statistics.nodes;
        progress.statistics.backtracks += search->statistics.backtracks;
        progress.statistics.deepest =
            larger(progress.statistics.deepest, search->statistics.deepest);
    }
    progress.bound = smaller(larger(progress.bound, tree->floor), tree->wanted + 1);
    return progress;
}

TreeProgress branch_and_bound_advance(BranchAndBound *tree, int32_t wanted) {
    tree->wanted = wanted;
    tree->target = smaller(tree->target, wanted);
    if (tree->rounds == 0)
        start(tree);
    if (tree->halted)
        return progress_of(tree);
    if (++tree->rounds % ROUNDS_PER_SUBTREE == 0 && has_room_for_subtree(tree))
        add_subtree(tree);
    if (tree->rounds == ROUNDS_BEFORE_DIVING && tree->local == NULL && !tree->query.lists) {
        tree->diver = subtree_new(tree->program, &tree->root, tree->pseudocosts, tree->control);
        subtree_start(tree->diver);
    }
    share_out(tree);
    tree->round_ticks =
        smaller(tree->rounds, LONGEST_ROUND / TICKS_PER_MILLISECOND) * TICKS_PER_MILLISECOND;
    tree->tasks.total = tree->subtree_count + 1;
    tree->tasks.taken = 0;
    run_parallel(smaller(tree->control->threads, tree->subtree_count + 1), run_tasks, tree);
    gather(tree);
    TreeProgress progress = progress_of(tree);
    if (progress.complete && tree->target < tree->wanted) {
        tree->floor = ++tree->target;
        subtree_start(tree->subtrees[0]);
        progress.complete = false;
    }
    progress.complete |= !tree->halted && tree->floor > tree->wanted;
    progress.halted |= !progress.complete && control_stopped(tree->control);
    return progress;
}
