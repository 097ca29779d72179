/* rookery count */
#include "cli/task.h"
#include "core/clock.h"

static void print_as_json(const Task *task, const Count *count, const char *digits,
                          double seconds) {
    static const char *const NAMES[] = {
        [COUNT_STOPPED] = "stopped", [COUNT_EXACT] = "counted", [COUNT_LIMIT] = "limit"};
    const CountOptions *options = &task->settings->count;
    Json json = task_json(task, NAMES[count->status]);
    json_string(&json, "count", digits);
    json_optional(&json, "obstacle", count->obstacle);
    if (count->has_value)
        json_integer(&json, "value", count->value);
    if (options->parts > 0) {
        json_integer(&json, "part", options->part);
        json_integer(&json, "parts", options->parts);
    }
    if (task_has(task, OPTION_STATS))
        json_statistics(&json, count->method, &count->statistics, seconds);
    print_json(task->turn, &json);
}

static void print_as_text(const Task *task, const Count *count, const char *digits,
                          double seconds) {
    const CountOptions *options = &task->settings->count;
    const bool one = mpz_cmp_ui(count->total, 1) == 0;
    Text text = task_text(task);
    if (count->status == COUNT_STOPPED)
        text_format(&text,
                    "%s: ", count->obstacle != NULL ? "Out of reach" : stop_phrase(task->control));
    text_format(&text, "%s%s solution%s", count->status == COUNT_EXACT ? "" : "at least ", digits,
                one ? "" : "s");
    if (count->has_value)
        text_format(&text, " with %s", value_name(task->puzzle, count->value).text);
    if (options->classes != CLASSES_NONE)
        text_add(&text, ", up to symmetry");
    if (options->parts > 0)
        text_format(&text, ", in part %d of %d", options->part, options->parts);
    text_add(&text, "\n");
    if (count->obstacle != NULL)
        text_format(&text, "Why: %s.\n", count->obstacle);
    if (task_has(task, OPTION_STATS))
        text_add_statistics(&text, count->method, &count->statistics, seconds);
    print_text(task->turn, &text);
}

static Status status_of(const Count *count, const CountOptions *options) {
    if (count->status == COUNT_STOPPED)
        return STATUS_STOPPED;
    return mpz_sgn(count->total) == 0 && options->parts == 0 ? STATUS_NO : STATUS_YES;
}

Status count_task(const Task *task) {
    const CountOptions *options = &task->settings->count;
    Error error = {0};
    if (!count_options_apply(task->puzzle, options, &error))
        return REFUSE(task->turn, "%s: %s", task->argument, error.cause);
    Count count = count_new();
    const double started = clock_seconds();
    count_solutions(task->puzzle, options, task->control, &count);
    const double seconds = clock_seconds() - started;
    char *digits = mpz_get_str(NULL, 10, count.total);
    (task->json ? print_as_json : print_as_text)(task, &count, digits, seconds);
    const Status status = status_of(&count, options);
    free(digits);
    count_free(&count);
    return status;
}
