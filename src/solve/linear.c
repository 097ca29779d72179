#include "solve/linear.h"

#include "solve/frontier/component_dp.h"
#include "solve/general/backtrack.h"
#include "solve/general/witnesses.h"
#include "solve/linear/branch_and_bound.h"
#include "solve/thresholds.h"

#include <assert.h>
#include <math.h>

typedef struct {
    const SolverJob *job;
    Goal goal; /* fewest or most. An exact goal is taken as fewest, since it may be just that */
    Decomposition parts;
    double dp_cost;
    double *dp_costs; /* by component; 0 once it is proved */
    Witnesses witnesses;
    int32_t component; /* the one in hand */
    int32_t bound;     /* on the pieces of the whole */
    Statistics statistics;
} LinearJob;

/* Costs and numbers of pieces are each other's complements, when the most are wanted. */
static int32_t as_cost(const LinearJob *linear, const Component *component, int32_t pieces) {
    return linear->goal.kind == GOAL_MOST ? component->model.objective.count - pieces : pieces;
}

static int32_t best_so_far(const LinearJob *linear) {
    return model_pieces(&linear->parts.whole->model, linear->parts.values);
}

/* False if the DP would do better. Either way, the caller frees the job. */
static bool linear_job_init(LinearJob *linear, const SolverJob *job) {
    *linear =
        (LinearJob){.job = job,
                    .goal.kind = job->puzzle->goal.kind == GOAL_MOST ? GOAL_MOST : GOAL_FEWEST,
                    .parts = decompose_puzzle(job->puzzle, TRANSFORM_NONE, job->control)};
    const Decomposition *parts = &linear->parts;
    linear->witnesses = witnesses_new(parts, linear->goal);
    linear->dp_costs = NEW(double, parts->components.count);
    for (int32_t i = 0; i < parts->components.count; i++)
        if (parts->components.at[i].model.variables.count > MOST_LP_VARIABLES && !job->forced)
            return false;
    bool pays = job->forced || !parts->possible;
    for (int32_t i = 0; i < parts->components.count; i++) {
        linear->dp_costs[i] =
            job->forced ? INFINITY : component_dp_cost(&parts->components.at[i], job->control);
        linear->dp_cost += linear->dp_costs[i];
        pays = pays || linear->dp_costs[i] > (job->type == JOB_LIST ? SLOW_DP_COST : QUICK_DP_COST);
    }
    return pays;
}

static void linear_job_free(LinearJob *linear) {
    witnesses_free(&linear->witnesses);
    decomposition_free(&linear->parts);
    free(linear->dp_costs);
}

/* The puzzle's solutions are all the ways to combine one of each component, and a symmetry permutes
 * them. So if it maps the component's cells onto themselves, it permutes the component's too. */
static void add_symmetry(const LinearJob *linear, const Component *component, Transform transform,
                         IntegerProgram *program) {
    const Puzzle *puzzle = linear->job->puzzle;
    const Model *whole = &linear->parts.whole->model;
    int32_t *from_one = NEW(int32_t, whole->variables.count);
    for (int32_t i = 0; i < component->model.variables.count; i++)
        from_one[component->origin[i]] = i + 1;
    const int32_t before = program->images.count;
    for (int32_t i = 0; i < component->model.variables.count; i++) {
        Literal own = NO_LITERAL;
        if (!variable_is_helper(component->model.variables.at[i])) {
            const Literal image = model_image(whole, puzzle, transform, component->origin[i]);
            if (from_one[literal_variable(image)] == 0) {
                program->images.count = before;
                break;
            }
            own = literal_of(from_one[literal_variable(image)] - 1, !literal_is_negated(image));
        }
        LIST_PUSH(&program->images, own);
        LIST_PUSH(&program->images, own != NO_LITERAL ? literal_not(own) : own);
    }
    free(from_one);
}

static bool keep_witness(void *context, const Value *solution) {
    const LinearJob *linear = context;
    histogram_add_witness(&linear->witnesses.histograms[linear->component],
                          &linear->parts.components.at[linear->component], solution);
    witnesses_combine(&linear->witnesses);
    return true;
}

