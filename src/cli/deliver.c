#include "cli/deliver.h"

#include "core/system.h"
#include "formats/ambiguity.h"
#include "store/files.h"
#include "store/folders.h"

#include <sys/stat.h>
#include <unistd.h>

#define HOLDS_LESS "--output would replace this file by one that holds less; choose another name"

/* One puzzle on its way out. */
typedef struct {
    const Task *task;
    const Format *format;
    Text path;        /* empty for stdout */
    Replacement file; /* if there is a path */
    Text held;        /* for the JSON field */
    Written written;
    bool complete; /* the writer has finished */
    bool stopped;
} Transfer;

/* A device, a pipe or an open descriptor, where one puzzle can follow another. */
static bool is_stream(const char *path) {
    return file_descriptor_named(path) >= 0 || path_type(path) == PATH_SPECIAL;
}

bool output_is_booklet(const Settings *settings) {
    return settings->format == format_find("html");
}

bool output_takes_several(const Settings *settings) {
    const char *output = settings->output;
    return output == NULL || path_type(output) == PATH_FOLDER || is_stream(output) ||
           output_is_booklet(settings);
}

bool output_prepare(const Settings *settings, bool several) {
    const char *output = settings->output;
    Error error = {0};
    if (settings->title != NULL && !output_is_booklet(settings))
        remark(NULL, "--title needs --to html");
    else if (output != NULL && !folders_make(output[strlen(output) - 1] == '/' ? output : ".",
                                             S_IRWXU | S_IRWXG | S_IRWXO, &error))
        remark(NULL, "--output: %s", error.cause);
    else if (several && !output_takes_several(settings))
        remark(NULL, "--output: for several puzzles, '%s' must be a folder: end it with /", output);
    else
        return true;
    return false;
}

static bool replaces_source(const Task *task) {
    const char *output = task->settings->output;
    const char *input = task->path;
    struct stat read;
    struct stat written;
    return output != NULL && !is_stream(output) &&
           (strcmp(input, "-") == 0 ? fstat(STDIN_FILENO, &read) : stat(input, &read)) == 0 &&
           stat(output, &written) == 0 && S_ISREG(written.st_mode) &&
           read.st_dev == written.st_dev && read.st_ino == written.st_ino;
}

/* In a folder, nothing that is there already is replaced. */
static void choose_path(const char *output, const char *stem, const Format *format, Text *path) {
    if (path_type(output) != PATH_FOLDER) {
        text_add(path, output);
        return;
    }
    Text inside = text_of("%s%s%s", output, output[strlen(output) - 1] == '/' ? "" : "/", stem);
    file_unused_name(text_string(&inside), format->extension, path);
    text_free(&inside);
}

/* A limit cuts a long text short, but its last piece, and so all of a short one, always goes. */
static bool send_piece(void *context, const char *bytes, size_t length) {
    Transfer *transfer = context;
    transfer->stopped = !transfer->complete && control_stopped(transfer->task->control);
    if (transfer->stopped)
        return false;
    if (transfer->path.length > 0)
        return replacement_write(&transfer->file, bytes, length);
    const Settings *settings = transfer->task->settings;
    if (!has_option(settings, OPTION_JSON))
        turn_print(transfer->task->turn, bytes, length);
    else if (settings->format != NULL)
        text_add_bytes(&transfer->held, bytes, length);
    return !output_has_failed();
}

static void print_as_json(const Transfer *transfer) {
    Json json = json_new();
    json_puzzle(&json, transfer->task->puzzle);
    if (transfer->path.length > 0)
        json_string(&json, "file", text_string(&transfer->path));
    else if (transfer->task->settings->format != NULL)
        json_string(&json, "text", text_string(&transfer->held));
    json_optional(&json, "dropped", transfer->written.dropped.bytes);
    print_json(transfer->task->turn, &json);
}

static bool spares_source(const Transfer *transfer, Error *error) {
    const Task *task = transfer->task;
    const bool holds_all = transfer->format->readable && transfer->written.dropped.length == 0 &&
                           !task->partial && !task->has_history;
    return holds_all || !replaces_source(task) || FAIL(error, HOLDS_LESS);
}

/* A drawing begins with its whole scene, which can be neither streamed nor stopped. */
static bool can_begin(const Transfer *transfer) {
    enum { SMALL_SCENE_BYTES = 1 << 22 };
    Control *control = transfer->task->control;
    const size_t bytes = (size_t)grid_area(&transfer->task->puzzle->position) * sizeof(Spot);
    if (transfer->format->readable || bytes < SMALL_SCENE_BYTES)
        return true;
    if (control_reserve(control, bytes))
        control_release(control, bytes);
    else
        control_give_up_for_memory(control);
    return !control_stopped(control);
}

