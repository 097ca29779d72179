#include "cli/options.h"

#include "core/numbers.h"
#include "kinds/kinds.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <strings.h>

enum { MOST_THREADS = 1024, MOST_PARTS = 1000000, MOST_PUZZLES = 1000000 };

static bool read_positive(const char *value, int64_t most, int64_t *number, Error *error) {
    return (parse_number(value, number) && *number >= 1 && *number <= most) ||
           FAIL(error, "'%.40s' is not a whole number from 1 to %" PRId64, value, most);
}

static bool read_small(const char *value, int32_t most, int32_t *number, Error *error) {
    int64_t wide = 0;
    if (!read_positive(value, most, &wide, error))
        return false;
    *number = (int32_t)wide;
    return true;
}

static bool read_limit(const char *value, Settings *settings, Error *error) {
    int64_t limit = 0;
    if (!read_positive(value, INT64_MAX - 1, &limit, error))
        return false;
    settings->count.limit = (uint64_t)limit;
    return true;
}

static bool read_symmetry(const char *value, Settings *settings, Error *error) {
    int32_t index = 0;
    const bool known = choose(symmetry_choice, value, &index, error);
    settings->count.classes = (Classes)(index + 1);
    return known;
}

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
    int32_t index = 0;
    const bool known = choose(method_choice, value, &index, error) ||
                       FAIL(error, "'%.40s' is not an engine; --help lists them", value);
    settings->solve.method = settings->count.method =
        index > 0 && known ? method_choice(index) : NULL;
    return known;
}

static bool read_heuristic(const char *value, Settings *settings, Error *error) {
    int32_t index = 0;
    const bool known = choose(heuristic_choice, value, &index, error);
    settings->solve.heuristic = (Heuristic)index;
    return known;
}

static bool read_encoding(const char *value, Settings *settings, Error *error) {
    Encoding *encoding = &settings->solve.encoding;
    char *words = duplicate_string(value);
    char *rest = words;
    bool known = true;
    while (known && rest != NULL) {
        int32_t index = 0;
        known = choose(encoding_choice, strsep(&rest, ","), &index, error);
        if (index < AT_MOST_ONE_LOGARITHMIC)
            encoding->at_most_one = (AtMostOne)(index + 1);
        else
            encoding->cardinality = (Cardinality)(index + 1 - AT_MOST_ONE_LOGARITHMIC);
    }
    free(words);
    return known;
}

static bool read_difficulty(const char *value, Settings *settings, Error *error) {
    int32_t index = 0;
    const bool known = choose(difficulty_choice, value, &index, error);
    settings->difficulty = (Difficulty)(index + 1);
    return known;
}

static bool read_seed(const char *value, Settings *settings, Error *error) {
    int64_t saturated = 0;
    errno = 0;
    settings->seed = strtoull(value, NULL, 10);
    return (errno == 0 && parse_number(value, &saturated)) ||
           FAIL(error, "'%.40s' is not a whole number from 0 to %" PRIu64, value, UINT64_MAX);
}

