#include "cli/commands.h"

#include "cli/output.h"
#include "core/assets.h"
#include "kinds/kinds.h"
#include "solve/generate/named_rules.h"

#include <assert.h>
#include <string.h>

enum { HELP_COLUMN = 24 };

static const char STATUS_HELP[] =
    "\nExit status: 0 yes, 1 no, 2 bad usage or input, 3 stopped at a limit.\n"
    "The manual is 'man 6 rookery'; file formats are in 'man 5 rookery'.\n";

static void add_entry(Text *out, const char *prefix, const char *name, const char *value,
                      const char *help) {
    Text label = {0};
    text_format(&label, "%s%s %s", prefix, name, value != NULL ? value : "");
    text_format(out, "  %-*s%s\n", HELP_COLUMN, text_string(&label), help);
    text_free(&label);
}

static void add_options(Text *out, const char *heading, OptionSet options) {
    if (options != 0)
        text_format(out, "\n%s:\n", heading);
    for (OptionId id = 0; id < OPTION_TOTAL; id++) {
        const Option *option = &OPTIONS[id];
        if ((options & OPTION_BIT(id)) == 0)
            continue;
        add_entry(out, "--", option->name, option->value, option->help);
        if (option->choice != NULL) {
            Text words = {0};
            text_add_choices(&words, option->choice, " ");
            text_format(out, "  %*s(%s)\n", HELP_COLUMN, "", text_string(&words));
            text_free(&words);
        }
    }
}

static void add_overview(Text *out, const CommandTable *commands) {
    text_format(out, "Usage: rookery [COMMAND] [OPTION]... [PUZZLE]...\n"
                     "Play, design and solve grid puzzles. With no command, opens the menu.\n"
                     "\nCommands:\n");
    for (int32_t i = 0; i < commands->count; i++)
        add_entry(out, "", commands->at[i].name, commands->at[i].arguments,
                  commands->at[i].summary);
    add_options(out, "Options of every command", COMMON_OPTIONS);
    text_format(out, "\n%s%s", asset_find("assets/help/puzzle.txt")->text, STATUS_HELP);
}

static void add_examples(Text *out, const Command *command) {
    Text start = {0};
    text_format(&start, "rookery %s ", command->name);
    text_format(out, "\nExamples:\n");
    const char *line = asset_find("assets/help/examples.txt")->text;
    for (; (line = strstr(line, text_string(&start))) != NULL; line++)
        text_format(out, "  %.*s\n", (int)strcspn(line, "\n"), line);
    text_free(&start);
}

static void add_named_rules(Text *out, const Kind *kind, int32_t first, int32_t end) {
    const NamedRule *rule;
    for (int32_t index = first; index < end && (rule = named_rule_at(kind, index)) != NULL; index++)
        text_format(out, "  %-18s %-6s %s\n", rule->name, difficulty_name(rule->difficulty),
                    rule->help);
}

static void add_all_named_rules(Text *out) {
    for (int32_t i = 0; i < KIND_COUNT; i++) {
        text_format(out, "\nRULE, for %s:\n", KINDS[i]->name);
        add_named_rules(out, KINDS[i], 0, KINDS[i]->maker->rule_count);
    }
    text_add(out, "\nRULE, for all:\n");
    add_named_rules(out, KINDS[0], KINDS[0]->maker->rule_count, INT32_MAX);
}

static void add_command(Text *out, const Command *command) {
    text_format(out, "Usage: rookery %s [OPTION]... %s\n%c%s.\n", command->name, command->arguments,
                command->summary[0] - 'a' + 'A', command->summary + 1);
    add_options(out, "Options", command->options);
    add_options(out, "Options of every command", COMMON_OPTIONS & ~command->ignored);
    if (command->choice == NULL || command_takes(command, OPTION_WITH))
        text_format(out, "\n%s", asset_find("assets/help/puzzle.txt")->text);
    if (command_takes(command, OPTION_WITH))
        add_all_named_rules(out);
    add_examples(out, command);
    text_format(out, "%s", STATUS_HELP);
}

/* Serves both `help COMMAND` and `COMMAND --help`. */
Status run_help(const Request *request) {
    const CommandTable *commands = request->commands;
    assert(commands->at != NULL);
    const Command *command = request->command;
    if (!has_option(&request->settings, OPTION_HELP)) {
        int32_t index = 0;
        Error error = {0};
        const bool named = request->arguments.count > 0;
        if (named && !choose(commands->names, request->arguments.at[0], &index, &error))
            return refuse("help", &error);
        command = named ? &commands->at[index] : NULL;
    }
    Text help = {0};
    if (command != NULL)
        add_command(&help, command);
    else
        add_overview(&help, commands);
    print_text(&help);
    return STATUS_YES;
}
