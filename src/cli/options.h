/* The command line's options, declared once for parsing, help and shell completion. */
#pragma once

#include "cli/choices.h"
#include "core/kind.h"
#include "formats/trace.h"
#include "formats/write.h"
#include "solve/count.h"

typedef enum {
    OPTION_ALL,
    OPTION_LIMIT,
    OPTION_SYMMETRY,
    OPTION_PART,
    OPTION_METHOD,
    OPTION_HEURISTIC,
    OPTION_NO_SYMMETRY_BREAKING,
    OPTION_NO_IMPLIED,
    OPTION_ENCODING,
    OPTION_STATS,
    OPTION_NOTES,
    OPTION_DIFFICULTY,
    OPTION_SEED,
    OPTION_COUNT,
    OPTION_WITH,
    OPTION_WITHOUT,
    OPTION_TO,
    OPTION_TITLE,
    OPTION_SOLUTION,
    OPTION_OUTPUT,
    OPTION_TRACE_TO,
    OPTION_CSV,
    OPTION_MODE,
    OPTION_STEP,
    OPTION_JSON, /* every command takes this one and those after it */
    OPTION_GOAL,
    OPTION_TYPE,
    OPTION_TIME_LIMIT,
    OPTION_MEMORY_LIMIT,
    OPTION_THREADS,
    OPTION_ASCII,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_TOTAL,
} OptionId;

/* Bits 1 << OptionId. */
typedef uint64_t OptionSet;

#define OPTION_BIT(id) ((OptionSet)1 << (id))
#define COMMON_OPTIONS (OPTION_BIT(OPTION_TOTAL) - OPTION_BIT(OPTION_JSON))

#define SEARCH_OPTIONS                                                                  \
    (OPTION_BIT(OPTION_ALL) | OPTION_BIT(OPTION_LIMIT) | OPTION_BIT(OPTION_HEURISTIC) | \
     OPTION_BIT(OPTION_NO_SYMMETRY_BREAKING) | OPTION_BIT(OPTION_NO_IMPLIED))

enum { MOST_RULE_NAMES = 16 };

typedef struct {
    const char *at[MOST_RULE_NAMES];
    int32_t count;
} RuleNames;

/* What the options asked for. Zeroed, it holds the defaults. */
typedef struct {
    OptionSet given;
    int64_t
        numbers[OPTION_TOTAL]; /* of an option with no `read`: its number, or its word's index */
    SolveOptions solve;
    CountOptions count;
    Goal goal;
    const Kind *type;
    double time_limit;
    double run_time_limit; /* of compare, which has it in place of `time_limit` */
    size_t memory_limit;
    Difficulty difficulty;
    uint64_t seed;
    RuleNames with;
    RuleNames without;
    const Format *format;
    const char *title;
    Booklet *booklet; /* gathers the puzzles, if they are all to be written as one */
    const char *output;
    int64_t step;
} Settings;

typedef struct {
    const char *name;  /* without the dashes */
    const char *value; /* its placeholder in help; NULL for a switch */
    const char *help;
    Choice choice; /* the words it takes; may be NULL */
    int64_t most;  /* if it takes a number from 1 */
    /* For a value that is not just one of those; else NULL. */
    bool (*read)(const char *value, Settings *settings, Error *error);
} Option;

extern const Option OPTIONS[OPTION_TOTAL];

/* Marks the option as given, and reads its value, which is NULL if none was. */
bool option_set(OptionId id, const char *value, Settings *settings, Error *error);
/* Once all are read: works out the settings that follow from the switches and the numbers. */
bool options_settle(Settings *settings, Error *error);

static inline bool has_option(const Settings *settings, OptionId id) {
    return (settings->given & OPTION_BIT(id)) != 0;
}

/* What the SEARCH_OPTIONS ask for. */
static inline SearchSetup search_setup(const Settings *settings) {
    return (SearchSetup){settings->solve, has_option(settings, OPTION_ALL), settings->count.limit};
}
