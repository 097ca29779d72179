/* Narrow components get the DP at once. A wide one gets some solution by search, which
 * large-neighbourhood search brings nearer the goal; only if that leaves the question open does it
 * get the DP in full, or an exhaustive search. */
#include "solve/general/find.h"

#include "solve/frontier/component_dp.h"
#include "solve/general.h"
#include "solve/general/backtrack.h"
#include "solve/general/neighbourhood.h"
#include "solve/general/witnesses.h"

enum { FEW_IDLE_ROUNDS = 2, MANY_IDLE_ROUNDS = 40 };

typedef struct {
    Decomposition *parts;
    Control *control;
    Witnesses witnesses;
    bool *open; /* by component: may it have witnesses that matter, and are not known yet? */
    Random random;
} SolutionFinder;

static int32_t present_pieces(const SolutionFinder *finder) {
    return model_pieces(&finder->parts->whole->model, finder->parts->values);
}

static bool hits_exact_goal(const SolutionFinder *finder) {
    const Goal goal = finder->witnesses.goal;
    return goal.kind == GOAL_EXACT && present_pieces(finder) == goal.pieces;
}

static bool is_over(const SolutionFinder *finder) {
    return hits_exact_goal(finder) || control_stopped(finder->control);
}

static void publish(SolutionFinder *finder) {
    witnesses_combine(&finder->witnesses);
    if (goal_optimises(finder->witnesses.goal))
        control_report(finder->control, -1, "best so far %d", present_pieces(finder));
}

static Outcome find_first_witnesses(SolutionFinder *finder) {
    const bool sized = finder->witnesses.goal.kind != GOAL_ANY;
    for (int32_t i = 0; i < finder->parts->components.count; i++) {
        const Component *component = &finder->parts->components.at[i];
        Histogram *histogram = &finder->witnesses.histograms[i];
        if (control_stopped(finder->control))
            return OUTCOME_STOPPED;
        if (!sized || !component_dp(component, DP_QUICK, NULL, finder->control, histogram)) {
            finder->open[i] = sized;
            if (backtrack_to_witness(component, finder->control, histogram) == OUTCOME_STOPPED)
                return OUTCOME_STOPPED;
        }
        if (histogram->count == 0)
            return OUTCOME_UNSOLVABLE;
    }
    return OUTCOME_SOLVED;
}

/* Goes on until so many rounds in a row bring nothing. */
static void improve_component(SolutionFinder *finder, int32_t index, int32_t idle_rounds) {
    const Component *component = &finder->parts->components.at[index];
    Value *solution = component_share(component, finder->parts->values);
    int32_t pieces = model_pieces(&component->model, solution);
    for (int32_t idle = 0; idle < idle_rounds && !is_over(finder); idle++) {
        Goal goal = finder->witnesses.goal;
        goal.pieces += pieces - present_pieces(finder);
        improve_in_neighbourhood(component, goal, &finder->random, finder->control, solution);
        if (model_pieces(&component->model, solution) == pieces)
            continue;
        const int32_t miss = abs(present_pieces(finder) - finder->witnesses.goal.pieces);
        pieces = model_pieces(&component->model, solution);
        histogram_add_witness(&finder->witnesses.histograms[index], component, solution);
        publish(finder);
        if (goal.kind != GOAL_EXACT ||
            abs(present_pieces(finder) - finder->witnesses.goal.pieces) < miss)
            idle = -1;
    }
    free(solution);
}

static void improve_open(SolutionFinder *finder, int32_t idle_rounds) {
    for (int32_t i = 0; i < finder->parts->components.count; i++)
        if (finder->open[i])
            improve_component(finder, i, idle_rounds);
}

static bool report_dp(void *context, double fraction, const Histogram *so_far) {
    (void)so_far;
    const SolutionFinder *finder = context;
    const Progress progress = control_progress(finder->control);
    control_report(finder->control, fraction, "%s", progress.note);
    return true;
}

static void run_dp_on_open(SolutionFinder *finder) {
    const DpObserver observer = {report_dp, finder};
    for (int32_t i = 0; i < finder->parts->components.count; i++) {
        if (!finder->open[i] || is_over(finder))
            continue;
        Histogram *histogram = &finder->witnesses.histograms[i];
        Histogram by_dp = {.query = histogram->query};
        finder->open[i] = !component_dp(&finder->parts->components.at[i], DP_FULL, &observer,
                                        finder->control, &by_dp);
        histogram_add_all(histogram, &by_dp);
        histogram_free(&by_dp);
        publish(finder);
    }
}

