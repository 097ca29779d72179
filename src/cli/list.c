/* rookery list */
#include "cli/task.h"
#include "formats/library.h"
#include "kinds/kinds.h"

static void print_entry(const char *name, const Puzzle *puzzle, bool as_json) {
    if (as_json) {
        Json json = json_new();
        json_string(&json, "name", name);
        json_heading(&json, puzzle);
        print_json(NULL, &json);
        return;
    }
    const bool graded = puzzle->difficulty != DIFFICULTY_UNKNOWN;
    Text text =
        text_of("%-34s %3dx%-3d %-7s %s\n", name, puzzle->position.width, puzzle->position.height,
                graded ? difficulty_name(puzzle->difficulty) : "-", puzzle->title);
    print_text(NULL, &text);
}

Status run_list(const Request *request) {
    const Kind *only = request->settings.type;
    Error error = {0};
    if (request->arguments.count > 0) {
        only = kind_find(request->arguments.at[0], &error);
        if (only == NULL)
            return REFUSE(NULL, "list: %s", error.cause);
    }
    Status status = STATUS_YES;
    for (int32_t i = 0; i < library_size(); i++) {
        Text name = {0};
        Puzzle puzzle = {0};
        library_name(i, &name);
        if (!library_open(i, &puzzle, &error))
            status = refuse_input(NULL, name.bytes, &error);
        else if (only == NULL || puzzle.kind == only)
            print_entry(name.bytes, &puzzle, has_option(&request->settings, OPTION_JSON));
        puzzle_free(&puzzle);
        text_free(&name);
    }
    return status;
}
