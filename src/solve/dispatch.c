/* Offers each job to the rows of the kind's table in turn, puts it more simply where no row takes
 * it as it is, and checks every solution against the rules before the caller sees it. */
#include "solve/count/reductions.h"
#include "solve/engine.h"
#include "solve/general.h"
#include "solve/solver.h"

#undef NDEBUG /* no build may skip the check of a solution */
#include <assert.h>
#include <strings.h>

static bool fix_optimum(Puzzle *puzzle, Control *control, Count *count);
static CountStatus list_unverified(const char *method, const Puzzle *puzzle, Control *control,
                                   Visitor visit, void *context);

static const Dispatcher DISPATCHER = {solve_puzzle, count_solutions, list_unverified, fix_optimum};

/* The next engine to try, from `*row` on; NULL if none is left. */
static const Engine *next_engine(const SolverJob *job, const char *method, int32_t *row) {
    for (const Engine *engine; (engine = engine_at(job->puzzle->kind, (*row)++)) != NULL;) {
        if ((method == NULL || strcasecmp(method, engine->name) == 0) &&
            engine_does(engine, job->type) && engine_applies(engine, job->puzzle) &&
            (job->forced || engine->pays == NULL || engine->pays(job)))
            return engine;
    }
    return NULL;
}

/* How many it has of what the goal counts. An engine that breaks a rule ends the program. */
static int32_t verify(const Checker *checker, const Puzzle *puzzle, const Grid *solution) {
    Puzzle solved = puzzle_with(puzzle, solution);
    if (goal_optimises(solved.goal)) /* the best that marks allow may be open to more */
        solved.goal.kind = GOAL_ANY;
    Report report = checker_run(checker, &solved);
    assert(report.standing == STANDING_COMPLETE);
    report_free(&report);
    return report.value;
}

static void verify_answer(const Puzzle *puzzle, const Answer *answer) {
    assert(answer->found ? answer->outcome != OUTCOME_UNSOLVABLE
                         : answer->outcome != OUTCOME_SOLVED);
    if (!answer->found)
        return;
    Checker *checker = checker_new(puzzle);
    const int32_t value = verify(checker, puzzle, &answer->position);
    assert(puzzle->goal.kind == GOAL_ANY || value == answer->value);
    checker_free(checker);
}

/* An unsettled answer keeps the better best so far and the tighter bound. Frees `earlier`. */
static void carry_over(Goal goal, Answer *earlier, Answer *answer) {
    if (answer->outcome == OUTCOME_STOPPED) {
        if (earlier->found && (!answer->found || goal_prefers(goal, earlier->value, answer->value)))
            answer_keep(answer, &earlier->position, earlier->value);
        if (earlier->bounded &&
            (!answer->bounded || goal_prefers(goal, answer->bound, earlier->bound))) {
            answer->bounded = true;
            answer->bound = earlier->bound;
        }
        if (answer->found && answer->bounded && answer->value == answer->bound)
            answer->outcome = OUTCOME_SOLVED;
    }
    answer_free(earlier);
}

Answer solve_puzzle(const Puzzle *puzzle, const SolveOptions *options, Control *control) {
    Answer best = {0};
    const SolverJob job = {.type = JOB_SOLVE,
                           .dispatcher = &DISPATCHER,
                           .puzzle = puzzle,
                           .control = control,
                           .forced = options->method != NULL,
                           .solve = *options,
                           .so_far = &best};
    int32_t row = 0;
    for (const Engine *engine; (engine = next_engine(&job, options->method, &row)) != NULL;) {
        Answer answer = {0};
        const bool is_last_word = engine->solve(&job, &answer);
        assert(is_last_word || answer.outcome == OUTCOME_STOPPED);
        carry_over(puzzle->goal, &best, &answer);
        best = answer;
        best.method = engine->name;
        if (is_last_word || best.outcome != OUTCOME_STOPPED || control_stopped(control))
            break;
    }
    verify_answer(puzzle, &best);
    return best;
}

static bool fix_optimum(Puzzle *puzzle, Control *control, Count *count) {
    if (!goal_optimises(puzzle->goal))
        return true;
    Answer answer = solve_puzzle(puzzle, &(SolveOptions){0}, control);
    answer_free(&answer);
    count->status = answer.outcome == OUTCOME_UNSOLVABLE ? COUNT_EXACT : COUNT_STOPPED;
    count->has_value = answer.outcome == OUTCOME_SOLVED;
    count->value = answer.value;
    count->method = answer.method;
    puzzle->goal = goal_exactly(answer.value);
    return count->has_value;
}