bool search_for_best(Component *component, Control *control, Histogram *histogram) {
    const bool fewest = histogram->query.goal.kind == GOAL_FEWEST;
    Outcome outcome = OUTCOME_SOLVED;
    while (outcome == OUTCOME_SOLVED) {
        if (histogram->count > 0)
            component_bound_pieces(component, fewest ? 0 : histogram->fewest + 1,
                                   fewest ? histogram->fewest - 1 : INT32_MAX);
        outcome = control_stopped(control) ? OUTCOME_STOPPED
                                           : backtrack_to_witness(component, control, histogram);
    }
    component_bound_pieces(component, histogram->fewest, histogram->fewest);
    return outcome == OUTCOME_UNSOLVABLE;
}

static Outcome search_out_optimum(SolutionFinder *finder) {
    bool proved = true;
    for (int32_t i = 0; i < finder->parts->components.count && proved; i++) {
        if (!finder->open[i])
            continue;
        proved = search_for_best(&finder->parts->components.at[i], finder->control,
                                 &finder->witnesses.histograms[i]);
        publish(finder);
    }
    return proved ? OUTCOME_SOLVED : OUTCOME_STOPPED;
}

/* The components must make up the number between them, so they are searched as one. */
static Outcome search_out_exact(SolutionFinder *finder) {
    Decomposition joined = decomposition_join(finder->parts, finder->control);
    Component *component = &joined.components.at[0];
    const int32_t wanted = finder->witnesses.goal.pieces - joined.pieces;
    component_bound_pieces(component, wanted, wanted);
    Histogram found = {.query.witnesses = true};
    const Outcome outcome = backtrack_to_witness(component, finder->control, &found);
    if (outcome == OUTCOME_SOLVED)
        component_unpack(component, found.bins[0], finder->parts->values);
    histogram_free(&found);
    decomposition_free(&joined);
    return outcome;
}

static bool any_open(const SolutionFinder *finder) {
    for (int32_t i = 0; i < finder->parts->components.count; i++)
        if (finder->open[i])
            return true;
    return false;
}

/* The neighbourhoods can settle an exact goal; for the best, it only gives something to show if
 * stopped. */
static Outcome meet_goal(SolutionFinder *finder) {
    const bool exact = finder->witnesses.goal.kind == GOAL_EXACT;
    publish(finder);
    improve_open(finder, exact ? MANY_IDLE_ROUNDS : FEW_IDLE_ROUNDS);
    run_dp_on_open(finder);
    improve_open(finder, MANY_IDLE_ROUNDS);
    if (!exact)
        return search_out_optimum(finder);
    if (hits_exact_goal(finder))
        return OUTCOME_SOLVED;
    return any_open(finder) ? search_out_exact(finder) : OUTCOME_UNSOLVABLE;
}

Outcome find_solution(Decomposition *parts, Goal goal, Control *control, bool *found) {
    if (!parts->possible)
        return OUTCOME_UNSOLVABLE;
    SolutionFinder finder = {.parts = parts,
                             .control = control,
                             .witnesses = witnesses_new(parts, goal),
                             .open = NEW(bool, parts->components.count),
                             .random = random_seeded(0, 0)};
    Outcome outcome = find_first_witnesses(&finder);
    *found = outcome == OUTCOME_SOLVED;
    if (*found)
        outcome = meet_goal(&finder);
    witnesses_free(&finder.witnesses);
    free(finder.open);
    return outcome;
}

Answer general_solve(const Puzzle *puzzle, Control *control) {
    Decomposition parts = decompose_puzzle(puzzle, TRANSFORM_NONE, control);
    bool found = false;
    Answer answer = {.outcome = find_solution(&parts, puzzle->goal, control, &found)};
    if (answer.outcome == OUTCOME_SOLVED || (found && goal_optimises(puzzle->goal)))
        answer_keep_values(&answer, puzzle, &parts.whole->model, parts.values);
    decomposition_free(&parts);
    return answer;
}
