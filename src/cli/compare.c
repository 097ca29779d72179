/* rookery compare */
#include "cli/task.h"
#include "core/clock.h"
#include "core/utf8.h"
#include "solve/search.h"

#include <inttypes.h>

/* Each heuristic, with and without each of the two switches. */
enum { RUNS = 4 * HEURISTIC_COUNT };
/* Without implied constraints even a small board can take hours, so a run always has a limit. */
enum { USUAL_SECONDS = 10 };

typedef struct {
    SearchSetup setup;
    Answer answer;
    bool has_value;
    double seconds;
} ComparedRun;

static const char *yes_unless(bool off) {
    return off ? "no" : "yes";
}

/* A spreadsheet would run "=A1" as a formula and read "1-2" as a date, unless a quote leads. */
static void add_csv_text(Text *text, const char *string) {
    Text clean = {0};
    utf8_add_clean(&clean, string);
    string = text_string(&clean);
    const bool is_value = strchr("=+-@ ", string[0]) != NULL ||
                          string[strspn(string, "0123456789+-.,:/%Ee ")] == '\0';
    text_add(text, is_value ? "\"'" : "\"");
    for (; *string != '\0'; string++)
        text_format(text, "%s%c", *string == '"' ? "\"" : "", *string);
    text_add_char(text, '"');
    text_free(&clean);
}

static void print_row(const Task *task, const ComparedRun *run) {
    const SolveOptions *options = &run->setup.options;
    const bool csv = task_has(task, OPTION_CSV);
    const Name value = run->has_value ? name_format("%d", run->answer.value) : (Name){""};
    Text text = {0};
    if (csv)
        add_csv_text(&text, task->argument);
    text_format(&text,
                csv ? ",%s,%s,%s,%s,%s,%" PRId64 ",%" PRId64 ",%.6f\n"
                    : "%-9s  %-8s  %-7s  %-10s  %5s  %10" PRId64 "  %10" PRId64 "  %7.3f\n",
                heuristic_name(options->heuristic), yes_unless(options->no_symmetry_breaking),
                yes_unless(options->no_implied), outcome_name(run->answer.outcome), value.text,
                run->answer.statistics.nodes, run->answer.statistics.backtracks, run->seconds);
    print_text(task->turn, &text);
}

static void print_object(const Task *task, const ComparedRun *run) {
    const SolveOptions *options = &run->setup.options;
    Json json = task_json(task, NULL);
    json_string(&json, "heuristic", heuristic_name(options->heuristic));
    json_bool(&json, "symmetry_breaking", !options->no_symmetry_breaking);
    json_bool(&json, "implied", !options->no_implied);
    json_string(&json, "status", outcome_name(run->answer.outcome));
    if (run->has_value)
        json_integer(&json, "value", run->answer.value);
    json_integer(&json, "nodes", run->answer.statistics.nodes);
    json_integer(&json, "backtracks", run->answer.statistics.backtracks);
    json_real(&json, "seconds", run->seconds);
    print_json(task->turn, &json);
}

static ComparedRun measure(const Task *task, int32_t index) {
    ComparedRun run = {.setup = {.options = {.heuristic = (Heuristic)(index / 4),
                                             .no_symmetry_breaking = (index & 2) != 0,
                                             .no_implied = (index & 1) != 0},
                                 .all = task_has(task, OPTION_ALL)}};
    control_report(task->control, (double)index / RUNS, "run %d of %d", index + 1, RUNS);
    Control control = control_child(task->control);
    const double started = clock_seconds();
    control.deadline = started + task->settings->run_time_limit;
    run.answer = search_puzzle(task->puzzle, &run.setup, NULL, &control);
    run.seconds = clock_seconds() - started;
    run.has_value = run.answer.found && task->puzzle->goal.kind != GOAL_ANY;
    answer_free(&run.answer);
    return run;
}

static void print_heading(const Task *task) {
    const SearchSwitches switches = search_switches(task->puzzle, task_has(task, OPTION_ALL));
    Text text = task_text(task);
    text_add(&text, task->one_of_several ? "\n" : "");
    if (!switches.symmetry_breaking)
        text_add(&text, "Symmetry breaking has no effect on this puzzle.\n");
    if (!switches.implied)
        text_add(&text, "This puzzle has no implied constraints.\n");
    text_add(&text,
             "heuristic  symmetry  implied  status      value       nodes  backtracks  seconds\n");
    print_text(task->turn, &text);
}

static Status compare_one(const Task *task) {
    if (!task->json && !task_has(task, OPTION_CSV))
        print_heading(task);
    Status highest = STATUS_YES;
    for (int32_t index = 0; index < RUNS; index++) {
        if (control_stopped(task->control) || output_has_failed())
            return STATUS_STOPPED;
        const ComparedRun run = measure(task, index);
        (task->json ? print_object : print_row)(task, &run);
        highest = worse_status(highest, outcome_status(run.answer.outcome));
    }
    return highest;
}

Status run_compare(const Request *request) {
    const bool csv = has_option(&request->settings, OPTION_CSV);
    if (csv && has_option(&request->settings, OPTION_JSON))
        return REFUSE(NULL, "compare takes --csv or --json, but not both");
    if (csv)
        print_string(
            "puzzle,heuristic,symmetry_breaking,implied,status,value,nodes,backtracks,seconds\n");
    Request whole = *request;
    whole.settings.run_time_limit =
        has_option(&whole.settings, OPTION_TIME_LIMIT) ? whole.settings.time_limit : USUAL_SECONDS;
    whole.settings.time_limit = 0;
    return for_each_puzzle(&whole, compare_one, ONE_BY_ONE);
}
