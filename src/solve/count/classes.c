/* Few solutions are listed, and one of each class is kept. Many are counted by Burnside's lemma:
 * there are as many classes as the solutions that a symmetry leaves unchanged, on average. */
#include "solve/count/reductions.h"

#include "solve/general.h"
#include "solve/thresholds.h"

enum { LEADERS_BETWEEN_REPORTS = 64 };

typedef struct {
    const Kind *kind;
    const Symmetries *group;
    Control *control;
    uint64_t limit;
    uint64_t leaders;
    Count *count;
} LeaderCount;

/* Compares the solution, cell by cell, with its image under the transform's inverse. */
static bool image_comes_first(const Kind *kind, const Grid *solution, Transform transform) {
    for (int32_t cell = 0; cell < grid_area(solution); cell++) {
        const char image = transform_symbol(
            kind, transform, solution->at[transform_cell(transform, solution, cell)]);
        if (image != solution->at[cell])
            return image < solution->at[cell];
    }
    return false;
}

static bool count_if_leader(void *context, const Grid *solution) {
    LeaderCount *tally = context;
    for (int32_t i = 1; i < tally->group->count; i++)
        if (image_comes_first(tally->kind, solution, tally->group->at[i]))
            return true;
    mpz_set_ui(tally->count->total, ++tally->leaders);
    if (tally->leaders % LEADERS_BETWEEN_REPORTS == 1)
        count_report(tally->control, -1, tally->count->total);
    return tally->leaders != tally->limit;
}

void count_leaders(const SolverJob *job, const Symmetries *group, Count *count) {
    LeaderCount tally = {.kind = job->puzzle->kind,
                         .group = group,
                         .control = job->control,
                         .limit = job->count.limit,
                         .count = count};
    mpz_set_ui(count->total, 0);
    count->status = job->dispatcher->list(job->count.method, job->puzzle, job->control,
                                          count_if_leader, &tally);
}

static bool add_fixed_solutions(const Puzzle *puzzle, Transform transform, Control *control,
                                mpz_t sum) {
    Count fixed = count_new();
    general_count(puzzle, transform, 0, control, &fixed);
    mpz_add(sum, sum, fixed.total);
    const bool complete = fixed.status == COUNT_EXACT;
    count_free(&fixed);
    return complete;
}

/* Whatever is missing from the sum only lowers it, so a stopped count is still a lower bound. */
static void apply_burnside(const SolverJob *job, const Symmetries *group, Count *count) {
    const CountOptions *options = &job->count;
    Control *control = job->control;
    const uint64_t order = (uint64_t)group->count;
    const CountOptions plain = {
        .limit = options->limit <= UINT64_MAX / order ? options->limit * order : 0,
        .method = options->method};
    Control quiet = control_child(control);
    control_report(control, -1, "counting all solutions first");
    job->dispatcher->count(job->puzzle, &plain, &quiet, count);
    Puzzle exact = *job->puzzle;
    if (count->has_value)
        exact.goal = goal_exactly(count->value);
    for (int32_t i = 1; i < group->count && count->status == COUNT_EXACT; i++) {
        control_report(control, (double)i / group->count, "counting the symmetric solutions");
        if (mpz_sgn(count->total) > 0 &&
            !add_fixed_solutions(&exact, group->at[i], &quiet, count->total))
            count->status = COUNT_STOPPED;
    }
    mpz_cdiv_q_ui(count->total, count->total, order);
}

static bool has_own_listing(const Puzzle *puzzle) {
    const Engine *engine = NULL;
    for (int32_t row = 0; (engine = engine_at(puzzle->kind, row)) != &FRONTIER_ENGINE; row++)
        if (engine->list != NULL && engine_applies(engine, puzzle))
            return true;
    return false;
}

void count_classes(const SolverJob *job, const Symmetries *group, Count *count) {
    const CountOptions *options = &job->count;
    Puzzle exact = *job->puzzle;
    SolverJob simpler = *job;
    simpler.puzzle = &exact;
    /* A kind's own listing is likely to beat the general method at finding the symmetric ones. */
    if (options->method == NULL && has_own_listing(&exact)) {
        if (!job->dispatcher->fix_optimum(&exact, job->control, count))
            return;
        const bool capped = options->limit == 0 || options->limit > MOST_CLASSES_TO_LIST;
        SolverJob few = simpler;
        few.count.limit = capped ? MOST_CLASSES_TO_LIST : options->limit;
        count_leaders(&few, group, count);
        if (!capped || count->status != COUNT_LIMIT)
            return;
    }
    Count classes = count_new();
    apply_burnside(&simpler, group, &classes);
    count->obstacle = classes.obstacle;
    count->method = classes.method;
    count->status = classes.status;
    if (mpz_cmp(classes.total, count->total) > 0)
        mpz_swap(classes.total, count->total);
    if (classes.has_value) {
        count->has_value = true;
        count->value = classes.value;
    }
    count_free(&classes);
}