static bool read_count(const char *value, Settings *settings, Error *error) {
    return read_small(value, MOST_PUZZLES, &settings->how_many, error);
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

static bool read_format(const char *value, Settings *settings, Error *error) {
    int32_t index = 0;
    if (!choose(format_choice, value, &index, error))
        return false;
    settings->format = &FORMATS[index];
    return true;
}

static bool read_trace_format(const char *value, Settings *settings, Error *error) {
    int32_t index = 0;
    const bool known = choose(trace_format_name, value, &index, error);
    settings->trace_format = (TraceFormat)index;
    return known;
}

static const char *mode_choice(int32_t index) {
    static const char *const WORDS[] = {"reasoning", "search", NULL};
    return WORDS[index];
}

static bool read_mode(const char *value, Settings *settings, Error *error) {
    int32_t index = 0;
    const bool known = choose(mode_choice, value, &index, error);
    settings->watches_search = index > 0;
    return known;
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
    const char *prefix = strchr(PREFIXES, *unit | ('a' - 'A'));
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

static bool read_threads(const char *value, Settings *settings, Error *error) {
    return read_small(value, MOST_THREADS, &settings->threads, error);
}

const Option OPTIONS[OPTION_TOTAL] = {
    [OPTION_ALL] = {.name = "all", .help = "find every solution"},
    [OPTION_LIMIT] = {.name = "limit",
                      .value = "N",
                      .help = "stop at N solutions",
                      .read = read_limit},
    [OPTION_SYMMETRY] = {.name = "symmetry",
                         .value = "GROUP",
                         .help = "count classes of symmetric solutions",
                         .read = read_symmetry,
                         .choice = symmetry_choice},
    [OPTION_PART] = {.name = "part",
                     .value = "I/N",
                     .help = "count slice I of N; the slices add up to the whole",
                     .read = read_part},
    [OPTION_METHOD] = {.name = "method",
                       .value = "METHOD",
                       .help = "use this engine and no other",
                       .read = read_method,
                       .choice = method_choice},
    [OPTION_HEURISTIC] = {.name = "heuristic",
                          .value = "H",
                          .help = "the search that watch shows, branching by H",
                          .read = read_heuristic,
                          .choice = heuristic_choice},
    [OPTION_NO_SYMMETRY_BREAKING] = {.name = "no-symmetry-breaking",
                                     .help = "search mirror images too"},
    [OPTION_NO_IMPLIED] = {.name = "no-implied", .help = "search without implied constraints"},
    [OPTION_ENCODING] = {.name = "encoding",
                         .value = "E[,E]",
                         .help = "how SAT states at-most-one, and cardinality",
                         .read = read_encoding,
                         .choice = encoding_choice},
    [OPTION_STATS] = {.name = "stats", .help = "also print the engine, the time and the work done"},
    [OPTION_NOTES] = {.name = "notes", .help = "make ruling out a piece a step of its own"},
    [OPTION_DIFFICULTY] = {.name = "difficulty",
                           .value = "LEVEL",
                           .help = "the grade that explain is to give",
                           .read = read_difficulty,
                           .choice = difficulty_choice},
    [OPTION_SEED] = {.name = "seed",
                     .value = "S",
                     .help = "the same seed makes the same puzzles",
                     .read = read_seed},
    [OPTION_COUNT] = {.name = "count",
                      .value = "N",
                      .help = "make N different puzzles",
                      .read = read_count},
    [OPTION_TO] = {.name = "to",
                   .value = "FORMAT",
                   .help = "the format to write",
                   .read = read_format,
                   .choice = format_choice},
    [OPTION_WITH] = {.name = "with",
                     .value = "RULE",
                     .help = "explain must use this rule; may be repeated",
                     .read = read_with},
    [OPTION_WITHOUT] = {.name = "without",
                        .value = "RULE",
                        .help = "explain must not use it",
                        .read = read_without},
    [OPTION_TITLE] = {.name = "title",
                      .value = "TEXT",
                      .help = "of the booklet that --to html makes",
                      .read = read_title},
    [OPTION_SOLUTION] = {.name = "solution", .help = "solve the puzzle, and write it solved"},
    [OPTION_OUTPUT] = {.name = "output",
                       .value = "PATH",
                       .help = "write to this file, or to new files in this FOLDER/",
                       .read = read_output},
    [OPTION_TRACE_TO] = {.name = "to",
                         .value = "FORM",
                         .help = "sentences, JSON events, or a tree for Graphviz",
                         .read = read_trace_format,
                         .choice = trace_format_name},
    [OPTION_CSV] = {.name = "csv", .help = "print the table for a spreadsheet"},
    [OPTION_MODE] = {.name = "mode",
                     .value = "MODE",
                     .help = "what to watch",
                     .read = read_mode,
                     .choice = mode_choice},
    [OPTION_STEP] = {.name = "step",
                     .value = "N",
                     .help = "open at this step, as trace numbers them",
                     .read = read_step},
    [OPTION_JSON] = {.name = "json", .help = "print one JSON object a line"},
    [OPTION_GOAL] = {.name = "goal",
                     .value = "G",
                     .help = "a number of pieces, or another goal",
                     .read = read_goal,
                     .choice = goal_choice},
    [OPTION_TYPE] = {.name = "type",
                     .value = "TYPE",
                     .help = "the type of a file that does not say",
                     .read = read_type,
                     .choice = kind_choice},
    [OPTION_TIME_LIMIT] = {.name = "time-limit",
                           .value = "SECONDS",
                           .help = "stop on each puzzle after this long",
                           .read = read_time_limit},
    [OPTION_MEMORY_LIMIT] = {.name = "memory-limit",
                             .value = "SIZE",
                             .help = "such as 500M or 4G; 2G if not given",
                             .read = read_memory_limit},
    [OPTION_THREADS] = {.name = "threads",
                        .value = "N",
                        .help = "one for each core if not given",
                        .read = read_threads},
    [OPTION_ASCII] = {.name = "ascii", .help = "print boards in plain ASCII"},
    [OPTION_HELP] = {.name = "help", .help = "print this help"},
    [OPTION_VERSION] = {.name = "version", .help = "print the version"},
};
