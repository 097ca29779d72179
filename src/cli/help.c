#include "cli/commands.h"

#include "cli/ordered.h"
#include "core/assets.h"
#include "kinds/kinds.h"
#include "solve/generate/named_rules.h"

#include <assert.h>

enum { HELP_COLUMN = 24, HELP_WIDTH = 80 };

static const char STATUS_HELP[] =
    "\nExit status: 0 yes, 1 no, 2 bad usage or input, 3 stopped at a limit.\n"
    "The manual is 'man 6 rookery'; file formats are in 'man 5 rookery'.\n";

static void add_entry(Text *out, const char *prefix, const char *name, const char *value,
                      const char *help) {
    text_format(out, "  %-*s%s\n", HELP_COLUMN,
                name_format("%s%s %s", prefix, name, value != NULL ? value : "").text, help);
}

/* In brackets, on as many lines as they need. */
static void add_choices(Text *out, Choice choice) {
    size_t line_start = 0;
    for (int32_t i = 0; choice(i) != NULL; i++) {
        if (i == 0 || out->length - line_start + strlen(choice(i)) + strlen(" )") > HELP_WIDTH) {
            text_add(out, i > 0 ? "\n" : "");
            line_start = out->length;
            text_format(out, "  %*s", HELP_COLUMN, "");
        }
        text_format(out, "%c%s", i > 0 ? ' ' : '(', choice(i));
    }
    text_add(out, ")\n");
}

static void add_options(Text *out, const char *heading, OptionSet options) {
    if (options != 0)
        text_format(out, "\n%s:\n", heading);
    for (OptionId id = 0; id < OPTION_TOTAL; id++) {
        const Option *option = &OPTIONS[id];
        if ((options & OPTION_BIT(id)) == 0)
            continue;
        add_entry(out, "--", option->name, option->value, option->help);
        if (option->choice != NULL)
            add_choices(out, option->choice);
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
    const Name start = name_format("rookery %s ", command->name);
    text_format(out, "\nExamples:\n");
    const char *line = asset_find("assets/help/examples.txt")->text;
    for (; (line = strstr(line, start.text)) != NULL; line++)
        text_format(out, "  %.*s\n", (int)strcspn(line, "\n"), line);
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
                upper_case(command->summary[0]), command->summary + 1);
    add_options(out, "Options", command->options);
    add_options(out, "Options of every command", COMMON_OPTIONS & ~command->ignored);
    if (command->choice == NULL || command_takes(command, OPTION_WITH))
        text_format(out, "\n%s", asset_find("assets/help/puzzle.txt")->text);
    if (command_takes(command, OPTION_WITH))
        add_all_named_rules(out);
    add_examples(out, command);
    text_add(out, STATUS_HELP);
}

/* Serves both `help COMMAND` and `COMMAND --help`. */
Status run_help(const Request *request) {
    const CommandTable *commands = request->commands;
    const Command *command = request->command;
    assert(commands->at != NULL);
    if (!has_option(&request->settings, OPTION_HELP)) {
        Error error;
        const bool named = request->arguments.count > 0;
        const int32_t index = named ? choose(commands->names, request->arguments.at[0], &error) : 0;
        if (index < 0)
            return REFUSE(NULL, "help: %s", error.cause);
        command = named ? &commands->at[index] : NULL;
    }
    Text help = {0};
    if (command != NULL)
        add_command(&help, command);
    else
        add_overview(&help, commands);
    print_text(NULL, &help);
    return STATUS_YES;
}
