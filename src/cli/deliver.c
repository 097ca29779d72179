#include "cli/deliver.h"

#include "cli/output.h"
#include "cli/supervisor.h"
#include "core/scene.h"
#include "formats/ambiguity.h"
#include "formats/json_fields.h"
#include "store/files.h"
#include "store/folders.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* One puzzle on its way out. */
typedef struct {
    const Delivery *delivery;
    const Format *format;
    Text path;        /* empty for stdout */
    Replacement file; /* if there is a path */
    Text held;        /* for the JSON field */
    Written written;
    bool complete; /* the writer has finished */
    bool stopped;
} Transfer;

static bool is_folder(const char *path) {
    struct stat facts;
    return stat(path, &facts) == 0 && S_ISDIR(facts.st_mode);
}

/* A device, a pipe or an open descriptor, where one puzzle can follow another. */
static bool is_stream(const char *path) {
    struct stat facts;
    return file_descriptor_named(path) >= 0 ||
           (stat(path, &facts) == 0 && !S_ISREG(facts.st_mode) && !S_ISDIR(facts.st_mode));
}

bool output_is_booklet(const Settings *settings) {
    return settings->format == format_find("html");
}

bool output_takes_several(const Settings *settings) {
    const char *output = settings->output;
    return output == NULL || is_folder(output) || is_stream(output) || output_is_booklet(settings);
}

bool output_prepare(const Settings *settings, bool several) {
    const char *output = settings->output;
    Error error = {0};
    if (settings->title != NULL && !output_is_booklet(settings))
        remark("--title needs --to html");
    else if (output != NULL && !folders_make(output[strlen(output) - 1] == '/' ? output : ".",
                                             S_IRWXU | S_IRWXG | S_IRWXO, &error))
        remark("--output: %s", error.cause);
    else if (several && !output_takes_several(settings))
        remark("--output: for several puzzles, '%s' must be a folder: end it with /", output);
    else
        return true;
    return false;
}

static bool replaces_source(const Delivery *delivery) {
    const char *output = delivery->settings->output;
    const char *input = delivery->path != NULL ? delivery->path : delivery->source;
    struct stat read;
    struct stat written;
    return output != NULL && !is_stream(output) &&
           (strcmp(input, "-") == 0 ? fstat(STDIN_FILENO, &read) : stat(input, &read)) == 0 &&
           stat(output, &written) == 0 && S_ISREG(written.st_mode) &&
           read.st_dev == written.st_dev && read.st_ino == written.st_ino;
}

/* In a folder, nothing that is there already is replaced. */
static void choose_path(const char *output, const char *stem, const Format *format, Text *path) {
    if (!is_folder(output)) {
        text_add(path, output);
        return;
    }
    Text inside = {0};
    text_format(&inside, "%s%s%s", output, output[strlen(output) - 1] == '/' ? "" : "/", stem);
    file_unused_name(text_string(&inside), format->extension, path);
    text_free(&inside);
}

/* A limit cuts a long text short, but its last piece, and so all of a short one, always goes. */
static bool send_piece(void *context, const char *bytes, size_t length) {
    Transfer *transfer = context;
    transfer->stopped = !transfer->complete && control_stopped(transfer->delivery->control);
    if (transfer->stopped)
        return false;
    if (transfer->path.length > 0)
        return replacement_write(&transfer->file, bytes, length);
    const Settings *settings = transfer->delivery->settings;
    if (!has_option(settings, OPTION_JSON))
        turn_print(transfer->delivery->turn, bytes, length);
    else if (settings->format != NULL)
        text_add_bytes(&transfer->held, bytes, length);
    return !output_has_failed();
}

static void print_as_json(const Puzzle *puzzle, const Transfer *transfer) {
    Json json = {0};
    json_open_object(&json, NULL);
    json_puzzle(&json, puzzle);
    if (transfer->path.length > 0)
        json_string(&json, "file", text_string(&transfer->path));
    else if (transfer->delivery->settings->format != NULL)
        json_string(&json, "text", text_string(&transfer->held));
    if (transfer->written.dropped.length > 0)
        json_string(&json, "dropped", text_string(&transfer->written.dropped));
    json_close_object(&json);
    text_add_char(&json.text, '\n');
    turn_print(transfer->delivery->turn, json.text.bytes, json.text.length);
    text_free(&json.text);
}

static bool spares_source(const Transfer *transfer, Error *error) {
    const Delivery *delivery = transfer->delivery;
    const bool holds_all =
        transfer->format->readable && transfer->written.dropped.length == 0 && !delivery->partial;
    return holds_all || !replaces_source(delivery) ||
           FAIL(error,
                "--output would replace this file by one that holds less; choose another name");
}

/* A drawing begins with its whole scene, which can be neither streamed nor stopped. */
static bool can_begin(const Puzzle *puzzle, const Transfer *transfer) {
    enum { SMALL_SCENE_BYTES = 1 << 22 };
    Control *control = transfer->delivery->control;
    const size_t bytes = (size_t)grid_area(&puzzle->position) * sizeof(Spot);
    if (transfer->format->readable || bytes < SMALL_SCENE_BYTES)
        return true;
    if (control_reserve(control, bytes))
        control_release(control, bytes);
    else
        control_give_up_for_memory(control);
    return !control_stopped(control);
}

