#include "cli/options.h"

#include "core/numbers.h"
#include "kinds/kinds.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <strings.h>

enum { MOST_THREADS = 1024, MOST_PARTS = 1000000, MOST_PUZZLES = 1000000 };

static bool read_part(const char *value, Settings *settings, Error *error) {
    const char *cursor = value;
    int64_t part = 0;
    int64_t parts = 0;
    if (!scan_number(&cursor, &part) || *cursor != '/' || !parse_number(cursor + 1, &parts) ||
        part < 1 || part > parts || parts > MOST_PARTS)
        return FAIL(error, "'%.40s' is not I/N with I from 1 to N, and N up to %d", value,
                    MOST_PARTS);
    settings->count.part = (int32_t)part;
    settings->count.parts = (int32_t)parts;
    return true;
}

static bool read_method(const char *value, Settings *settings, Error *error) {
    const int32_t index = choose(method_choice, value, error);
    settings->solve.method = settings->count.method = index > 0 ? method_choice(index) : NULL;
    return index >= 0 || FAIL(error, "'%.40s' is not an engine; --help lists them", value);
}

static bool read_encoding(const char *value, Settings *settings, Error *error) {
    Encoding *encoding = &settings->solve.encoding;
    char *words = duplicate_string(value);
    int32_t index = 0;
    for (char *rest = words; index >= 0 && rest != NULL;) {
        index = choose(encoding_choice, strsep(&rest, ","), error);
        if (index < AT_MOST_ONE_LOGARITHMIC)
            encoding->at_most_one = (AtMostOne)(index + 1);
        else
            encoding->cardinality = (Cardinality)(index + 1 - AT_MOST_ONE_LOGARITHMIC);
    }
    free(words);
    return index >= 0;
}

static bool read_seed(const char *value, Settings *settings, Error *error) {
    int64_t saturated = 0;
    errno = 0;
    settings->seed = strtoull(value, NULL, 10);
    return (errno == 0 && parse_number(value, &saturated)) ||
           FAIL(error, "'%.40s' is not a whole number from 0 to %" PRIu64, value, UINT64_MAX);
}

static bool add_rule_name(const char *value, RuleNames *names, Error *error) {
    if (names->count == MOST_RULE_NAMES)
        return FAIL(error, "%d rules are the most", MOST_RULE_NAMES);
    names->at[names->count++] = value;
    return true;
}

static bool read_with(const char *value, Settings *settings, Error *error) {
    return add_rule_name(value, &settings->with, error);
}

static bool read_without(const char *value, Settings *settings, Error *error) {
    return add_rule_name(value, &settings->without, error);
}

static bool read_title(const char *value, Settings *settings, Error *error) {
    settings->title = value;
    return *value != '\0' || FAIL(error, "the title is empty");
}

static bool read_step(const char *value, Settings *settings, Error *error) {
    return parse_number(value, &settings->step) ||
           FAIL(error, "'%.40s' is not a whole number", value);
}

static bool read_output(const char *value, Settings *settings, Error *error) {
    settings->output = strcmp(value, "-") == 0 ? NULL : value;
    return *value != '\0' || FAIL(error, "the path is empty");
}

static bool read_goal(const char *value, Settings *settings, Error *error) {
    return goal_parse(value, &settings->goal, error);
}

static bool read_type(const char *value, Settings *settings, Error *error) {
    settings->type = kind_find(value, error);
    return settings->type != NULL;
}

static bool read_time_limit(const char *value, Settings *settings, Error *error) {
    char *end = NULL;
    settings->time_limit = strtod(value, &end);
    return (*end == '\0' && isfinite(settings->time_limit) && settings->time_limit > 0) ||
           FAIL(error, "'%.40s' is not a number of seconds above 0", value);
}

/* The bytes in a unit such as "G", "GB" or "GiB"; 0 if it is none. */
static double bytes_in(const char *unit) {
    static const char PREFIXES[] = "kmgt";
    if (*unit == '\0')
        return 1 << 20;
    const char *prefix = strchr(PREFIXES, lower_case(*unit));
    const char *rest = unit + 1;
    if (prefix == NULL ||
        (*rest != '\0' && strcasecmp(rest, "b") != 0 && strcasecmp(rest, "ib") != 0))
        return 0;
    return (double)((uint64_t)1024 << 10 * (prefix - PREFIXES));
}

static bool read_memory_limit(const char *value, Settings *settings, Error *error) {
    char *unit = NULL;
    const double amount = strtod(value, &unit);
    const double bytes = amount * bytes_in(unit);
    if (isnan(bytes) || bytes < 1 << 20)
        return FAIL(error, "'%.40s' is not a size of at least 1M, such as 500M or 4G", value);
    const size_t most = SIZE_MAX / 2;
    settings->memory_limit = bytes < (double)most ? (size_t)bytes : most;
    return true;
}

