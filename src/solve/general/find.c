/* Narrow regions are swept at once. A wide one gets some solution by search, which is steered
 * towards the goal; only if that leaves the question open is it swept in full, or searched out. */
#include "solve/general/find.h"

#include "solve/general/backtrack.h"
#include "solve/general/frontier.h"
#include "solve/general/neighbourhood.h"
#include "solve/general/witnesses.h"

enum { BRIEF_PATIENCE = 2, LONG_PATIENCE = 40 };

typedef struct {
    const Region *whole;
    Split *split;
    Control *control;
    Examples examples;
    bool *open; /* by region: may it have examples that matter, besides those in its census? */
    Random random;
} Finder;

static int32_t present_pieces(const Finder *finder) {
    return region_pieces(finder->whole, finder->split->values);
}

static bool hits_exact_goal(const Finder *finder) {
    const Goal goal = finder->examples.goal;
    return goal.kind == GOAL_EXACT && present_pieces(finder) == goal.pieces;
}

static bool is_over(const Finder *finder) {
    return hits_exact_goal(finder) || control_stopped(finder->control);
}

static void publish(Finder *finder) {
    examples_combine(&finder->examples);
    if (goal_optimises(finder->examples.goal))
        control_report(finder->control, -1, "best so far %d", present_pieces(finder));
}

static Outcome find_first_examples(Finder *finder) {
    const bool sized = finder->examples.goal.kind != GOAL_ANY;
    for (int32_t i = 0; i < finder->split->regions.count; i++) {
        const Region *region = &finder->split->regions.at[i];
        Census *census = &finder->examples.censuses[i];
        if (control_stopped(finder->control))
            return OUTCOME_STOPPED;
        if (!sized || !sweep_region(region, EFFORT_QUICK, NULL, finder->control, census)) {
            finder->open[i] = sized;
            if (walk_to_example(region, finder->control, census) == OUTCOME_STOPPED)
                return OUTCOME_STOPPED;
        }
        if (census->count == 0)
            return OUTCOME_UNSOLVABLE;
    }
    return OUTCOME_SOLVED;
}

/* Goes on until `patience` rounds in a row bring nothing. */
static void steer_region(Finder *finder, int32_t index, int32_t patience) {
    const Region *region = &finder->split->regions.at[index];
    Value *solution = region_share(region, finder->split->values);
    int32_t pieces = region_pieces(region, solution);
    for (int32_t idle = 0; idle < patience && !is_over(finder); idle++) {
        Goal goal = finder->examples.goal;
        goal.pieces += pieces - present_pieces(finder);
        steer_nearby(region, goal, &finder->random, finder->control, solution);
        if (region_pieces(region, solution) == pieces)
            continue;
        const int32_t miss = abs(present_pieces(finder) - finder->examples.goal.pieces);
        pieces = region_pieces(region, solution);
        census_add_example(&finder->examples.censuses[index], region, solution);
        publish(finder);
        if (goal.kind != GOAL_EXACT ||
            abs(present_pieces(finder) - finder->examples.goal.pieces) < miss)
            idle = -1;
    }
    free(solution);
}

static void steer_open_regions(Finder *finder, int32_t patience) {
    for (int32_t i = 0; i < finder->split->regions.count; i++)
        if (finder->open[i])
            steer_region(finder, i, patience);
}

static bool report_sweep(void *context, double fraction, const Census *so_far) {
    (void)so_far;
    const Finder *finder = context;
    const Progress progress = control_progress(finder->control);
    control_report(finder->control, fraction, "%s", progress.note);
    return true;
}

static void sweep_open_regions(Finder *finder) {
    const Watcher watcher = {report_sweep, finder};
    for (int32_t i = 0; i < finder->split->regions.count; i++) {
        if (!finder->open[i] || is_over(finder))
            continue;
        Census *census = &finder->examples.censuses[i];
        Census swept = {.question = census->question};
        finder->open[i] = !sweep_region(&finder->split->regions.at[i], EFFORT_FULL, &watcher,
                                        finder->control, &swept);
        census_add_all(census, &swept);
        census_free(&swept);
        publish(finder);
    }
}

bool search_for_best(Region *region, Control *control, Census *census) {
    const bool fewest = census->question.goal.kind == GOAL_FEWEST;
    Outcome outcome = OUTCOME_SOLVED;
    while (outcome == OUTCOME_SOLVED) {
        if (census->count > 0)
            region_bound_pieces(region, fewest ? 0 : census->fewest + 1,
                                fewest ? census->fewest - 1 : INT32_MAX);
        outcome =
            control_stopped(control) ? OUTCOME_STOPPED : walk_to_example(region, control, census);
    }
    region_bound_pieces(region, census->fewest, census->fewest);
    return outcome == OUTCOME_UNSOLVABLE;
}

static Outcome search_out_optimum(Finder *finder) {
    bool proved = true;
    for (int32_t i = 0; i < finder->split->regions.count && proved; i++) {
        if (!finder->open[i])
            continue;
        proved = search_for_best(&finder->split->regions.at[i], finder->control,
                                 &finder->examples.censuses[i]);
        publish(finder);
    }
    return proved ? OUTCOME_SOLVED : OUTCOME_STOPPED;
}

/* The regions must make up the number between them, so they are searched as one. */
static Outcome search_out_exact(Finder *finder) {
    Split joined = split_join(finder->whole, finder->split, finder->control);
    Region *region = &joined.regions.at[0];
    const int32_t wanted = finder->examples.goal.pieces - joined.pieces;
    region_bound_pieces(region, wanted, wanted);
    Census found = {.question.examples = true};
    const Outcome outcome = walk_to_example(region, finder->control, &found);
    if (outcome == OUTCOME_SOLVED)
        region_unpack(region, found.bins[0], finder->split->values);
    census_free(&found);
    split_free(&joined);
    return outcome;
}

static bool any_open(const Finder *finder) {
    for (int32_t i = 0; i < finder->split->regions.count; i++)
        if (finder->open[i])
            return true;
    return false;
}

/* Steering can settle an exact goal; for the best, it only gives something to show if stopped. */
static Outcome meet_goal(Finder *finder) {
    const bool exact = finder->examples.goal.kind == GOAL_EXACT;
    publish(finder);
    steer_open_regions(finder, exact ? LONG_PATIENCE : BRIEF_PATIENCE);
    sweep_open_regions(finder);
    steer_open_regions(finder, LONG_PATIENCE);
    if (!exact)
        return search_out_optimum(finder);
    if (hits_exact_goal(finder))
        return OUTCOME_SOLVED;
    return any_open(finder) ? search_out_exact(finder) : OUTCOME_UNSOLVABLE;
}

Discovery find_solution(const Region *whole, Split *split, Goal goal, Control *control) {
    if (!split->possible)
        return (Discovery){.outcome = OUTCOME_UNSOLVABLE};
    Finder finder = {.whole = whole,
                     .split = split,
                     .control = control,
                     .examples = examples_new(split, goal),
                     .open = NEW(bool, split->regions.count),
                     .random = random_seeded(0, 0)};
    Discovery discovery = {.outcome = find_first_examples(&finder)};
    discovery.found = discovery.outcome == OUTCOME_SOLVED;
    if (discovery.found)
        discovery.outcome = meet_goal(&finder);
    examples_free(&finder.examples);
    free(finder.open);
    return discovery;
}
