/* What is asked of a kind's generator. */
#pragma once

#include "core/kind.h"
#include "solve/control.h"

enum { FAIR_CHAIN = 12 }; /* the longest supposition that an expert puzzle is made to need */

/* A rule of the hints, as --with and --without know it. */
typedef struct {
    const char *name;      /* a Step's `rule` */
    Difficulty difficulty; /* the lowest at which a puzzle can need it */
    const char *help;
} NamedRule;

/* Sets of bits 1 << index of named_rule_at(). Zeroed, it lets every puzzle pass. */
typedef struct {
    uint64_t with;    /* `explain` must use each of these */
    uint64_t without; /* and none of these */
} RuleFilter;

typedef struct {
    const Puzzle *pattern; /* the kind, the size, the goal and the kind's keys */
    Difficulty difficulty; /* DIFFICULTY_UNKNOWN leaves it to the kind */
    uint64_t seed;
    int32_t number;   /* which of the seed's puzzles, from 0 */
    RuleFilter rules; /* a Maker need not heed it: what it makes is checked */
    bool keeps_board; /* the pattern's, and only chooses the numbers of its open clues */
} Recipe;

typedef enum {
    MADE_PUZZLE,
    MADE_NOTHING, /* the error says why this size, or these keys, cannot have what was asked */
    MADE_STOPPED,
} Made;

struct Maker {
    /* Fills a zeroed puzzle, or says why it cannot. If it fails or is stopped, the caller frees
     * whatever it has left there. */
    bool (*make)(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error);
    const NamedRule *rules; /* those of the kind's deductions, the simplest first */
    int32_t rule_count;
};
