#include "solve/search/run.h"

#include "core/kind.h"
#include "core/numbers.h"

#include <assert.h>
#include <inttypes.h>
#include <stdio.h>

enum { NODES_BETWEEN_REPORTS = 1 << 10 };

SearchRun run_begin(const Puzzle *puzzle, const SearchSetup *setup, const Observer *observer,
                    Control *control) {
    return (SearchRun){.puzzle = puzzle,
                       .setup = *setup,
                       .observer = observer,
                       .control = control,
                       .shown = observer != NULL ? grid_copy(&puzzle->position) : (Grid){0}};
}

Name run_pieces(const SearchRun *run, int32_t count) {
    return name_format("%d %s%s", count, run->puzzle->kind->piece_name(run->puzzle), plural(count));
}

void run_show(SearchRun *run, int32_t cell, char symbol) {
    if (run->observer == NULL)
        return;
    move_put(&run->move, &run->shown, cell, symbol);
    run->shown.at[cell] = symbol;
}

void run_emit(SearchRun *run, EventKind kind) {
    const Event event = {.kind = kind,
                         .move = &run->move,
                         .domains = &run->domains,
                         .weights = &run->weights,
                         .because = &run->because,
                         .focus = &run->focus,
                         .evidence = &run->evidence,
                         .solution = kind == EVENT_SOLUTION ? &run->answer.position : NULL,
                         .sentence = text_string(&run->sentence),
                         .label = text_string(&run->label),
                         .figures = run->figures};
    if (run->observer != NULL)
        run->observer->notice(run->observer->context, &event);
    run->after_solution = kind == EVENT_SOLUTION;
    run->move.count = run->domains.count = run->weights.count = 0;
    run->because.count = run->focus.count = 0;
    text_clear(&run->sentence);
    text_clear(&run->label);
}

void run_say(SearchRun *run, EventKind kind, const char *format, ...) {
    if (run->observer != NULL) {
        va_list arguments;
        va_start(arguments, format);
        text_format_list(&run->sentence, format, arguments);
        va_end(arguments);
    }
    run_emit(run, kind);
}

static bool has_best(const SearchRun *run) {
    return goal_optimises(run->puzzle->goal) && run->answer.found;
}

EventKind run_cut_kind(const SearchRun *run) {
    return has_best(run) ? EVENT_BOUND : EVENT_CONFLICT;
}

static void report_progress(const SearchRun *run) {
    const int64_t nodes = run->figures.statistics.nodes;
    if (has_best(run))
        control_report(run->control, -1, "%" PRId64 " nodes, best so far %d", nodes,
                       run->answer.value);
    else
        control_report(run->control, -1, "%" PRId64 " nodes", nodes);
}

void run_descend(SearchRun *run) {
    Statistics *statistics = &run->figures.statistics;
    statistics->deepest = larger(statistics->deepest, ++run->figures.depth);
    if (++statistics->nodes % NODES_BETWEEN_REPORTS == 0)
        report_progress(run);
}

void run_ascend(SearchRun *run) {
    assert(run->figures.depth > 0);
    run->figures.depth--;
    run->figures.statistics.backtracks++;
}

bool run_keep_solution(SearchRun *run, const Grid *position, int32_t value) {
    const bool optimises = goal_optimises(run->puzzle->goal);
    assert(!has_best(run) || goal_prefers(run->puzzle->goal, value, run->answer.value));
    answer_keep(&run->answer, position, value);
    run->figures.best = value;
    run->figures.solutions++;
    if (optimises) {
        report_progress(run);
        run_say(run, EVENT_SOLUTION, "A solution with %s, the best so far.",
                run_pieces(run, value).text);
    } else if (run->setup.all) {
        run_say(run, EVENT_SOLUTION, "Every rule is met: this is solution %" PRId64 ".",
                run->figures.solutions);
    } else {
        run_say(run, EVENT_SOLUTION, "Every rule is met: this is a solution.");
    }
    const bool wants_more = optimises || run->setup.all;
    run->figures.at_limit = wants_more && (uint64_t)run->figures.solutions == run->setup.limit;
    return wants_more && !run->figures.at_limit;
}

static void say_end(const SearchRun *run, bool exhausted, Text *out) {
    const int64_t solutions = run->figures.solutions;
    const char *scope = puzzle_has_progress(run->puzzle) ? " from this position" : "";
    if (run->figures.at_limit)
        text_format(out, "Stopped at the limit of %" PRId64 " solution%s.", solutions,
                    plural(solutions));
    else if (!exhausted)
        text_add(out, "The search was stopped before its end.");
    else if (solutions == 0)
        text_format(out, "Every branch has failed, so there is no solution%s.", scope);
    else if (has_best(run))
        text_format(
            out, "No branch that could do better is left, which proves that %s is the %s%s.",
            run_pieces(run, run->answer.value).text, goal_name(run->puzzle->goal).text, scope);
    else if (run->setup.all)
        text_format(out, "No branch is left: %" PRId64 " solution%s in all%s%s.", solutions,
                    plural(solutions), scope,
                    run->breaks_symmetry ? ", not counting their rotations and reflections" : "");
    else
        text_add(out, "Solved.");
}

static void tell_end(SearchRun *run, bool exhausted) {
    const Grid *last = run->answer.found ? &run->answer.position : &run->puzzle->position;
    for (int32_t cell = 0; cell < grid_area(last); cell++)
        run_show(run, cell, last->at[cell]);
    run->figures.depth = run->evidence.count = 0;
    run->figures.has_bound = has_best(run) && run->answer.outcome == OUTCOME_SOLVED;
    run->figures.bound = run->answer.value;
    run->figures.outcome = run->answer.outcome;
    say_end(run, exhausted, &run->sentence);
    run_emit(run, EVENT_END);
}

Answer run_end(SearchRun *run, bool exhausted) {
    if (exhausted && !(run->figures.at_limit && has_best(run)))
        run->answer.outcome = run->answer.found ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE;
    run->answer.statistics = run->figures.statistics;
    if (run->observer != NULL)
        tell_end(run, exhausted);
    grid_free(&run->shown);
    LIST_FREE(&run->move);
    LIST_FREE(&run->domains);
    LIST_FREE(&run->weights);
    LIST_FREE(&run->because);
    LIST_FREE(&run->focus);
    LIST_FREE(&run->evidence);
    text_free(&run->sentence);
    text_free(&run->label);
    return run->answer;
}
