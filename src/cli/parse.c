#include "cli/parse.h"

#include <string.h>

typedef struct {
    char **next;
    char **end;
} Words;

static const char *option_choice(int32_t index) {
    return index < OPTION_TOTAL ? OPTIONS[index].name : NULL;
}

/* Of two with the same name, the command's own. */
static bool find_option(const char *name, const Command *command, OptionId *id, Error *error) {
    *id = OPTION_TOTAL;
    for (OptionId other = 0; other < OPTION_TOTAL; other++)
        if (strcmp(OPTIONS[other].name, name) == 0 &&
            (*id == OPTION_TOTAL || command_takes(command, other)))
            *id = other;
    if (*id != OPTION_TOTAL)
        return true;
    const char *nearest = nearest_choice(option_choice, name);
    if (nearest != NULL)
        return FAIL(error, "unknown option --%.40s; did you mean --%s?", name, nearest);
    return FAIL(error, "unknown option --%.40s", name);
}

static bool read_value(const Option *option, const char *value, Settings *settings, Error *error) {
    if (option->read == NULL)
        return value == NULL || FAIL(error, "--%s takes no value", option->name);
    if (value == NULL)
        return FAIL(error, "--%s needs a value: --%s %s", option->name, option->name,
                    option->value);
    Error refusal = {0};
    return option->read(value, settings, &refusal) ||
           FAIL(error, "--%s: %s", option->name, refusal.cause);
}

static bool read_option(const char *word, Words *rest, Request *request, Error *error) {
    Settings *settings = &request->settings;
    Text name = {0};
    text_add_bytes(&name, word, strcspn(word, "="));
    const char *value = word[name.length] == '=' ? word + name.length + 1 : NULL;
    OptionId id = OPTION_HELP;
    const bool known = find_option(text_string(&name), request->command, &id, error);
    text_free(&name);
    if (!known)
        return false;
    if (value == NULL && OPTIONS[id].read != NULL && rest->next < rest->end)
        value = *rest->next++;
    settings->given |= OPTION_BIT(id);
    return read_value(&OPTIONS[id], value, settings, error);
}

static bool read_short_option(const char *word, Settings *settings, Error *error) {
    if (strcmp(word, "-h") == 0) {
        settings->given |= OPTION_BIT(OPTION_HELP);
        return true;
    }
    const char *nearest = nearest_choice(option_choice, word + 1);
    if (nearest != NULL)
        return FAIL(error, "unknown option %.40s; did you mean --%s?", word, nearest);
    return FAIL(error, "unknown option %.40s", word);
}

static bool read_argument(const char *word, Request *request, Error *error) {
    if (request->command != NULL) {
        LIST_PUSH(&request->arguments, word);
        return true;
    }
    request->command = command_find(word);
    if (request->command != NULL)
        return true;
    const char *nearest = nearest_choice(COMMANDS.names, word);
    if (nearest != NULL)
        return FAIL(error, "unknown command '%.40s'; did you mean '%s'?", word, nearest);
    if (strpbrk(word, ":./") != NULL)
        return FAIL(error, "'%.80s' is not a command; did you mean 'play %.80s'?", word, word);
    return FAIL(error, "unknown command '%.40s'", word);
}

static bool read_words(Words words, Request *request, Error *error) {
    bool options_ended = false;
    bool understood = true;
    while (understood && words.next < words.end) {
        const char *word = *words.next++;
        if (options_ended || word[0] != '-' || word[1] == '\0')
            understood = read_argument(word, request, error);
        else if (word[1] != '-')
            understood = read_short_option(word, &request->settings, error);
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
    if (request->arguments.count < command->fewest_arguments)
        return FAIL(error, "%s needs an argument: %s", command->name, command->arguments);
    if (request->arguments.count > command->most_arguments)
        return FAIL(error, "%s takes one argument, but was given %d", command->name,
                    request->arguments.count);
    return true;
}

bool parse_request(int argc, char **argv, Request *request, Error *error) {
    Settings *settings = &request->settings;
    if (!read_words((Words){.next = argv + 1, .end = argv + argc}, request, error))
        return false;
    if (has_option(settings, OPTION_HELP) || has_option(settings, OPTION_VERSION))
        return true;
    settings->solve.no_symmetry_breaking = has_option(settings, OPTION_NO_SYMMETRY_BREAKING);
    settings->solve.no_implied = has_option(settings, OPTION_NO_IMPLIED);
    if (has_option(settings, OPTION_HEURISTIC)) {
        if (has_option(settings, OPTION_METHOD) &&
            (settings->solve.method == NULL || strcmp(settings->solve.method, "search") != 0))
            return FAIL(error, "--heuristic goes with --method search only");
        settings->solve.method = "search";
    }
    return suits_command(request, error);
}
