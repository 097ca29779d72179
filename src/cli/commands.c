#include "cli/commands.h"

#define NOT_FOR_SCREENS \
    (OPTION_BIT(OPTION_JSON) | OPTION_BIT(OPTION_TIME_LIMIT) | OPTION_BIT(OPTION_ASCII))

static const char *command_choice(int32_t index) {
    return index < COMMANDS.count ? COMMANDS.at[index].name : NULL;
}

static const Command TABLE[] = {
    {"play", "[PUZZLE]", "play in the terminal", .ignored = NOT_FOR_SCREENS, .run = run_play},
    {"edit", "[PUZZLE]", "design a puzzle, with a live verdict", .ignored = NOT_FOR_SCREENS,
     .run = run_edit},
    {"watch", "[PUZZLE]", "watch the solver think, step by step",
     .options = SEARCH_OPTIONS | OPTION_BIT(OPTION_MODE) | OPTION_BIT(OPTION_STEP),
     .ignored = NOT_FOR_SCREENS, .run = run_watch},
    {"check", "PUZZLE...", "say whether the position is legal, and a solution", .each = check_task},
    {"solve", "PUZZLE...", "complete the position",
     .options = SEARCH_OPTIONS | OPTION_BIT(OPTION_METHOD) | OPTION_BIT(OPTION_ENCODING) |
                OPTION_BIT(OPTION_STATS),
     .run = run_solve},
    {"count", "PUZZLE...", "count the solutions exactly",
     .options = OPTION_BIT(OPTION_LIMIT) | OPTION_BIT(OPTION_SYMMETRY) | OPTION_BIT(OPTION_PART) |
                OPTION_BIT(OPTION_METHOD) | OPTION_BIT(OPTION_STATS),
     .each = count_task},
    {"hint", "PUZZLE...", "give the next step, and say why", .options = OPTION_BIT(OPTION_NOTES),
     .each = hint_task},
    {"explain", "PUZZLE...", "give every step to the end, and a grade",
     .options = OPTION_BIT(OPTION_NOTES), .each = explain_task},
    {"generate", "SPEC|FILE", "make new puzzles, or fill in the open clues of a layout",
     .choice = kind_choice,
     .options = OPTION_BIT(OPTION_DIFFICULTY) | OPTION_BIT(OPTION_SEED) | OPTION_BIT(OPTION_COUNT) |
                OPTION_BIT(OPTION_WITH) | OPTION_BIT(OPTION_WITHOUT) | OPTION_BIT(OPTION_TITLE) |
                OPTION_BIT(OPTION_SOLUTION) | OPTION_BIT(OPTION_TO) | OPTION_BIT(OPTION_OUTPUT),
     .run = run_generate},
    {"convert", "PUZZLE...", "write a puzzle in another format",
     .options = OPTION_BIT(OPTION_TO) | OPTION_BIT(OPTION_TITLE) | OPTION_BIT(OPTION_SOLUTION) |
                OPTION_BIT(OPTION_OUTPUT) | OPTION_BIT(OPTION_ENCODING),
     .run = run_convert},
    {"trace", "PUZZLE", "print the search that watch shows, an event a line",
     .options = SEARCH_OPTIONS | OPTION_BIT(OPTION_TRACE_TO), .run = run_trace},
    {"compare", "PUZZLE...", "run that search under each heuristic and switch",
     .options = OPTION_BIT(OPTION_ALL) | OPTION_BIT(OPTION_CSV), .run = run_compare},
    {"list", "[TYPE]", "print the library", .choice = kind_choice, .run = run_list},
    {"completions", "SHELL", "print the completions for bash, zsh or fish", .choice = shell_choice,
     .run = run_completions},
    {"help", "[COMMAND]", "print the help for a command", .choice = command_choice,
     .run = run_help},
};
const CommandTable COMMANDS = {TABLE, LENGTH(TABLE), command_choice};
