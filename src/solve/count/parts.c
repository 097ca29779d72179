/* Cube and conquer: the position is cut into fuller ones, and each part counts its own. */

#include "solve/count/cubes.h"
#include "solve/count/reductions.h"

typedef struct {
    const SolverJob *job;
    const Symmetries *group;
    Count *count;
} CubeCount;

static bool count_cube(void *context, const Puzzle *cube, double fraction) {
    const CubeCount *part = context;
    SolverJob job = *part->job;
    count_report(job.control, fraction, part->count->total);
    Control quiet = control_child(job.control);
    job.puzzle = cube;
    job.control = &quiet;
    job.count = (CountOptions){
        .limit = job.count.limit == 0 ? 0 : job.count.limit - mpz_get_ui(part->count->total),
        .method = part->group->count > 1 ? NULL : job.count.method};
    Count count = count_new();
    if (part->group->count > 1)
        count_leaders(&job, part->group, &count);
    else
        job.dispatcher->count(cube, &job.count, &quiet, &count);
    part->count->method = count.method;
    part->count->obstacle = count.obstacle;
    mpz_add(part->count->total, part->count->total, count.total);
    const bool complete = count.status == COUNT_EXACT;
    count_free(&count);
    return complete;
}

void count_part(const SolverJob *job, const Symmetries *group, Count *count) {

    /* Once stopped, the dispatcher may have misjudged the width, and this would be another slice.
     */
    Puzzle exact = *job->puzzle;
    if (!control_stopped(job->control) && job->dispatcher->fix_optimum(&exact, job->control, count))
        count->status = deal_cubes(&exact, job_part(job), job->control, count_cube,
                                   &(CubeCount){job, group, count})
                            ? COUNT_EXACT
                            : COUNT_STOPPED;
}
