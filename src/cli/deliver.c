#include "cli/deliver.h"

#include "cli/fields.h"
#include "cli/output.h"
#include "store/files.h"

#include <sys/stat.h>

static bool is_folder(const char *path) {
    struct stat facts;
    return stat(path, &facts) == 0 && S_ISDIR(facts.st_mode);
}

bool output_can_take(const Settings *settings, int32_t puzzles) {
    if (puzzles <= 1 || settings->output == NULL || is_folder(settings->output))
        return true;
    remark("--output: for %d puzzles, '%s' must be a folder that exists", puzzles,
           settings->output);
    return false;
}

/* In a folder, nothing that is there already is replaced. */
static void choose_path(const char *output, const char *stem, const Format *format, Text *path) {
    if (!is_folder(output)) {
        text_add(path, output);
        return;
    }
    Text inside = {0};
    text_format(&inside, "%s/%s", output, stem);
    file_unused_name(text_string(&inside), format->extension, path);
    text_free(&inside);
}

static void print_as_json(const Puzzle *puzzle, const Settings *settings, const Written *written,
                          const Text *path) {
    Json json = {0};
    json_open_object(&json, NULL);
    json_puzzle(&json, puzzle);
    if (path->length > 0)
        json_string(&json, "file", text_string(path));
    else if (settings->format != NULL)
        json_string(&json, "text", text_string(&written->text));
    if (written->dropped.length > 0)
        json_string(&json, "dropped", text_string(&written->dropped));
    print_json(&json);
}

Status deliver_puzzle(const Puzzle *puzzle, const Settings *settings, const char *source,
                      const char *stem) {
    const Format *format = settings->format != NULL ? settings->format : format_find("rookery");
    const WriteOptions options = write_options(settings);
    Written written = {0};
    Text path = {0};
    Error error = {0};
    Status status = STATUS_YES;
    if (settings->output != NULL)
        choose_path(settings->output, stem, format, &path);
    if (!format->write(puzzle, &options, &written, &error) ||
        (path.length > 0 && !file_replace(text_string(&path), &written.text, &error)))
        status = refuse(source, &error);
    else if (has_option(settings, OPTION_JSON))
        print_as_json(puzzle, settings, &written, &path);
    else if (path.length == 0)
        print_text(&written.text);
    if (status == STATUS_YES && written.dropped.length > 0)
        remark("%s: the %s format leaves out %s", source, format->name,
               text_string(&written.dropped));
    written_free(&written);
    text_free(&path);
    return status;
}