/* An exact goal is out of reach below the bound, and is not this engine's above the best. */
static bool has_heard_enough(const LinearJob *linear) {
    const Goal goal = linear->job->puzzle->goal;
    const int32_t best = best_so_far(linear);
    if (best == linear->bound || goal.kind != GOAL_EXACT)
        return best == linear->bound;
    return linear->bound > goal.pieces || best < goal.pieces ||
           (best == goal.pieces && linear->job->type == JOB_SOLVE);
}

static bool goes_on(const TreeProgress *progress, double dp_cost) {
    return !progress->complete && !progress->halted &&
           (double)progress->ticks * DP_COST_PER_LP_TICK < dp_cost;
}

/* Improves the component's witness, and the bound, until they meet or that is given up. */
static void optimise_component(LinearJob *linear) {
    const SolverJob *job = linear->job;
    const Component *component = &linear->parts.components.at[linear->component];
    const Histogram *best = &linear->witnesses.histograms[linear->component];
    IntegerProgram program = integer_program_new(&component->model, linear->goal);
    const Symmetries group = puzzle_symmetries(job->puzzle);
    for (int32_t i = 1; i < group.count && !job->solve.no_symmetry_breaking; i++)
        add_symmetry(linear, component, group.at[i], &program);
    BranchAndBound *tree =
        branch_and_bound_new(&program, (CostQuery){keep_witness, linear, false}, job->control);
    const int32_t elsewhere = linear->bound - as_cost(linear, component, 0);

    TreeProgress progress = {0};
    while (goes_on(&progress, linear->dp_costs[linear->component]) && !has_heard_enough(linear)) {
        progress = branch_and_bound_advance(tree, as_cost(linear, component, best->fewest) - 1);
        linear->bound = elsewhere + as_cost(linear, component, progress.bound);
        control_report(job->control, progress.fraction, "best so far %d, and none better than %d",
                       best_so_far(linear), linear->bound);
    }
    linear->statistics.nodes += progress.statistics.nodes;
    linear->statistics.backtracks += progress.statistics.backtracks;
    branch_and_bound_free(tree);
    integer_program_free(&program);
}

/* Gives every component a witness: the best, if the DP is quick. */
static Outcome find_first_witnesses(LinearJob *linear) {
    Control *control = linear->job->control;
    assert(linear->witnesses.histograms != NULL);
    linear->bound = linear->parts.pieces;
    for (int32_t i = 0; i < linear->parts.components.count; i++) {
        const Component *component = &linear->parts.components.at[i];
        Histogram *histogram = &linear->witnesses.histograms[i];
        const bool proved = linear->dp_costs[i] <= QUICK_DP_COST &&
                            component_dp(component, DP_FAIR, NULL, control, histogram);
        if (!proved && backtrack_to_witness(component, control, histogram) == OUTCOME_STOPPED)
            return OUTCOME_STOPPED;
        if (histogram->count == 0)
            return OUTCOME_UNSOLVABLE;
        linear->dp_costs[i] = proved ? 0 : linear->dp_costs[i];
        linear->bound += proved ? histogram->fewest : as_cost(linear, component, 0);
    }
    witnesses_combine(&linear->witnesses);
    return OUTCOME_SOLVED;
}

/* OUTCOME_SOLVED if there is a best so far and a bound, which may or may not meet. */
static Outcome optimise(LinearJob *linear) {
    const Outcome outcome =
        linear->parts.possible ? find_first_witnesses(linear) : OUTCOME_UNSOLVABLE;
    if (outcome != OUTCOME_SOLVED)
        return outcome;
    for (; linear->component < linear->parts.components.count && !has_heard_enough(linear);
         linear->component++)
        if (linear->dp_costs[linear->component] > 0)
            optimise_component(linear);
    const Goal goal = linear->job->puzzle->goal;
    return goal.kind == GOAL_EXACT && linear->bound > goal.pieces ? OUTCOME_UNSOLVABLE : outcome;
}

static bool solve(const SolverJob *job, Answer *answer) {
    const Goal goal = job->puzzle->goal;
    LinearJob linear;
    answer->outcome = linear_job_init(&linear, job) ? optimise(&linear) : OUTCOME_STOPPED;
    if (answer->outcome == OUTCOME_SOLVED) {
        const bool solved =
            best_so_far(&linear) == (goal_optimises(goal) ? linear.bound : goal.pieces);
        if (solved || goal_optimises(goal))
            answer_keep_values(answer, job->puzzle, &linear.parts.whole->model,
                               linear.parts.values);
        answer->outcome = solved ? OUTCOME_SOLVED : OUTCOME_STOPPED;
        answer->bounded = !solved && goal_optimises(goal) && linear.bound > 0;
        answer->bound = linear.bound;
    }
    answer->statistics = linear.statistics;
    linear_job_free(&linear);
    return answer->outcome != OUTCOME_STOPPED;
}

