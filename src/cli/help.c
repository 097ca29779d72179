#include "cli/commands.h"

#include "cli/output.h"
#include "core/assets.h"

#include <stdio.h>
#include <string.h>

enum { HELP_COLUMN = 24 };

static const char STATUS_HELP[] =
    "\nExit status: 0 yes, 1 no, 2 bad usage or input, 3 stopped at a limit.\n"
    "The manual is 'man 6 rookery'; file formats are in 'man 5 rookery'.\n";

static void print_entry(const char *prefix, const char *name, const char *value, const char *help) {
    Text label = {0};
    text_format(&label, "%s%s %s", prefix, name, value != NULL ? value : "");
    printf("  %-*s%s\n", HELP_COLUMN, text_string(&label), help);
    text_free(&label);
}

static void print_options(const char *heading, OptionSet options) {
    if (options != 0)
        printf("\n%s:\n", heading);
    for (OptionId id = 0; id < OPTION_TOTAL; id++) {
        const Option *option = &OPTIONS[id];
        if ((options & OPTION_BIT(id)) == 0)
            continue;
        print_entry("--", option->name, option->value, option->help);
        if (option->choice != NULL) {
            Text words = {0};
            text_add_choices(&words, option->choice, " ");
            printf("  %*s(%s)\n", HELP_COLUMN, "", text_string(&words));
            text_free(&words);
        }
    }
}

static void print_overview(void) {
    printf("Usage: rookery [COMMAND] [OPTION]... [PUZZLE]...\n"
           "Play, design and solve grid puzzles. With no command, opens the menu.\n"
           "\nCommands:\n");
    for (int32_t i = 0; i < COMMAND_COUNT; i++)
        print_entry("", COMMANDS[i].name, COMMANDS[i].arguments, COMMANDS[i].summary);
    print_options("Options of every command", COMMON_OPTIONS);
    printf("\n%s%s", asset_find("assets/help/puzzle.txt")->text, STATUS_HELP);
}

static void print_examples(const Command *command) {
    Text start = {0};
    text_format(&start, "rookery %s ", command->name);
    printf("\nExamples:\n");
    const char *line = asset_find("assets/help/examples.txt")->text;
    for (; (line = strstr(line, text_string(&start))) != NULL; line++)
        printf("  %.*s\n", (int)strcspn(line, "\n"), line);
    text_free(&start);
}

static void print_command(const Command *command) {
    printf("Usage: rookery %s [OPTION]... %s\n%c%s.\n", command->name, command->arguments,
           command->summary[0] - 'a' + 'A', command->summary + 1);
    print_options("Options", command->options);
    print_options("Options of every command", COMMON_OPTIONS);
    if (command->choice == NULL || strcmp(command->arguments, "SPEC") == 0)
        printf("\n%s", asset_find("assets/help/puzzle.txt")->text);
    print_examples(command);
    printf("%s", STATUS_HELP);
}

/* Serves both `help COMMAND` and `COMMAND --help`. */
Status run_help(const Request *request) {
    const Command *command = request->command;
    if (!has_option(&request->settings, OPTION_HELP)) {
        int32_t index = 0;
        Error error = {0};
        const bool named = request->arguments.count > 0;
        if (named && !choose(command_choice, request->arguments.at[0], &index, &error))
            return refuse("help", &error);
        command = named ? &COMMANDS[index] : NULL;
    }
    if (command != NULL)
        print_command(command);
    else
        print_overview();
    return STATUS_YES;
}
