/* A component's rules, compiled into a few operations on the bits of a state for each literal. */
#pragma once

#include "solve/component.h"
#include "solve/frontier/automaton.h"

/* Some adjacent bits within one word of a state. */
typedef struct {
    int32_t first;
    uint32_t mask; /* as if they were the lowest */
} BitField;

/* In this order: these bits must be clear; are set; must be set; are cleared. */
typedef struct {
    int32_t word;
    Word forbids;
    Word sets;
    Word needs;
    Word clears;
} BitPatch;

typedef struct {
    BitField field;
    int32_t adds;
    int32_t least; /* after adding */
    int32_t most;
    bool ends;
} CounterUpdate;

/* A loose end of a strand has a byte of the state, numbered from 1, which holds the number of the
 * strand's other end; or 0 if that has left the board. */
typedef struct {
    uint8_t byte; /* 0 for a port that leads off the board */
    bool arrives; /* the end was loose before, and is taken up now */
} StrandEnd;

/* What a literal does to a state. */
typedef struct {
    int32_t first_patch;
    int32_t patches;
    int32_t first_counter;
    int32_t counters;
    StrandEnd ends[PORTS]; /* in pairs, which it joins */
    int32_t pieces;
} LiteralEffect;

/* A variable's turn. The first of a step is chosen, and the others follow from the state: their
 * `literal` holds just if `gauge` is below `target`. */
typedef struct {
    Literal literal;
    BitField gauge;
    int32_t target;
} ProgramTurn;

typedef struct {
    LiteralEffect *effects; /* by literal */
    LIST(BitPatch) patches;
    LIST(CounterUpdate) counters;
    ProgramTurn *turns;
    IntList steps; /* each one's first turn, and then one past the last */
    int32_t words;
    bool has_strands;
} StateProgram;

/* False, with nothing to free, if the state would need too many words. */
bool program_compile(const Component *component, const int32_t *order, StateProgram *program);
void program_free(StateProgram *program);

/* The program must outlive it. */
Automaton program_automaton(const StateProgram *program);
/* Takes a step that breaks no rule, and writes down the values of its variables. */
void program_replay(const StateProgram *program, int32_t step, bool choice, Word *state,
                    Value *values);
