/* Runs a program: the inner loop of the DP. */
#pragma once

#include "solve/frontier/program.h"

/* The program must outlive it. */
Automaton program_automaton(const StateProgram *program);
/* Takes a step that breaks no rule, and writes down the values of its variables. */
void program_replay(const StateProgram *program, int32_t step, bool choice, Word *state,
                    Value *values);
