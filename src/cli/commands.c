#include "cli/commands.h"

#include "cli/completions.h"

#include <string.h>

#define TAKES_PUZZLES \
    .arguments = "PUZZLE...", .fewest_arguments = 1, .most_arguments = ANY_NUMBER_OF_ARGUMENTS

#define OPENS_A_SCREEN                            \
    .arguments = "[PUZZLE]", .most_arguments = 1, \
    .ignored = OPTION_BIT(OPTION_JSON) | OPTION_BIT(OPTION_TIME_LIMIT) | OPTION_BIT(OPTION_ASCII)

static const char *command_choice(int32_t index);

static const Command TABLE[] = {
    {
        .name = "play",
        OPENS_A_SCREEN,
        .summary = "play in the terminal",
        .run = run_play,
    },
    {
        .name = "edit",
        OPENS_A_SCREEN,
        .summary = "design a puzzle, with a live verdict",
        .run = run_edit,
    },
    {
        .name = "watch",
        OPENS_A_SCREEN,
        .summary = "watch the solver think, step by step",
        .options = SEARCH_OPTIONS | OPTION_BIT(OPTION_MODE) | OPTION_BIT(OPTION_STEP),
        .run = run_watch,
    },
    {
        .name = "check",
        TAKES_PUZZLES,
        .summary = "say whether the position is legal, and a solution",
        .run = run_check,
    },
    {
        .name = "solve",
        TAKES_PUZZLES,
        .summary = "complete the position",
        .options = SEARCH_OPTIONS | OPTION_BIT(OPTION_METHOD) | OPTION_BIT(OPTION_ENCODING) |
                   OPTION_BIT(OPTION_STATS),
        .run = run_solve,
    },
    {
        .name = "count",
        TAKES_PUZZLES,
        .summary = "count the solutions exactly",
        .options = OPTION_BIT(OPTION_LIMIT) | OPTION_BIT(OPTION_SYMMETRY) |
                   OPTION_BIT(OPTION_PART) | OPTION_BIT(OPTION_METHOD) | OPTION_BIT(OPTION_STATS),
        .run = run_count,
    },
    {
        .name = "hint",
        TAKES_PUZZLES,
        .summary = "give the next step, and say why",
        .options = OPTION_BIT(OPTION_NOTES),
        .run = run_hint,
    },
    {
        .name = "explain",
        TAKES_PUZZLES,
        .summary = "give every step to the end, and a grade",
        .options = OPTION_BIT(OPTION_NOTES),
        .run = run_explain,
    },
    {
        .name = "generate",
        .arguments = "SPEC|FILE",
        .summary = "make new puzzles, or fill in the open clues of a layout",
        .fewest_arguments = 1,
        .most_arguments = 1,
        .choice = kind_choice,
        .options = OPTION_BIT(OPTION_DIFFICULTY) | OPTION_BIT(OPTION_SEED) |
                   OPTION_BIT(OPTION_COUNT) | OPTION_BIT(OPTION_WITH) | OPTION_BIT(OPTION_WITHOUT) |
                   OPTION_BIT(OPTION_TITLE) | OPTION_BIT(OPTION_SOLUTION) | OPTION_BIT(OPTION_TO) |
                   OPTION_BIT(OPTION_OUTPUT),
        .run = run_generate,
    },
    {
        .name = "convert",
        TAKES_PUZZLES,
        .summary = "write a puzzle in another format",
        .options = OPTION_BIT(OPTION_TO) | OPTION_BIT(OPTION_TITLE) | OPTION_BIT(OPTION_SOLUTION) |
                   OPTION_BIT(OPTION_OUTPUT) | OPTION_BIT(OPTION_ENCODING),
        .run = run_convert,
    },
    {
        .name = "trace",
        .arguments = "PUZZLE",
        .summary = "print the search that watch shows, an event a line",
        .fewest_arguments = 1,
        .most_arguments = 1,
        .options = SEARCH_OPTIONS | OPTION_BIT(OPTION_TRACE_TO),
        .run = run_trace,
    },
    {
        .name = "compare",
        TAKES_PUZZLES,
        .summary = "run that search under each heuristic and switch",
        .options = OPTION_BIT(OPTION_ALL) | OPTION_BIT(OPTION_CSV),
        .run = run_compare,
    },
    {
        .name = "list",
        .arguments = "[TYPE]",
        .summary = "print the library",
        .most_arguments = 1,
        .choice = kind_choice,
        .run = run_list,
    },
    {
        .name = "completions",
        .arguments = "SHELL",
        .summary = "print the completions for bash, zsh or fish",
        .fewest_arguments = 1,
        .most_arguments = 1,
        .choice = shell_choice,
        .run = run_completions,
    },
    {
        .name = "help",
        .arguments = "[COMMAND]",
        .summary = "print the help for a command",
        .most_arguments = 1,
        .choice = command_choice,
        .run = run_help,
    },
};
const CommandTable COMMANDS = {TABLE, LENGTH(TABLE), command_choice};

static const char *command_choice(int32_t index) {
    return index < COMMANDS.count ? TABLE[index].name : NULL;
}

const Command *command_find(const char *name) {
    for (int32_t i = 0; i < COMMANDS.count; i++)
        if (strcmp(TABLE[i].name, name) == 0)
            return &TABLE[i];
    return NULL;
}
