/* rookery trace */
#include "formats/trace.h"

#include "cli/output.h"
#include "cli/task.h"

typedef struct {
    TraceWriter writer;
    Control *control;
    bool at_limit;
} TracePrinter;

static void print_event(void *context, const Event *event) {
    TracePrinter *printer = context;
    Text text = {0};
    trace_event(&printer->writer, event, &text);
    print_text(&text);
    printer->at_limit = event->figures.at_limit;
    if (output_has_failed())
        control_cancel(printer->control);
}

static Status trace_one(const Task *task) {
    const Settings *settings = task->settings;
    if (task->one_of_several) {
        remark("trace takes one puzzle; name one of a collection as FILE#N");
        return STATUS_BAD_INPUT;
    }
    const SearchSetup setup = search_setup(settings);
    TracePrinter printer = {.writer = {.puzzle = task->puzzle,
                                       .format = task->json ? TRACE_JSON : settings->trace_format},
                            .control = task->control};
    Answer answer =
        search_puzzle(task->puzzle, &setup, &(Observer){print_event, &printer}, task->control);
    answer_free(&answer);
    Text text = {0};
    trace_finish(&printer.writer, &text);
    print_text(&text);
    return printer.at_limit ? STATUS_YES : outcome_status(answer.outcome);
}

Status run_trace(const Request *request) {
    const Settings *settings = &request->settings;
    if (has_option(settings, OPTION_JSON) && has_option(settings, OPTION_TRACE_TO) &&
        settings->trace_format != TRACE_JSON) {
        remark("trace takes --json or --to, but not both");
        return STATUS_BAD_INPUT;
    }
    return for_each_puzzle(request, trace_one);
}
