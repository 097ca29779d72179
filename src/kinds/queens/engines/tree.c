#include "kinds/queens/engines/tree.h"

#include <assert.h>
#include <inttypes.h>
#include <pthread.h>

enum { TASKS_OF_A_PART = 1024, SAMPLE_SLICES = 127, BEFORE_ALL_TASKS = -1 };

#define NO_TASK INT64_MAX

/* What the workers of one run share. Task i is the i-th of `slices`. */
struct TreeRun {
    TreeSearch *tree;
    TaskQueue tasks;
    int64_t slices;
    int64_t ticks;

    _Atomic int64_t satisfying_task; /* the earliest, so that threads do not change what is found */
    atomic_bool stopped;
    pthread_mutex_t lock; /* for tree->found */
};

Symmetries tree_symmetries(const TreeSearch *tree) {
    Symmetries group = tree->board->symmetries;
    if (tree->job->type == JOB_LIST || tree->job->solve.no_symmetry_breaking)
        group.count = 1;
    return group;
}

static void hand_in_total(TreeWorker *worker) {
    TreeRun *run = worker->run;
    const uint64_t total = atomic_fetch_add(&run->tree->total, worker->total) + worker->total;
    const uint64_t limit = run->tree->job->count.limit;
    worker->total = 0;
    if (limit > 0 && total >= limit)
        run->satisfying_task = BEFORE_ALL_TASKS;
    worker->done |= run->satisfying_task < worker->task;
}

static void report_progress(TreeRun *run) {
    const SolverJob *job = run->tree->job;
    const double fraction = tasks_fraction(&run->tasks);
    if (job->type == JOB_COUNT)
        control_report(job->control, fraction, "at least %" PRIu64 " %s", run->tree->total,
                       job->count.classes != CLASSES_NONE ? "classes" : "solutions");
    else if (run->tree->note != NULL)
        control_report(job->control, fraction, "%s", run->tree->note);
}

void tree_poll(TreeWorker *worker) {
    hand_in_total(worker);
    if (!budget_spend(&worker->budget, worker->ticks))
        worker->run->stopped = worker->done = true;
    worker->ticks = 0;
    if (worker->run->ticks == UNLIMITED_TICKS)
        report_progress(worker->run);
}

static void keep_if_earliest(TreeWorker *worker) {
    TreeRun *run = worker->run;
    pthread_mutex_lock(&run->lock);
    if (worker->task < run->satisfying_task) {
        run->satisfying_task = worker->task;
        run->tree->found.count = 0;
        int_list_append(&run->tree->found, &worker->added);
    }
    pthread_mutex_unlock(&run->lock);
    worker->done = true;
}

/* The visitor may be slow, so each visit ends in a poll. */
static void show_to_visitor(TreeWorker *worker) {
    const SolverJob *job = worker->tree->job;
    Grid solution = bitboard_complete(worker->tree->board, &worker->added);
    if (!job->visit(job->context, &solution))
        worker->run->satisfying_task = BEFORE_ALL_TASKS;
    grid_free(&solution);
    tree_step(worker, TICKS_BETWEEN_POLLS);
}

/* Just one delivered completion stands for each solution. So a class is counted once, in one part,
 * if it is counted where its least member is stood for. */
static bool stands_for_least(const Bitboard *board, const IntList *added, Images images) {
    int32_t least = 0;
    bool stands = true;
    for (int32_t s = 1; s < board->symmetries.count; s++) {
        const int32_t order = compare_images(board, s, least, added);
        const bool is_among = has_bit(images.symmetries, s);
        least = order < 0 ? s : least;
        stands = order < 0 ? is_among : stands || (order == 0 && is_among);
    }
    return stands;
}

void tree_deliver(TreeWorker *worker, Images images) {
    const TreeSearch *tree = worker->tree;
    assert(range_has(tree->adding, worker->added.count));
    assert(images.count <= tree_symmetries(tree).count && has_bit(images.symmetries, 0));
    if (tree->job->type == JOB_SOLVE) {
        keep_if_earliest(worker);
    } else if (tree->job->type == JOB_LIST) {
        show_to_visitor(worker);
    } else {
        worker->total += tree->job->count.classes == CLASSES_NONE
                             ? (uint64_t)images.count
                             : stands_for_least(tree->board, &worker->added, images);
        if (tree->job->count.limit > 0)
            hand_in_total(worker);
    }
}

static void do_tasks(void *context, int32_t thread) {
    (void)thread;
    TreeRun *run = context;
    TreeWorker worker = {
        .tree = run->tree, .run = run, .budget = budget_of(run->tree->job->control, run->ticks)};
    while (!worker.done && tasks_take(&run->tasks, &worker.task)) {
        run->tree->walk((TreeSlice){worker.task, run->slices}, &worker);
        if (!worker.done)
            tasks_finish(&run->tasks);
        hand_in_total(&worker);
    }
    run->tree->nodes += worker.nodes;
    LIST_FREE(&worker.added);
}

static TreeEnd run_tasks(TreeRun *run, int32_t threads) {
    run->satisfying_task = NO_TASK;
    pthread_mutex_init(&run->lock, NULL);
    run_parallel(threads, do_tasks, run);
    pthread_mutex_destroy(&run->lock);
    if (run->satisfying_task != NO_TASK)
        return TREE_SATISFIED;
    assert(run->stopped || tasks_fraction(&run->tasks) == 1);
    return run->stopped ? TREE_STOPPED : TREE_EXHAUSTED;
}

static TreeEnd run_first_slice(TreeSearch *tree, int64_t slices, int64_t ticks) {
    const uint64_t total = tree->total;
    TreeRun run = {.tree = tree, .tasks.total = 1, .slices = slices, .ticks = ticks};
    const TreeEnd end = run_tasks(&run, 1);
    if (end == TREE_STOPPED || (end == TREE_EXHAUSTED && slices > 1))
        tree->total = total;
    return end;
}

TreeEnd tree_try(TreeSearch *tree, int64_t ticks) {
    return run_first_slice(tree, 1, ticks);
}

TreeEnd tree_sample(TreeSearch *tree, int64_t ticks) {
    return run_first_slice(tree, SAMPLE_SLICES, ticks);
}

TreeEnd tree_run(TreeSearch *tree) {
    const Part part = job_part(tree->job);
    if (tree->job->type == JOB_LIST)
        return tree_try(tree, UNLIMITED_TICKS);
    /* Dealing out a small question costs more than answering it, but parts must slice alike. */
    const TreeEnd end = part.count > 1 ? TREE_STOPPED : tree_try(tree, BRIEF_TICKS);
    if (end != TREE_STOPPED)
        return end;
    const int64_t slices = (int64_t)TASKS_OF_A_PART * larger(1, part.count);
    TreeRun run = {.tree = tree,
                   .tasks = {.part = part, .total = slices},
                   .slices = slices,
                   .ticks = UNLIMITED_TICKS};
    return run_tasks(&run, smaller(tree->job->control->threads, TASKS_OF_A_PART));
}
