#include "solve/general/enumerate.h"

#include "core/numbers.h"
#include "solve/general/backtrack.h"
#include "solve/parallel.h"

enum { DEEPEST_SLICING = 12, LARGEST_BATCH = 1024 };

typedef struct {
    const Region *region;
    const Watcher *watcher;
    Census *census;
    Control control; /* cancelled once the watcher has seen enough */
    int32_t depth;
    atomic_int next_slice;
    pthread_mutex_t lock;
    int32_t slices_done;
} Enumeration;

static void hand_in(Enumeration *job, Census *found, bool slice_done) {
    pthread_mutex_lock(&job->lock);
    job->slices_done += slice_done;
    census_add_all(job->census, found);
    if (!watcher_notice(job->watcher, (double)job->slices_done / (1 << job->depth), job->census))
        control_cancel(&job->control);
    pthread_mutex_unlock(&job->lock);
    census_free(found);
}

/* Batches start small, so that a low limit is noticed at once. */
static bool walk_slice(Enumeration *job, Walk *walk) {
    Census found = {.question = job->census->question};
    const bool sized = found.question.goal.kind != GOAL_ANY;
    Outcome outcome = OUTCOME_SOLVED;
    for (int32_t batch = 1; outcome == OUTCOME_SOLVED; batch = smaller(2 * batch, LARGEST_BATCH)) {
        for (int32_t i = 0; i < batch && (outcome = walk_next(walk)) == OUTCOME_SOLVED; i++)
            census_add_small(&found, sized ? region_pieces(job->region, walk->state.values) : 0, 1);
        hand_in(job, &found, outcome == OUTCOME_UNSOLVABLE);
    }
    return outcome == OUTCOME_UNSOLVABLE;
}

static void walk_slices(void *context, int32_t worker) {
    (void)worker;
    Enumeration *job = context;
    Walk walk = walk_new(job->region, &job->control);
    for (int32_t slice; (slice = job->next_slice++) < 1 << job->depth;) {
        walk_enter(&walk, slice, job->depth);
        if (control_stopped(&job->control) || !walk_slice(job, &walk))
            break;
    }
    walk_free(&walk);
}

bool enumerate_region(const Region *region, const Watcher *watcher, Control *control,
                      Census *census) {
    Enumeration job = {.region = region,
                       .watcher = watcher,
                       .census = census,
                       .depth = smaller(region->model.variables.count / 8, DEEPEST_SLICING)};
    control_init_child(&job.control, control);
    pthread_mutex_init(&job.lock, NULL);
    run_parallel(smaller(control->threads, 1 << job.depth), walk_slices, &job);
    pthread_mutex_destroy(&job.lock);
    control_free(&job.control);
    return job.slices_done == 1 << job.depth;
}