static bool needs_exact_goal(const Engine *engine, const Puzzle *puzzle) {
    return goal_optimises(puzzle->goal) && (engine->takes & TAKES_OPTIMA) == 0;
}

/* An engine that was asked for may not apply once the goal is exact; then any will do. */
static const char *method_at_optimum(const char *method, const Puzzle *exact) {
    return method != NULL && engine_applies(engine_named(exact->kind, method), exact) ? method
                                                                                      : NULL;
}

static void count_at_optimum(const SolverJob *job, Count *count) {
    Puzzle exact = *job->puzzle;
    if (!fix_optimum(&exact, job->control, count))
        return;
    CountOptions options = job->count;
    options.method = method_at_optimum(options.method, &exact);
    count_solutions(&exact, &options, job->control, count);
    count->has_value = true;
    count->value = exact.goal.pieces;
    /* Proving the optimum found one. */
    if (mpz_sgn(count->total) == 0 && job->count.parts <= 1)
        mpz_set_ui(count->total, 1);
}

static bool takes_count(const Engine *engine, const CountOptions *options) {
    const uint8_t needed = (options->classes == CLASSES_BOARD ? TAKES_CLASSES : 0) |
                           (options->classes == CLASSES_LINES ? TAKES_LINE_CLASSES : 0) |
                           (options->parts > 1 ? TAKES_PARTS : 0);
    return (needed & ~(engine->count != NULL ? engine->takes : 0)) == 0;
}

typedef struct {
    uint64_t limit;
    uint64_t seen;
} ListedCount;

static bool count_one_more(void *context, const Grid *solution) {
    (void)solution;
    ListedCount *listed = context;
    return ++listed->seen != listed->limit;
}

static bool count_by_listing(const Engine *engine, SolverJob job, Count *count) {
    ListedCount listed = {.limit = job.count.limit};
    job.type = JOB_LIST;
    job.visit = count_one_more;
    job.context = &listed;
    const bool is_last_word = engine->list(&job, &count->status);
    mpz_set_ui(count->total, listed.seen);
    return is_last_word;
}

/* A count that is stopped keeps the greatest lower bound that any engine has reached. */
static bool count_by(const Engine *engine, const SolverJob *job, Count *count) {
    Count earlier = *count;
    *count = count_new();
    const bool is_last_word =
        engine->count != NULL ? engine->count(job, count) : count_by_listing(engine, *job, count);
    assert(is_last_word || count->status == COUNT_STOPPED);
    if (count->status == COUNT_STOPPED && mpz_cmp(earlier.total, count->total) > 0) {
        mpz_swap(earlier.total, count->total);
        count->has_value = earlier.has_value;
        count->value = earlier.value;
    }
    count_free(&earlier);
    count->method = engine->name;
    return is_last_word || control_stopped(job->control);
}

static bool count_as_asked(const SolverJob *job, Count *count) {
    int32_t row = 0;
    for (const Engine *engine; (engine = next_engine(job, job->count.method, &row)) != NULL;) {
        if (!takes_count(engine, &job->count))
            continue;
        if (needs_exact_goal(engine, job->puzzle) ||
            (engine->count == NULL && goal_optimises(job->puzzle->goal))) {
            count_at_optimum(job, count);
            return true;
        }
        if (count_by(engine, job, count))
            return true;
    }
    return false;
}

/* A part is every Nth solution, and costs what the whole does. That suits the DP better than cubes,
 * which would each meet the same states. */
static void count_in_turns(const SolverJob *job, Count *count) {
    count_solutions(job->puzzle,
                    &(CountOptions){.classes = job->count.classes, .method = job->count.method},
                    job->control, count);
    count_take_turns(count, &job->count);
}

/* Without a model a solution is no set of cells, and the board's symmetries leave it alone. */
static Symmetries counted_symmetries(const Puzzle *puzzle, Classes classes) {
    return classes == CLASSES_NONE || !puzzle_has_model(puzzle) ? (Symmetries){.count = 1}
                                                                : puzzle_symmetries(puzzle);
}

