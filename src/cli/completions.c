/* Shell completions, written from the tables of commands and options. */
#include "cli/commands.h"
#include "cli/ordered.h"

/* A shell command that prints the names in the library. */
#define LIBRARY_NAMES "rookery list 2>/dev/null | cut -d ' ' -f 1"

static void add_words(Text *out, const char *before, Choice choice, const char *after) {
    text_add(out, before);
    text_add_choices(out, choice, " ");
    text_add(out, after);
}

static void add_bash_options(Text *out, const Command *command) {
    text_add(out, "options='");
    for (OptionId id = 0; id < OPTION_TOTAL; id++)
        if (command_offers(command, id))
            text_format(out, "--%s ", OPTIONS[id].name);
    text_add(out, "'");
}

static void add_bash_values(Text *out) {
    text_add(out, "    case ${COMP_WORDS[1]}$previous in\n");
    /* Backwards, so that the --to of trace comes before that of the other commands. */
    for (OptionId id = OPTION_TOTAL; id-- > 0;) {
        if (OPTIONS[id].value == NULL)
            continue;
        text_format(out, "    %s--%s) ", id == OPTION_TRACE_TO ? "trace" : "*", OPTIONS[id].name);
        if (OPTIONS[id].choice != NULL)
            add_words(out, "options='' words='", OPTIONS[id].choice, "' files= ;;\n");
        else
            text_format(out, "options='' words='' files=%s ;;\n", id == OPTION_OUTPUT ? "1" : "");
    }
    text_add(out, "    esac\n");
}

static void write_bash(Text *out, const CommandTable *commands) {
    text_add(out,
             "_rookery() {\n"
             "    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]}\n"
             "    local options words files=\n"
             "    case $((COMP_CWORD > 1))${COMP_WORDS[1]} in\n");
    for (int32_t i = 0; i < commands->count; i++) {
        text_format(out, "    1%s) ", commands->at[i].name);
        add_bash_options(out, &commands->at[i]);
        if (commands->at[i].choice != NULL)
            add_words(out, " words='", commands->at[i].choice, "' ;;\n");
        else
            text_add(out, " words=$(" LIBRARY_NAMES ") files=1 ;;\n");
    }
    text_add(out, "    *) ");
    add_bash_options(out, NULL);
    add_words(out, " words='", commands->names, "' ;;\n    esac\n");
    add_bash_values(out);
    text_add(out, "    [[ $current == -* ]] && words=$options files=\n"
                  "    mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$current\"\n"
                  "        [[ $files ]] && compgen -f -- \"$current\")\n"
                  "}\n"
                  "complete -o filenames -F _rookery rookery\n");
}

static void add_zsh_options(Text *out, const Command *command) {
    for (OptionId id = 0; id < OPTION_TOTAL; id++) {
        const Option *option = &OPTIONS[id];
        if (!command_offers(command, id))
            continue;
        text_format(out, " \\\n    '--%s%s[%s]", option->name, option->value != NULL ? "=" : "",
                    option->help);
        if (option->value != NULL)
            text_format(out, ":%s:%s", option->value, id == OPTION_OUTPUT ? "_files" : "");
        if (option->choice != NULL)
            add_words(out, "(", option->choice, ")");
        text_add(out, "'");
    }
}

static void write_zsh(Text *out, const CommandTable *commands) {
    text_add(out, "#compdef rookery\n"
                  "_rookery_puzzles() { compadd -- $(" LIBRARY_NAMES "); _files }\n"
                  "local command\n"
                  "(( CURRENT > 2 )) && command=$words[2] && shift words && (( CURRENT-- ))\n"
                  "case $command in\n");
    for (int32_t i = 0; i < commands->count; i++) {
        text_format(out, "%s) _arguments", commands->at[i].name);
        add_zsh_options(out, &commands->at[i]);
        if (commands->at[i].choice != NULL)
            add_words(out, " '1:word:(", commands->at[i].choice, ")' ;;\n");
        else
            text_add(out, " '*:puzzle:_rookery_puzzles' ;;\n");
    }
    text_add(out, "*) _arguments");
    add_zsh_options(out, NULL);
    text_add(out, " '1:command:((");
    for (int32_t i = 0; i < commands->count; i++)
        text_format(out, "%s\\:\"%s\" ", commands->at[i].name, commands->at[i].summary);
    text_add(out, "))' ;;\nesac\n");
}

static void add_fish_option(Text *out, OptionId id, const Command *command) {
    const Option *option = &OPTIONS[id];
    text_add(out, "complete -c rookery");
    if (command != NULL)
        text_format(out, " -n '__fish_seen_subcommand_from %s'", command->name);
    if (option->value != NULL)
        text_add(out, id == OPTION_OUTPUT ? " -r" : " -x");
    if (option->choice != NULL)
        add_words(out, " -a '", option->choice, "'");
    text_format(out, " -l %s -d '%s'\n", option->name, option->help);
}

static void write_fish(Text *out, const CommandTable *commands) {
    for (OptionId id = OPTION_JSON; id < OPTION_TOTAL; id++)
        add_fish_option(out, id, NULL);
    for (int32_t i = 0; i < commands->count; i++) {
        const Command *command = &commands->at[i];
        text_format(out, "complete -c rookery -n __fish_use_subcommand -f -a %s -d '%s'\n",
                    command->name, command->summary);
        text_format(out, "complete -c rookery -n '__fish_seen_subcommand_from %s'", command->name);
        if (command->choice != NULL)
            add_words(out, " -f -a '", command->choice, "'\n");
        else
            text_add(out, " -a \"(" LIBRARY_NAMES ")\"\n");
        for (OptionId id = 0; id < OPTION_JSON; id++)
            if (command_offers(command, id))
                add_fish_option(out, id, command);
    }
}

Status run_completions(const Request *request) {
    /* In the order of shell_choice(). */
    static void (*const WRITERS[])(Text *, const CommandTable *) = {write_bash, write_zsh,
                                                                    write_fish};
    Error error;
    const int32_t shell = choose(shell_choice, request->arguments.at[0], &error);
    if (shell < 0)
        return REFUSE(NULL, "completions: %s", error.cause);
    Text script = {0};
    WRITERS[shell](&script, request->commands);
    print_text(NULL, &script);
    return STATUS_YES;
}