static bool write_and_send(Transfer *transfer, Error *error) {
    const Task *task = transfer->task;
    const WriteOptions options = {.ascii = task_has(task, OPTION_ASCII),
                                  .encoding = task->settings->solve.encoding,
                                  .control = task->control,
                                  .is_answer = task_has(task, OPTION_SOLUTION),
                                  .booklet = task->settings->booklet};
    TextSink sink = {.write = send_piece, .context = transfer};
    transfer->written.text.sink = &sink;
    transfer->complete = can_begin(transfer) &&
                         transfer->format->write(task->puzzle, &options, &transfer->written, error);
    if (transfer->complete)
        text_flush(&transfer->written.text);
    else
        transfer->stopped = control_stopped(options.control);
    transfer->written.text.sink = NULL;
    /* If the sink has closed, what failed is the output and not the writer. */
    return !transfer->stopped && (transfer->complete || sink.closed);
}

static bool carry_out(Transfer *transfer, Error *error) {
    if (transfer->path.length == 0)
        return write_and_send(transfer, error);
    transfer->file = replacement_begin(text_string(&transfer->path));
    if (write_and_send(transfer, error) && spares_source(transfer, error))
        return replacement_commit(&transfer->file, true, error);
    replacement_abandon(&transfer->file);
    return false;
}

static Status send_puzzle(const Task *task, const char *stem) {
    const Settings *settings = task->settings;
    Transfer transfer = {.task = task,
                         .format = settings->format != NULL ? settings->format : &FORMATS[0]};
    Error error = {0};
    Status status = STATUS_YES;
    if (settings->output != NULL)
        choose_path(settings->output, stem, transfer.format, &transfer.path);
    if (carry_out(&transfer, &error)) {
        if (has_option(settings, OPTION_JSON))
            print_as_json(&transfer);
        if (transfer.written.dropped.length > 0)
            remark(task->turn, "%s: the %s format leaves out %s", task->argument,
                   transfer.format->name, text_string(&transfer.written.dropped));
    } else if (transfer.stopped) {
        remark(task->turn, "%s: %s, before it was all written", task->argument,
               stop_phrase(task->control));
        status = STATUS_STOPPED;
    } else {
        status = REFUSE(task->turn, "%s: %s", task->argument, error.cause);
    }
    written_free(&transfer.written);
    text_free(&transfer.held);
    text_free(&transfer.path);
    return output_has_failed() ? STATUS_BAD_INPUT : status;
}

static Status send_or_gather(const Task *task, const char *stem, bool judged) {
    const Settings *settings = task->settings;
    Status status = STATUS_YES;
    if (settings->booklet == NULL)
        status = send_puzzle(task, stem);
    else if (replaces_source(task))
        status = REFUSE(task->turn, "%s: " HOLDS_LESS, task->argument);
    else
        booklet_add(settings->booklet, task->puzzle,
                    task_has(task, OPTION_SOLUTION) ? &task->puzzle->position : NULL);
    Text ambiguity = {0};
    if (status == STATUS_YES && settings->format != NULL && judged)
        describe_ambiguity(task->puzzle, settings->format, task->control, &ambiguity);
    if (ambiguity.length > 0)
        remark(task->turn, "%s: warning: %s", task->argument, ambiguity.bytes);
    text_free(&ambiguity);
    return status;
}

/* A booklet leaves the position out, so its answers owe nothing to that. */
Status deliver_puzzle(const Task *task, const char *stem, bool judged) {
    const Settings *settings = task->settings;
    if (!has_option(settings, OPTION_SOLUTION))
        return send_or_gather(task, stem, judged);
    Puzzle solved = (settings->booklet != NULL ? puzzle_cleared : puzzle_copy)(task->puzzle);
    Answer answer = solve_puzzle(&solved, &settings->solve, task->control);
    Status status = outcome_status(answer.outcome);
    if (answer.outcome == OUTCOME_SOLVED) {
        grid_assign(&solved.position, &answer.position);
        Task answering = *task;
        answering.puzzle = &solved;
        status = send_or_gather(&answering, stem, judged);
    } else {
        remark(task->turn, "%s: %s, so nothing is written", task->argument,
               status == STATUS_NO ? "There is no solution" : stop_phrase(task->control));
    }
    answer_free(&answer);
    puzzle_free(&solved);
    return status;
}

Status deliver_booklet(const Settings *settings) {
    Booklet *booklet = settings->booklet;
    Status status = STATUS_YES;
    if (booklet->entries.count > 0) {
        Supervisor supervisor;
        supervisor_start(&supervisor, settings);
        booklet->title = settings->title;
        status = send_puzzle(&(Task){.argument = "the booklet",
                                     .path = "",
                                     .puzzle = &booklet->entries.at[0].puzzle,
                                     .settings = settings,
                                     .control = &supervisor.control},
                             "booklet");
        supervisor_finish(&supervisor);
    }
    booklet_free(booklet);
    return status;
}
