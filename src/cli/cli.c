/* Parses the command line and carries it out. Options may stand anywhere, as "--name value" or
 * "--name=value", until "--". */
#include "cli/cli.h"

#include "cli/task.h"

#include <langinfo.h>
#include <locale.h>
#include <stdio.h>

static const char *option_choice(int32_t index) {
    return index < OPTION_TOTAL ? OPTIONS[index].name : NULL;
}

static bool refuse_option(const char *dashes, const char *name, Error *error) {
    const char *nearest = nearest_choice(option_choice, name);
    if (nearest != NULL)
        return FAIL(error, "unknown option %s%.40s; did you mean --%s?", dashes, name, nearest);
    return FAIL(error, "unknown option %s%.40s", dashes, name);
}

/* Takes the next word too, if that is its value. Of two with one name, the command's own counts. */
static bool read_option(const char *word, char ***rest, Request *request, Error *error) {
    Text name = text_of("%.*s", (int)strcspn(word, "="), word);
    const char *value = word[name.length] == '=' ? word + name.length + 1 : NULL;
    OptionId id = OPTION_TOTAL;
    for (OptionId other = 0; other < OPTION_TOTAL; other++)
        if (strcmp(OPTIONS[other].name, name.bytes) == 0 &&
            (id == OPTION_TOTAL || command_takes(request->command, other)))
            id = other;
    const bool known = id != OPTION_TOTAL || refuse_option("--", name.bytes, error);
    text_free(&name);
    if (known && value == NULL && OPTIONS[id].value != NULL && **rest != NULL)
        value = *(*rest)++;
    return known && option_set(id, value, &request->settings, error);
}

static bool read_argument(const char *word, Request *request, Error *error) {
    if (request->command != NULL) {
        LIST_PUSH(&request->arguments, word);
        return true;
    }
    for (int32_t i = 0; i < COMMANDS.count; i++)
        if (strcmp(COMMANDS.at[i].name, word) == 0)
            request->command = &COMMANDS.at[i];
    if (request->command != NULL)
        return true;
    const char *nearest = nearest_choice(COMMANDS.names, word);
    if (nearest != NULL)
        return FAIL(error, "unknown command '%.40s'; did you mean '%s'?", word, nearest);
    if (strpbrk(word, ":./") != NULL)
        return FAIL(error, "'%.80s' is not a command; did you mean 'play %.80s'?", word, word);
    return FAIL(error, "unknown command '%.40s'", word);
}

/* They end with NULL. */
static bool read_words(char **words, Request *request, Error *error) {
    bool options_ended = false;
    bool understood = true;
    while (understood && *words != NULL) {
        const char *word = *words++;
        if (options_ended || word[0] != '-' || word[1] == '\0')
            understood = read_argument(word, request, error);
        else if (strcmp(word, "-h") == 0)
            request->settings.given |= OPTION_BIT(OPTION_HELP);
        else if (word[1] != '-')
            understood = refuse_option("-", word + 1, error);
        else if (word[2] != '\0')
            understood = read_option(word + 2, &words, request, error);
        else
            options_ended = true;
    }
    return understood;
}

static bool suits_command(const Request *request, Error *error) {
    const Command *command = request->command;
    for (OptionId id = 0; id < OPTION_TOTAL; id++)
        if (has_option(&request->settings, id) && !command_takes(command, id))
            return FAIL(error, "%s does not take --%s",
                        command != NULL ? command->name : "the menu", OPTIONS[id].name);
    if (command == NULL)
        return true;
    if (request->arguments.count == 0 && command->arguments[0] != '[')
        return FAIL(error, "%s needs an argument: %s", command->name, command->arguments);
    if (request->arguments.count > 1 && strstr(command->arguments, "...") == NULL)
        return FAIL(error, "%s takes one argument, but was given %d", command->name,
                    request->arguments.count);
    return true;
}

/* Not by nl_langinfo_l(), which ignores its locale in a statically linked glibc. */
static bool locale_is_utf8(void) {
    const locale_t locale = newlocale(LC_CTYPE_MASK, "", (locale_t)0);
    if (locale == (locale_t)0)
        return false;
    const locale_t before = uselocale(locale);
    const bool utf8 = strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
    uselocale(before);
    freelocale(locale);
    return utf8;
}

static Status refuse_usage(const Command *command, const Error *error) {
    remark(NULL, "%s", error->cause);
    (void)fprintf(stderr, "Try 'rookery %s%s--help'.\n", command != NULL ? command->name : "",
                  command != NULL ? " " : "");
    return STATUS_BAD_INPUT;
}

static Status carry_out(char **words, Request *request) {
    Settings *settings = &request->settings;
    Error error;
    if (!read_words(words, request, &error))
        return refuse_usage(request->command, &error);
    if (has_option(settings, OPTION_HELP))
        return run_help(request);
    if (has_option(settings, OPTION_VERSION)) {
        print_string("rookery " ROOKERY_VERSION "\n");
        return STATUS_YES;
    }
    const Command *command = request->command;
    if (!options_settle(settings, &error) || !suits_command(request, &error))
        return refuse_usage(command, &error);
    if (!locale_is_utf8())
        settings->given |= OPTION_BIT(OPTION_ASCII);
    if (command == NULL)
        return run_menu(request);
    return command->each != NULL ? for_each_puzzle(request, command->each, IN_PARALLEL)
                                 : command->run(request);
}

Status cli_run(int argc, char **argv) {
    Request request = {.commands = &COMMANDS};
    const Status status = carry_out(argv + (argc > 0), &request);
    LIST_FREE(&request.arguments);
    return output_has_failed() ? STATUS_BAD_INPUT : status;
}