const Option OPTIONS[OPTION_TOTAL] = {
    [OPTION_ALL] = {"all", .help = "find every solution"},
    [OPTION_LIMIT] = {"limit", "N", "stop at N solutions", .most = INT64_MAX - 1},
    [OPTION_SYMMETRY] = {"symmetry", "GROUP", "count classes of symmetric solutions",
                         .choice = symmetry_choice},
    [OPTION_PART] = {"part", "I/N", "count slice I of N; the slices add up to the whole",
                     .read = read_part},
    [OPTION_METHOD] = {"method", "METHOD", "use this engine and no other", .read = read_method,
                       .choice = method_choice},
    [OPTION_HEURISTIC] = {"heuristic", "H", "the search that watch shows, branching by H",
                          .choice = heuristic_choice},
    [OPTION_NO_SYMMETRY_BREAKING] = {"no-symmetry-breaking", .help = "search mirror images too"},
    [OPTION_NO_IMPLIED] = {"no-implied", .help = "search without implied constraints"},
    [OPTION_ENCODING] = {"encoding", "E[,E]", "how SAT states at-most-one, and cardinality",
                         .read = read_encoding, .choice = encoding_choice},
    [OPTION_STATS] = {"stats", .help = "also print the engine, the time and the work done"},
    [OPTION_NOTES] = {"notes", .help = "make ruling out a piece a step of its own"},
    [OPTION_DIFFICULTY] = {"difficulty", "LEVEL", "the grade that explain is to give",
                           .choice = difficulty_choice},
    [OPTION_SEED] = {"seed", "S", "the same seed makes the same puzzles", .read = read_seed},
    [OPTION_COUNT] = {"count", "N", "make N different puzzles", .most = MOST_PUZZLES},
    [OPTION_TO] = {"to", "FORMAT", "the format to write", .choice = format_choice},
    [OPTION_WITH] = {"with", "RULE", "explain must use this rule; may be repeated",
                     .read = read_with},
    [OPTION_WITHOUT] = {"without", "RULE", "explain must not use it", .read = read_without},
    [OPTION_TITLE] = {"title", "TEXT", "of the booklet that --to html makes", .read = read_title},
    [OPTION_SOLUTION] = {"solution", .help = "solve the puzzle, and write it solved"},
    [OPTION_OUTPUT] = {"output", "PATH", "write to this file, or to new files in this FOLDER/",
                       .read = read_output},
    [OPTION_TRACE_TO] = {"to", "FORM", "sentences, JSON events, or a tree for Graphviz",
                         .choice = trace_format_name},
    [OPTION_CSV] = {"csv", .help = "print the table for a spreadsheet"},
    [OPTION_MODE] = {"mode", "MODE", "what to watch", .choice = mode_choice},
    [OPTION_STEP] = {"step", "N", "open at this step, as trace numbers them", .read = read_step},
    [OPTION_JSON] = {"json", .help = "print one JSON object a line"},
    [OPTION_GOAL] = {"goal", "G", "a number of pieces, or another goal", .read = read_goal,
                     .choice = goal_choice},
    [OPTION_TYPE] = {"type", "TYPE", "the type of a file that does not say", .read = read_type,
                     .choice = kind_choice},
    [OPTION_TIME_LIMIT] = {"time-limit", "SECONDS", "stop on each puzzle after this long",
                           .read = read_time_limit},
    [OPTION_MEMORY_LIMIT] = {"memory-limit", "SIZE", "such as 500M or 4G; 2G if not given",
                             .read = read_memory_limit},
    [OPTION_THREADS] = {"threads", "N", "one for each core if not given", .most = MOST_THREADS},
    [OPTION_ASCII] = {"ascii", .help = "print boards in plain ASCII"},
    [OPTION_HELP] = {"help", .help = "print this help"},
    [OPTION_VERSION] = {"version", .help = "print the version"},
};

static bool read_value(OptionId id, const char *value, Settings *settings, Error *error) {
    const Option *option = &OPTIONS[id];
    int64_t *number = &settings->numbers[id];
    if (option->read != NULL)
        return option->read(value, settings, error);
    if (option->choice != NULL)
        return (*number = choose(option->choice, value, error)) >= 0;
    return (parse_number(value, number) && *number >= 1 && *number <= option->most) ||
           FAIL(error, "'%.40s' is not a whole number from 1 to %" PRId64, value, option->most);
}

bool option_set(OptionId id, const char *value, Settings *settings, Error *error) {
    const Option *option = &OPTIONS[id];
    settings->given |= OPTION_BIT(id);
    if (option->value == NULL)
        return value == NULL || FAIL(error, "--%s takes no value", option->name);
    if (value == NULL)
        return FAIL(error, "--%s needs a value: --%s %s", option->name, option->name,
                    option->value);
    return read_value(id, value, settings, error) ||
           FAIL(error, "--%s: %s", option->name, error->cause);
}

bool options_settle(Settings *settings, Error *error) {
    const int64_t *numbers = settings->numbers;
    SolveOptions *solve = &settings->solve;
    solve->heuristic = (Heuristic)numbers[OPTION_HEURISTIC];
    solve->no_symmetry_breaking = has_option(settings, OPTION_NO_SYMMETRY_BREAKING);
    solve->no_implied = has_option(settings, OPTION_NO_IMPLIED);
    settings->count.limit = (uint64_t)numbers[OPTION_LIMIT];
    if (has_option(settings, OPTION_SYMMETRY))
        settings->count.classes = (Classes)(numbers[OPTION_SYMMETRY] + 1);
    if (has_option(settings, OPTION_DIFFICULTY))
        settings->difficulty = (Difficulty)(numbers[OPTION_DIFFICULTY] + 1);
    if (has_option(settings, OPTION_TO))
        settings->format = &FORMATS[numbers[OPTION_TO]];
    if (!has_option(settings, OPTION_HEURISTIC))
        return true;
    if (has_option(settings, OPTION_METHOD) &&
        (solve->method == NULL || strcmp(solve->method, "search") != 0))
        return FAIL(error, "--heuristic goes with --method search only");
    solve->method = "search";
    return true;
}
