/* rookery trace */
#include "formats/trace.h"

#include "cli/task.h"

typedef struct {
    TraceWriter writer;
    const Task *task;
    bool at_limit;
} TracePrinter;

static void print_event(void *context, const Event *event) {
    TracePrinter *printer = context;
    Text text = {0};
    trace_event(&printer->writer, event, &text);
    print_text(printer->task->turn, &text);
    printer->at_limit = event->figures.at_limit;
    if (output_has_failed())
        control_cancel(printer->task->control);
}

static Status trace_one(const Task *task) {
    const Settings *settings = task->settings;
    if (task->one_of_several)
        return REFUSE(task->turn, "trace takes one puzzle; name one of a collection as FILE#N");
    const SearchSetup setup = search_setup(settings);
    TracePrinter printer = {
        .writer = {.puzzle = task->puzzle,
                   .format =
                       task->json ? TRACE_JSON : (TraceFormat)settings->numbers[OPTION_TRACE_TO]},
        .task = task};
    Answer answer =
        search_puzzle(task->puzzle, &setup, &(Observer){print_event, &printer}, task->control);
    answer_free(&answer);
    Text text = {0};
    trace_finish(&printer.writer, &text);
    print_text(task->turn, &text);
    return printer.at_limit ? STATUS_YES : outcome_status(answer.outcome);
}

Status run_trace(const Request *request) {
    const Settings *settings = &request->settings;
    if (has_option(settings, OPTION_JSON) && has_option(settings, OPTION_TRACE_TO) &&
        settings->numbers[OPTION_TRACE_TO] != TRACE_JSON)
        return REFUSE(NULL, "trace takes --json or --to, but not both");
    return for_each_puzzle(request, trace_one, ONE_BY_ONE);
}
