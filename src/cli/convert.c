/* rookery convert */
#include "cli/deliver.h"

/* Judging a puzzle takes some fifty times as long as converting it. */
enum { MOST_JUDGED = 1000 };

/* "first" for "some/folder/first.puzzle", and "list-3" for "list.txt#3"; the type, for an argument
 * that is no plain name. */
static void add_stem(Text *stem, const Task *task) {
    const char *path = task->path[0] != '\0' ? task->path : task->argument;
    const char *slash = strrchr(path, '/');
    const char *name = slash != NULL ? slash + 1 : path;
    const char *dot = strrchr(name, '.');
    const size_t length = dot != NULL ? (size_t)(dot - name) : strlen(name);
    if (length == 0 || name[0] == '-' || strpbrk(path, ":?\n") != NULL)
        text_add(stem, task->puzzle->kind->name);
    else
        text_add_bytes(stem, name, length);
    if (task->number > 0)
        text_format(stem, "-%d", task->number);
}

static Status convert_one(const Task *task) {
    /* Only now is a lone argument known to be a collection. Its first puzzle says why not. */
    if (task->one_of_several && !output_takes_several(task->settings)) {
        output_prepare(task->settings, task->number == 1);
        return STATUS_BAD_INPUT;
    }
    const Format *format = task->settings->format;
    const bool unjudged = task->one_of_several && task->number > MOST_JUDGED;
    if (unjudged && task->number == MOST_JUDGED + 1 && format != NULL && format->publishes)
        remark(task->turn, "%s: from here on, uniqueness is not checked; count --limit 2 does that",
               task->argument);
    Text stem = {0};
    add_stem(&stem, task);
    const Status status = deliver_puzzle(task, text_string(&stem), !unjudged);
    text_free(&stem);
    if (status == STATUS_YES && task->has_history)
        remark(task->turn, "%s: the game's undo history, pencil marks and time are left out",
               task->argument);
    return status;
}

/* A booklet with a puzzle missing would have the wrong numbers, so it is not written. */
static Status convert_to_booklet(Request request) {
    Booklet booklet = {0};
    request.settings.booklet = &booklet;
    const Status status = for_each_puzzle(&request, convert_one, ONE_BY_ONE);
    if (status == STATUS_YES)
        return deliver_booklet(&request.settings);
    remark(NULL, "no booklet is written");
    booklet_free(&booklet);
    return status;
}

Status run_convert(const Request *request) {
    if (!output_prepare(&request->settings, request->arguments.count > 1))
        return STATUS_BAD_INPUT;
    if (output_is_booklet(&request->settings))
        return convert_to_booklet(*request);
    /* Files take their names in turn. */
    return for_each_puzzle(request, convert_one,
                           request->settings.output != NULL ? ONE_BY_ONE : IN_PARALLEL);
}
