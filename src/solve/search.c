#include "solve/search.h"

#include "core/symmetry.h"
#include "solve/engine.h"
#include "solve/search/backtracking.h"
#include "solve/solver.h"

const char *heuristic_name(Heuristic heuristic) {
    static const char *const NAMES[] = {[HEURISTIC_WEIGHTED] = "weighted",
                                        [HEURISTIC_STATIC] = "static",
                                        [HEURISTIC_DOMAIN] = "domain",
                                        [HEURISTIC_RATIO] = "ratio"};
    return NAMES[heuristic];
}

const char *heuristic_summary(const Puzzle *puzzle, Heuristic heuristic) {
    static const char *const SUMMARIES[] = {
        [HEURISTIC_WEIGHTED] = "few choices, and many conflicts so far",
        [HEURISTIC_STATIC] = "the first open cell, in reading order",
        [HEURISTIC_DOMAIN] = "the fewest choices left",
        [HEURISTIC_RATIO] = "the smallest share of its choices left"};
    return (puzzle_has_model(puzzle) ? SUMMARIES
                                     : puzzle->kind->solver->search->summaries)[heuristic];
}

const char *event_name(EventKind kind) {
    static const char *const NAMES[] = {[EVENT_DECISION] = "decision",
                                        [EVENT_PROPAGATION] = "propagation",
                                        [EVENT_CONFLICT] = "conflict",
                                        [EVENT_BOUND] = "bound",
                                        [EVENT_BACKTRACK] = "backtrack",
                                        [EVENT_SOLUTION] = "solution",
                                        [EVENT_END] = "end"};
    return NAMES[kind];
}

static bool has_implied_constraint(const Puzzle *puzzle) {
    Model model = model_new(puzzle);
    bool found = false;
    for (int32_t i = 0; i < model.constraints.count && !found; i++)
        found = model.constraints.at[i].rule->implied;
    model_free(&model);
    return found;
}

SearchSwitches search_switches(const Puzzle *puzzle, bool all) {
    if (!puzzle_has_model(puzzle))
        return (SearchSwitches){.symmetry_breaking = !all, .implied = true};
    return (SearchSwitches){.symmetry_breaking = puzzle_symmetries(puzzle).count > 1,
                            .implied = puzzle->kind->solver->prunes != NULL ||
                                       has_implied_constraint(puzzle)};
}

/* To list the best solutions, the search is told how good they are. False if stopped. */
static bool fix_goal(SearchRun *run, Puzzle *puzzle) {
    Answer best = solve_puzzle(puzzle, &(SolveOptions){0}, run->control);
    answer_free(&best);
    if (best.outcome == OUTCOME_SOLVED) {
        run_say(run, EVENT_PROPAGATION,
                "The %s is %s, which was proved beforehand. Now for every solution with that many.",
                goal_name(puzzle->goal).text, run_pieces(run, best.value).text);
        puzzle->goal = goal_exactly(best.value);
    }
    return best.outcome != OUTCOME_STOPPED;
}

Answer search_puzzle(const Puzzle *puzzle, const SearchSetup *setup, const Observer *observer,
                     Control *control) {
    Puzzle searched = *puzzle;
    SearchRun run = run_begin(&searched, setup, observer, control);
    if (setup->all && goal_optimises(puzzle->goal) && !fix_goal(&run, &searched))
        return run_end(&run, false);
    return run_end(&run, puzzle_has_model(&searched) ? search_model(&run)
                                                     : puzzle->kind->solver->search->run(&run));
}

static bool solve(const SolverJob *job, Answer *answer) {
    *answer = search_puzzle(job->puzzle, &(SearchSetup){.options = job->solve}, NULL, job->control);
    return true;
}

typedef struct {
    const SolverJob *job;
    Control control; /* cancelled when the visitor has had enough */
    bool satisfied;
} SearchListing;

static void visit_solution(void *context, const Event *event) {
    SearchListing *listing = context;
    if (event->solution == NULL || listing->satisfied)
        return;
    listing->satisfied = !listing->job->visit(listing->job->context, event->solution);
    if (listing->satisfied)
        control_cancel(&listing->control);
}

static bool list(const SolverJob *job, CountStatus *status) {
    SearchListing listing = {.job = job};
    listing.control = control_child(job->control);
    const SearchSetup setup = {.options.no_symmetry_breaking = true, .all = true};
    Answer last =
        search_puzzle(job->puzzle, &setup, &(Observer){visit_solution, &listing}, &listing.control);
    *status = listing.satisfied                 ? COUNT_LIMIT
              : last.outcome == OUTCOME_STOPPED ? COUNT_STOPPED
                                                : COUNT_EXACT;
    answer_free(&last);
    return true;
}

const Engine SEARCH_ENGINE = {.name = "search", .solve = solve, .list = list};
