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
    SolveOptions solve;
    CountOptions count;
    Goal goal;
    const Kind *type;
    double time_limit;
    double run_time_limit; /* of compare, which has it in place of `time_limit` */
    size_t memory_limit;
    int32_t threads;
    Difficulty difficulty;
    uint64_t seed;
    int32_t how_many;
    RuleNames with;
    RuleNames without;
    const Format *format;
    const char *title;
    Booklet *booklet; /* gathers the puzzles, if they are all to be written as one */
    const char *output;
    TraceFormat trace_format;
    bool watches_search;
    int64_t step;
} Settings;

typedef struct {
    const char *name;  /* without the dashes */
    const char *value; /* its placeholder in help; NULL for a switch */
    const char *help;
    bool (*read)(const char *value, Settings *settings, Error *error); /* NULL for a switch */
    Choice choice; /* the words it takes; may be NULL */
} Option;

extern const Option OPTIONS[OPTION_TOTAL];

static inline bool has_option(const Settings *settings, OptionId id) {
    return (settings->given & OPTION_BIT(id)) != 0;
}

/* What the SEARCH_OPTIONS ask for. */
static inline SearchSetup search_setup(const Settings *settings) {
    return (SearchSetup){settings->solve, has_option(settings, OPTION_ALL), settings->count.limit};
}