static void count_in_simpler_terms(const SolverJob *job, Count *count) {
    const CountOptions *options = &job->count;
    const Symmetries group = counted_symmetries(job->puzzle, options->classes);
    /* Cubes and Burnside's lemma both rest on the frontier engine. */
    const bool reduces = engine_applies(&FRONTIER_ENGINE, job->puzzle);
    CountOptions simpler = *options;
    simpler.classes = group.count > 1 ? CLASSES_BOARD : CLASSES_NONE;
    mpz_set_ui(count->total, 0);
    if (simpler.classes != options->classes)
        count_solutions(job->puzzle, &simpler, job->control, count);
    else if (options->parts > 1 && (!reduces || general_is_narrow(job->puzzle, job->control)))
        count_in_turns(job, count);
    else if (options->parts > 1)
        count_part(job, &group, count);
    else if (reduces)
        count_classes(job, &group, count);
}

void count_solutions(const Puzzle *puzzle, const CountOptions *options, Control *control,
                     Count *count) {
    SolverJob job = {.type = JOB_COUNT,
                     .dispatcher = &DISPATCHER,
                     .puzzle = puzzle,
                     .control = control,
                     .forced = options->method != NULL,
                     .count = *options};
    if (options->parts == 1)
        job.count.part = job.count.parts = 0;
    mpz_set_ui(count->total, 0);
    if (!count_as_asked(&job, count) && (options->classes != CLASSES_NONE || options->parts > 1))
        count_in_simpler_terms(&job, count);
    count_apply_limit(count, options->limit);
}

Verdict count_to_two(const Puzzle *puzzle, Control *control) {
    Control quiet = control_child(control);
    Count count = count_new();
    count_solutions(puzzle, &(CountOptions){.limit = 2}, &quiet, &count);
    const Verdict exact = mpz_sgn(count.total) > 0 ? VERDICT_UNIQUE : VERDICT_NONE;
    count_free(&count);
    return count.status == COUNT_EXACT   ? exact
           : count.status == COUNT_LIMIT ? VERDICT_SEVERAL
                                         : VERDICT_STOPPED;
}

bool count_options_apply(const Puzzle *puzzle, const CountOptions *options, Error *error) {
    if (options->part > options->parts || options->part < (options->parts > 0))
        return FAIL(error, "a part is I/N, with I from 1 to N");
    if (options->classes == CLASSES_LINES && !puzzle->kind->solver->has_line_classes)
        return FAIL(error, "the symmetry 'lines' does not apply to %s; try 'board'",
                    puzzle->kind->name);
    const Engine *engine = engine_named(puzzle->kind, options->method);
    if (engine != NULL && !takes_count(engine, &(CountOptions){.classes = options->classes}) &&
        !engine_applies(&FRONTIER_ENGINE, puzzle) &&
        counted_symmetries(puzzle, options->classes).count > 1)
        return FAIL(error, "the method %s does not count classes on this board", engine->name);
    return method_applies(options->method, JOB_COUNT, puzzle, error);
}

static CountStatus list_unverified(const char *method, const Puzzle *puzzle, Control *control,
                                   Visitor visit, void *context) {
    const SolverJob job = {.type = JOB_LIST,
                           .dispatcher = &DISPATCHER,
                           .puzzle = puzzle,
                           .control = control,
                           .forced = method != NULL,
                           .visit = visit,
                           .context = context};
    int32_t row = 0;
    for (const Engine *engine; (engine = next_engine(&job, method, &row)) != NULL;) {
        if (needs_exact_goal(engine, puzzle)) {
            Puzzle exact = *puzzle;
            Count optimum = {0};
            return fix_optimum(&exact, control, &optimum)
                       ? list_unverified(method_at_optimum(method, &exact), &exact, control, visit,
                                         context)
                       : optimum.status;
        }
        CountStatus status = COUNT_STOPPED;
        if (engine->list(&job, &status) || control_stopped(control))
            return status;
    }
    return COUNT_STOPPED;
}

typedef struct {
    const Puzzle *puzzle;
    Checker *checker; /* made for the first solution */
    Visitor visit;
    void *context;
} VerifiedListing;

static bool verify_and_visit(void *context, const Grid *solution) {
    VerifiedListing *listing = context;
    if (listing->checker == NULL)
        listing->checker = checker_new(listing->puzzle);
    verify(listing->checker, listing->puzzle, solution);
    return listing->visit(listing->context, solution);
}

CountStatus list_solutions_by(const char *method, const Puzzle *puzzle, Control *control,
                              Visitor visit, void *context) {
    VerifiedListing listing = {.puzzle = puzzle, .visit = visit, .context = context};
    const CountStatus status = list_unverified(method, puzzle, control, verify_and_visit, &listing);
    checker_free(listing.checker);
    return status;
}

CountStatus list_solutions(const Puzzle *puzzle, Control *control, Visitor visit, void *context) {
    return list_solutions_by(NULL, puzzle, control, visit, context);
}
