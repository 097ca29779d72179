/* The commands, declared once for dispatch, help and shell completion. */
#pragma once

#include "cli/cli.h"
#include "cli/options.h"

typedef struct Command Command;
typedef struct Task Task; /* cli/task.h */
typedef Status TaskWork(const Task *task);

typedef struct {
    const Command *at;
    int32_t count;
    Choice names;
} CommandTable;

/* A parsed command line. */
typedef struct {
    const CommandTable *commands; /* all of them, for those that describe the others */
    const Command *command;       /* NULL for the menu */
    Settings settings;
    LIST(const char *) arguments;
} Request;

typedef Status CommandWork(const Request *request);

struct Command {
    const char *name;
    const char *arguments; /* "ONE", "[ONE OR NONE]" or "ONE OR MORE..." */
    const char *summary;
    Choice choice;     /* the words it takes, if it takes no puzzles */
    OptionSet options; /* besides the common ones */
    OptionSet ignored; /* common ones that make no difference to it, and that it does not offer */
    CommandWork *run;
    TaskWork *each; /* in place of `run`, for one that only works on each puzzle, in parallel */
};

extern const CommandTable COMMANDS;

static inline bool command_takes(const Command *command, OptionId id) {
    return (((command != NULL ? command->options : 0) | COMMON_OPTIONS) & OPTION_BIT(id)) != 0;
}

static inline bool command_offers(const Command *command, OptionId id) {
    return command_takes(command, id) &&
           (command == NULL || (command->ignored & OPTION_BIT(id)) == 0);
}

CommandWork run_menu, run_play, run_edit, run_watch, run_solve, run_generate, run_convert,
    run_trace, run_compare, run_list, run_completions, run_help;
TaskWork check_task, count_task, hint_task, explain_task;
