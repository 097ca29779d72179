#include "solve/general/enumerate.h"

#include "core/numbers.h"
#include "solve/general/backtrack.h"
#include "solve/parallel.h"

enum { DEEPEST_SLICING = 12, LARGEST_BATCH = 1024 };

typedef struct {
    const Component *component;
    const DpObserver *observer;
    Histogram *histogram;
    Control control; /* cancelled once the observer has seen enough */
    int32_t depth;
    TaskQueue slices;
    pthread_mutex_t lock;

} Enumeration;

static void hand_in(Enumeration *job, Histogram *found, bool slice_done) {
    pthread_mutex_lock(&job->lock);
    if (slice_done)
        tasks_finish(&job->slices);
    histogram_add_all(job->histogram, found);
    if (!observer_notice(job->observer, tasks_fraction(&job->slices), job->histogram))
        control_cancel(&job->control);
    pthread_mutex_unlock(&job->lock);
    histogram_free(found);
}

/* Batches start small, so that a low limit is noticed at once. */
static bool enumerate_slice(Enumeration *job, SolutionCursor *search) {
    Histogram found = {.query = job->histogram->query};
    const bool sized = found.query.goal.kind != GOAL_ANY;
    Outcome outcome = OUTCOME_SOLVED;
    for (int32_t batch = 1; outcome == OUTCOME_SOLVED; batch = smaller(2 * batch, LARGEST_BATCH)) {
        for (int32_t i = 0; i < batch && (outcome = cursor_next(search)) == OUTCOME_SOLVED; i++)
            histogram_add_small(
                &found, sized ? model_pieces(&job->component->model, search->state.values) : 0, 1);
        hand_in(job, &found, outcome == OUTCOME_UNSOLVABLE);
    }
    return outcome == OUTCOME_UNSOLVABLE;
}

static void enumerate_slices(void *context, int32_t worker) {
    (void)worker;
    Enumeration *job = context;
    SolutionCursor search = cursor_new(job->component, &job->control);
    for (int64_t slice; tasks_take(&job->slices, &slice);) {
        cursor_enter(&search, (int32_t)slice, job->depth);
        if (control_stopped(&job->control) || !enumerate_slice(job, &search))
            break;
    }
    cursor_free(&search);
}

bool enumerate_component(const Component *component, const DpObserver *observer, Control *control,
                         Histogram *histogram) {
    Enumeration job = {.component = component,
                       .observer = observer,
                       .histogram = histogram,
                       .depth = smaller(component->model.variables.count / 8, DEEPEST_SLICING)};
    job.slices.total = 1 << job.depth;
    job.control = control_child(control);
    pthread_mutex_init(&job.lock, NULL);
    run_parallel(smaller(control->threads, 1 << job.depth), enumerate_slices, &job);
    pthread_mutex_destroy(&job.lock);
    return job.slices.finished == job.slices.total;
}
