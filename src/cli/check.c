/* rookery check */
#include "solve/check.h"
#include "cli/task.h"

static void add_shortfall(Report *report, const Puzzle *puzzle, const Answer *best) {
    Text message =
        text_of("The rules are met with %s, but ", value_name(puzzle, report->value).text);
    if (best == NULL)
        text_add(&message, "another still fits.");
    else if (best->found && goal_prefers(puzzle->goal, best->value, report->value))
        text_format(&message, "it can be done with %d.", best->value);
    else
        text_format(&message, "that is not proven to be the %s.", goal_name(puzzle->goal).text);
    problem_add(&report->missing, &message, &(SiteList){0});
    report->standing = STANDING_INCOMPLETE;
}

/* A position that obeys the rules is a solution only if nothing does better. Returns false if the
 * solver was stopped before it knew. */
static bool compare_with_best(const Task *task, Report *report) {
    if (task->puzzle->goal.kind == GOAL_MOST && !report->full) {
        add_shortfall(report, task->puzzle, NULL);
        return true;
    }
    Puzzle fresh = puzzle_cleared(task->puzzle);
    Answer best = solve_puzzle(&fresh, &task->settings->solve, task->control);
    const bool beaten = best.found && goal_prefers(fresh.goal, best.value, report->value);
    const bool unbeatable = (best.outcome == OUTCOME_SOLVED && !beaten) ||
                            (best.bounded && best.bound == report->value);
    if (!unbeatable)
        add_shortfall(report, task->puzzle, &best);
    answer_free(&best);
    puzzle_free(&fresh);
    return beaten || unbeatable;
}

static void json_problems(Json *json, const char *key, const Puzzle *puzzle,
                          const ProblemList *problems) {
    json_open_array(json, key);
    for (int32_t i = 0; i < problems->count; i++) {
        json_open_object(json, NULL);
        json_string(json, "message", problems->at[i].message);
        json_cells(json, "cells", puzzle, &problems->at[i].sites);
        json_close_object(json);
    }
    json_close_array(json);
}

static void print_as_json(const Task *task, const Report *report, bool settled) {
    static const char *const NAMES[] = {[STANDING_INCOMPLETE] = "incomplete",
                                        [STANDING_COMPLETE] = "solved",
                                        [STANDING_BROKEN] = "broken"};
    Json json = task_json(task, NAMES[report->standing]);
    json_problems(&json, "problems", task->puzzle, &report->broken);
    json_problems(&json, "missing", task->puzzle, &report->missing);
    if (task->puzzle->goal.kind != GOAL_ANY)
        json_integer(&json, "value", report->value);
    if (!settled)
        json_string(&json, "stopped_by", stop_cause(task->control));
    print_json(task->turn, &json);
}

static void print_as_text(const Task *task, const Report *report, bool settled) {
    static const char *const VERDICTS[] = {[STANDING_INCOMPLETE] = "Legal, but not solved",
                                           [STANDING_COMPLETE] = "Solved",
                                           [STANDING_BROKEN] = "A rule is broken"};
    const ProblemList *problems = report->broken.count > 0 ? &report->broken : &report->missing;
    Text text = task_text(task);
    text_format(&text, "%s.\n", settled ? VERDICTS[report->standing] : stop_phrase(task->control));
    for (int32_t i = 0; i < problems->count; i++)
        text_format(&text, "  %s\n", problems->at[i].message);
    print_text(task->turn, &text);
}

Status check_task(const Task *task) {
    Report report = check_position(task->puzzle);
    const bool must_be_best =
        report.standing == STANDING_COMPLETE && goal_optimises(task->puzzle->goal);
    const bool settled = !must_be_best || compare_with_best(task, &report);
    (task->json ? print_as_json : print_as_text)(task, &report, settled);
    const Status status = report.standing == STANDING_BROKEN ? STATUS_NO : STATUS_YES;
    report_free(&report);
    return settled ? status : STATUS_STOPPED;
}
