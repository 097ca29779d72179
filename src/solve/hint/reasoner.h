/* Finds arguments: the simplest one for a hint, or all that a difficulty allows for a generator. */
#pragma once

#include "solve/hint/suppose.h"
#include "solve/hint/worklist.h"

/* Single inferences, in the order that a player looks for them. */
typedef enum { RANK_CLUE, RANK_LOOP, RANK_RULE, RANK_IMPLIED, RANK_COUNT } Rank;

/* What a solver knows besides single inferences. */
typedef struct {
    int32_t patterns;      /* how many of the kind's, from the simplest; or ALL_PATTERNS */
    int32_t longest_chain; /* of a supposition; 0 for none */
} Skill;

enum { ALL_PATTERNS = INT32_MAX };

typedef struct {
    ProofState proof;
    Insight insight;  /* the latest pattern's; set its `worded` if words are wanted */
    Difficulty grade; /* of the hardest argument found so far */
    bool has_guessed; /* set by the caller: finding nothing no longer calls for a wider look */

    LIST(Inference) ready[RANK_COUNT];
    Worklist *anchors; /* by pattern */
    Worklist cells;    /* to make suppositions about */
    int32_t *costs; /* by literal: of refuting it when last tried; 0 if it is not in `refutable` */
    LiteralList refutable;
    int32_t first_unmet; /* the constraints before this one are met */
} Reasoner;

Reasoner *reasoner_new(const Puzzle *puzzle, Control *control);
void reasoner_free(Reasoner *reasoner);
/* Reads the position. False if it plainly breaks a rule. */
bool reasoner_start(Reasoner *reasoner);

/* Does the position obey every rule, with nothing left to place? */
bool reasoner_is_done(Reasoner *reasoner);
/* The simplest argument without nesting, for the caller to take. On a large board it may miss one
 * far from the latest changes, but never raises `grade` for want of looking. */
bool reasoner_find(Reasoner *reasoner, Argument *argument);
/* One pattern at one place; `anchor` is as for its `find`. */
bool reasoner_try_pattern(Reasoner *reasoner, const Pattern *pattern, const Constraint *anchor,
                          Argument *argument);

/* Takes every argument within a skill; but it looks only near what has changed, and may miss some.
 True if that decides the whole board. */
bool reasoner_exhaust(Reasoner *reasoner, Skill skill);
/* Takes note of a constraint whose bounds were tightened. */
void reasoner_revise(Reasoner *reasoner, int32_t constraint);
/* Returns to a length of the trail at which no single inference was left. */
void reasoner_undo(Reasoner *reasoner, int32_t assigned);