static bool write_and_send(const Puzzle *puzzle, Transfer *transfer, Error *error) {
    WriteOptions options = write_options(transfer->delivery->settings);
    options.control = transfer->delivery->control;
    options.is_answer = has_option(transfer->delivery->settings, OPTION_SOLUTION);
    options.booklet = transfer->delivery->settings->booklet;
    TextSink sink = {.write = send_piece, .context = transfer};
    transfer->written.text.sink = &sink;
    transfer->complete = can_begin(puzzle, transfer) &&
                         transfer->format->write(puzzle, &options, &transfer->written, error);
    if (transfer->complete)
        text_flush(&transfer->written.text);
    else
        transfer->stopped = control_stopped(options.control);
    transfer->written.text.sink = NULL;
    /* If the sink has closed, what failed is the output and not the writer. */
    return !transfer->stopped && (transfer->complete || sink.closed);
}

static bool carry_out(const Puzzle *puzzle, Transfer *transfer, Error *error) {
    if (transfer->path.length == 0)
        return write_and_send(puzzle, transfer, error);
    transfer->file = replacement_begin(text_string(&transfer->path));
    if (write_and_send(puzzle, transfer, error) && spares_source(transfer, error))
        return replacement_commit(&transfer->file, true, error);
    replacement_abandon(&transfer->file);
    return false;
}

static Status send_puzzle(const Puzzle *puzzle, const Delivery *delivery) {
    const Settings *settings = delivery->settings;
    Transfer transfer = {.delivery = delivery,
                         .format = settings->format != NULL ? settings->format : &FORMATS[0]};
    Error error = {0};
    Status status = STATUS_YES;
    if (settings->output != NULL)
        choose_path(settings->output, delivery->stem, transfer.format, &transfer.path);
    if (carry_out(puzzle, &transfer, &error)) {
        if (has_option(settings, OPTION_JSON))
            print_as_json(puzzle, &transfer);
        if (transfer.written.dropped.length > 0)
            turn_remark(delivery->turn, "%s: the %s format leaves out %s", delivery->source,
                        transfer.format->name, text_string(&transfer.written.dropped));
    } else if (transfer.stopped) {
        turn_remark(delivery->turn, "%s: %s, before it was all written", delivery->source,
                    stop_phrase(delivery->control));
        status = STATUS_STOPPED;
    } else {
        turn_remark(delivery->turn, "%s: %s", delivery->source, error.cause);
        status = STATUS_BAD_INPUT;
    }
    written_free(&transfer.written);
    text_free(&transfer.held);
    text_free(&transfer.path);
    return output_has_failed() ? STATUS_BAD_INPUT : status;
}

static Status send_or_gather(const Puzzle *puzzle, const Delivery *delivery) {
    const Settings *settings = delivery->settings;
    Status status = STATUS_YES;
    if (settings->booklet == NULL) {
        status = send_puzzle(puzzle, delivery);
    } else if (replaces_source(delivery)) {
        turn_remark(
            delivery->turn,
            "%s: --output would replace this file by one that holds less; choose another name",
            delivery->source);
        status = STATUS_BAD_INPUT;
    } else {
        booklet_add(settings->booklet, puzzle,
                    has_option(settings, OPTION_SOLUTION) ? &puzzle->position : NULL);
    }
    Text ambiguity = {0};
    if (status == STATUS_YES && settings->format != NULL && !delivery->unjudged)
        describe_ambiguity(puzzle, settings->format, delivery->control, &ambiguity);
    if (ambiguity.length > 0)
        turn_remark(delivery->turn, "%s: warning: %s", delivery->source, text_string(&ambiguity));
    text_free(&ambiguity);
    return status;
}

/* A booklet leaves the position out, so its answers owe nothing to that. */
Status deliver_puzzle(const Puzzle *puzzle, const Delivery *delivery) {
    const Settings *settings = delivery->settings;
    if (!has_option(settings, OPTION_SOLUTION))
        return send_or_gather(puzzle, delivery);
    Puzzle solved = puzzle_copy(puzzle);
    if (settings->booklet != NULL)
        puzzle_clear_position(&solved);
    Answer answer = solve_puzzle(&solved, &settings->solve, delivery->control);
    Status status = answer.outcome == OUTCOME_UNSOLVABLE ? STATUS_NO : STATUS_STOPPED;
    if (answer.outcome == OUTCOME_SOLVED) {
        memcpy(solved.position.at, answer.position.at, (size_t)grid_area(&answer.position));
        status = send_or_gather(&solved, delivery);
    } else {
        turn_remark(delivery->turn, "%s: %s, so nothing is written", delivery->source,
                    status == STATUS_NO ? "There is no solution" : stop_phrase(delivery->control));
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
        status =
            send_puzzle(&booklet->entries.at[0].puzzle, &(Delivery){.settings = settings,
                                                                    .control = &supervisor.control,
                                                                    .source = "the booklet",
                                                                    .stem = "booklet"});
        supervisor_finish(&supervisor);
    }
    booklet_free(booklet);
    return status;
}
