/* The rules of dominoes on a board with walls or printed pips, as a Model. */
#pragma once

#include "kinds/dominoes/board/facts.h"

typedef enum {
    RULE_PARTNER,   /* a cell is half of one stone */
    RULE_JOINT,     /* a cell has one joint, or is an end */
    RULE_PLACE,     /* each stone is laid as often as the puzzle has it */
    RULE_FIT,       /* two cells that are one stone hold one of the puzzle's */
    RULE_PIPS,      /* a cell shows one number */
    RULE_COPY,      /* a joint has the same pips on both sides */
    RULE_LINK,      /* the chain crosses a side as a stone or as a joint */
    RULE_ENDS,      /* there are two */
    RULE_TALLY,     /* each number shows as often as the stones have it */
    RULE_ROOM,      /* the length of the chain says how many cells stay empty */
    RULE_AGREEMENT, /* ties facts that say the same, and states what is printed or noted */
    RULE_COUNT,
} ChainRule;

extern const Rule CHAIN_RULES[RULE_COUNT];

/* The first constraints are RULE_PLACE for each sort, and then RULE_TALLY for each number. */
static inline int32_t supply_of(const Model *model, const Constraint *constraint) {
    return (int32_t)(constraint - model->constraints.at) % SORTS;
}

/* What a person sees, so hints and `watch` read this one. */
void dominoes_build_model(const Puzzle *puzzle, Model *model);
/* The same, with implied constraints that a solver is glad of and a person would not see. */
void dominoes_build_solver_model(const Puzzle *puzzle, Model *model);

/* Is the goal a chain of every stone? */
bool lays_every_stone(const Puzzle *puzzle);
