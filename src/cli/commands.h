/* The commands, declared once for dispatch, help and shell completion. */
#pragma once

#include "cli/cli.h"
#include "cli/options.h"

typedef struct Command Command;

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

enum { ANY_NUMBER_OF_ARGUMENTS = INT32_MAX };

struct Command {
    const char *name;
    const char *arguments; /* for help: "PUZZLE..." */
    const char *summary;
    int32_t fewest_arguments;
    int32_t most_arguments;
    Choice choice;     /* the words it takes, if it takes no puzzles */
    OptionSet options; /* besides the common ones */
    OptionSet ignored; /* common ones that make no difference to it, and that it does not offer */
    Status (*run)(const Request *request);
};

extern const CommandTable COMMANDS;

/* NULL if there is none. */
const Command *command_find(const char *name);

static inline bool command_takes(const Command *command, OptionId id) {
    return (((command != NULL ? command->options : 0) | COMMON_OPTIONS) & OPTION_BIT(id)) != 0;
}

static inline bool command_offers(const Command *command, OptionId id) {
    return command_takes(command, id) &&
           (command == NULL || (command->ignored & OPTION_BIT(id)) == 0);
}

Status run_menu(const Request *request);
Status run_play(const Request *request);
Status run_edit(const Request *request);
Status run_watch(const Request *request);
Status run_check(const Request *request);
Status run_solve(const Request *request);
Status run_count(const Request *request);
Status run_hint(const Request *request);
Status run_explain(const Request *request);
Status run_generate(const Request *request);
Status run_convert(const Request *request);
Status run_trace(const Request *request);
Status run_compare(const Request *request);
Status run_list(const Request *request);
Status run_completions(const Request *request);
Status run_help(const Request *request);
