/* An engine is one method of solving, counting or listing. Each kind has a table of them
 * (solver.h), and the dispatcher (dispatch.c) offers a job to each row in turn. */
#pragma once

#include "core/kind.h"
#include "solve/count.h"
#include "solve/parallel.h"

typedef enum { JOB_SOLVE, JOB_COUNT, JOB_LIST } JobType;

/* How an engine, or a reduction, puts a simpler question to the whole table. */
typedef struct {
    Answer (*solve)(const Puzzle *puzzle, const SolveOptions *options, Control *control);
    void (*count)(const Puzzle *puzzle, const CountOptions *options, Control *control,
                  Count *count);
    /* As list_solutions_by(), for solutions that are only counted and that nobody sees. */
    CountStatus (*list)(const char *method, const Puzzle *puzzle, Control *control, Visitor visit,
                        void *context);
    /* Replaces a goal of fewest or most by the number that is best, and notes it in `count`. False
     * if that leaves nothing to count, and then `count` says why. */
    bool (*fix_optimum)(Puzzle *puzzle, Control *control, Count *count);
} Dispatcher;

typedef struct {
    JobType type;
    const Dispatcher *dispatcher;
    const Puzzle *puzzle;
    Control *control;
    /* The engine was asked for by name, so it must not give up for being slow. */
    bool forced;
    SolveOptions solve;   /* JOB_SOLVE */
    const Answer *so_far; /* JOB_SOLVE: the best and the bound of the engines that gave up */
    CountOptions count;   /* JOB_COUNT */
    Visitor visit;        /* JOB_LIST */
    void *context;
} SolverJob;

/* What an engine's `count` and `list` cope with. The dispatcher reduces the rest to simpler jobs.
 */
typedef enum {
    TAKES_OPTIMA = 1 << 0,       /* else it proves the optimum first, and makes the goal exact */
    TAKES_CLASSES = 1 << 1,      /* CLASSES_BOARD; else it lists, or uses Burnside's lemma */
    TAKES_LINE_CLASSES = 1 << 2, /* else they are taken to be the same as CLASSES_BOARD */
    TAKES_PARTS = 1 << 3,        /* else it cuts the position into fuller ones */
} Capability;

typedef struct Engine {
    const char *name; /* for --method and --stats: "set-cover" */
    /* Can it answer rightly about this puzzle and position? NULL: always. */
    bool (*applies)(const Puzzle *puzzle);
    const char *needs; /* `applies` in words, after "it needs": "a board without walls" */
    /* Is it worth trying unasked? NULL: always. A kind's thresholds belong in these. */
    bool (*pays)(const SolverJob *job);
    uint8_t takes; /* Capability bits */

    /* NULL for a job that it does not do. Each returns false to give up and leave the job to the
     * rows below, and true if it settled the job or the Control stopped it. On giving up, `solve`
     * may leave a best so far and a bound, `count` a lower bound, and `list` has visited nothing.
     * Whether it gives up on a part must not depend on which part, the threads or the clock. */
    bool (*solve)(const SolverJob *job, Answer *answer);
    bool (*count)(const SolverJob *job, Count *count);
    bool (*list)(const SolverJob *job, CountStatus *status);
} Engine;

/* These serve any kind, and follow its own rows unless it has listed them earlier. */
extern const Engine FRONTIER_ENGINE;
extern const Engine SAT_ENGINE;
extern const Engine SEARCH_ENGINE;

static inline Part job_part(const SolverJob *job) {
    return (Part){job->count.parts > 0 ? job->count.part - 1 : 0, job->count.parts};
}

/* A row of the kind's table, the general ones included; NULL past the last. */
const Engine *engine_at(const Kind *kind, int32_t row);
/* NULL if there is none, or if the name is NULL. Ignores case. */
const Engine *engine_named(const Kind *kind, const char *name);
/* One that lists also counts, by listing. */
bool engine_does(const Engine *engine, JobType type);
bool engine_applies(const Engine *engine, const Puzzle *puzzle);
/* False, with the reason, unless `method` is NULL or names an engine that can do the job. */
bool method_applies(const char *method, JobType type, const Puzzle *puzzle, Error *error);
/* list_solutions(), by the engine of that name if it is not NULL. */
CountStatus list_solutions_by(const char *method, const Puzzle *puzzle, Control *control,
                              Visitor visit, void *context);