typedef struct {
    const SolverJob *job;
    Decomposition rest; /* as one component at most */
    Count *count;
    Grid solution;
} OptimumListing;

static bool visit_optimum(void *context, const Value *solution) {
    OptimumListing *listing = context;
    const SolverJob *job = listing->job;
    if (job->type == JOB_LIST) {
        decomposition_write(&listing->rest, solution, &listing->solution);
        if (job->visit(job->context, &listing->solution))
            return true;
    } else {
        mpz_add_ui(listing->count->total, listing->count->total, 1);
        if (job->count.parts > 1 || !count_reaches(listing->count->total, job->count.limit))
            return true;
    }
    listing->count->status = COUNT_LIMIT;
    return false;
}

/* The best has been proved, so the solutions that cost no more are those that meet the goal.
 * False if they are so many that the DP should count them. */
static bool visit_optima(const LinearJob *linear, Count *count) {
    Control *control = linear->job->control;
    OptimumListing listing = {linear->job, decomposition_join(&linear->parts, control), count,
                              grid_copy(&linear->job->puzzle->position)};
    const Component *rest = listing.rest.components.at;
    TreeProgress progress = {.complete = rest == NULL && visit_optimum(&listing, NULL)};
    if (rest != NULL) {
        IntegerProgram program = integer_program_new(&rest->model, linear->goal);
        BranchAndBound *tree =
            branch_and_bound_new(&program, (CostQuery){visit_optimum, &listing, true}, control);
        while (goes_on(&progress, linear->job->type == JOB_LIST ? INFINITY : linear->dp_cost)) {
            progress = branch_and_bound_advance(
                tree, as_cost(linear, rest, linear->bound - listing.rest.pieces));
            if (linear->job->type == JOB_COUNT && linear->job->count.parts <= 1)
                count_report(control, progress.fraction, count->total);
        }
        branch_and_bound_free(tree);
        integer_program_free(&program);
    }
    if (progress.complete)
        count->status = COUNT_EXACT;
    else if (progress.halted && count->status == COUNT_STOPPED && !control_stopped(control))
        control_give_up_for_memory(control);
    count->statistics = progress.statistics;
    grid_free(&listing.solution);
    decomposition_free(&listing.rest);
    return progress.complete || progress.halted;
}

static bool count(const SolverJob *job, Count *result) {
    const Goal goal = job->puzzle->goal;
    LinearJob linear;
    const Outcome outcome = linear_job_init(&linear, job) ? optimise(&linear) : OUTCOME_STOPPED;
    const bool proved = outcome == OUTCOME_SOLVED && best_so_far(&linear) == linear.bound &&
                        (goal_optimises(goal) || goal.pieces == linear.bound);
    bool settled = outcome == OUTCOME_UNSOLVABLE;
    if (proved) {
        result->has_value = goal_optimises(goal);
        result->value = linear.bound;
        settled = visit_optima(&linear, result);
        count_take_turns(result, &job->count);
    } else if (settled) {
        result->status = COUNT_EXACT;
    }
    linear_job_free(&linear);
    return settled;
}

static bool list(const SolverJob *job, CountStatus *status) {
    Count result = count_new();
    const bool settled = count(job, &result);
    *status = result.status;
    count_free(&result);
    return settled;
}

static bool applies(const Puzzle *puzzle) {
    return puzzle_has_model(puzzle) && puzzle->goal.kind != GOAL_ANY;
}

/* It takes a part as every Nth solution of the whole; more parts do better by cubes. */
static bool pays(const SolverJob *job) {
    return job->count.parts <= 1 ||
           (job->count.parts <= MOST_PARTS_WITHOUT_CUBES && job->count.limit == 0);
}

const Engine BRANCH_AND_BOUND_ENGINE = {
    .name = "branch-and-bound",
    .applies = applies,
    .needs = "rules that can be stated as constraints, and a goal other than any",
    .pays = pays,
    .takes = TAKES_OPTIMA | TAKES_PARTS,
    .solve = solve,
    .count = count,
    .list = list};
