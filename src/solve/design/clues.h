/* The clues of a board. "Clue" here means a number or a given, and lists hold indices into the
 * board. */
#pragma once

#include "solve/model.h"

/* Does a symbol on the board have all of these SymbolRole bits? */
bool board_holds(const Puzzle *puzzle, uint32_t roles);
/* The first symbol with one of them that the board may hold, or 0. */
char board_symbol_for(const Puzzle *puzzle, uint32_t roles);

static inline bool holds_clue(const Puzzle *puzzle, int32_t index) {
    return symbol_acts(puzzle->kind, puzzle->board.at[index], AS_CLUE | AS_PIECE);
}

/* Appends the index of every clue. */
void list_clues(const Puzzle *puzzle, IntList *clues);
void remove_clues(Puzzle *puzzle, const IntList *clues);
void keep_only_clues(Puzzle *puzzle, const IntList *clues);
/* The board with every clue blank, for the caller to free. */
Grid board_without_clues(const Puzzle *puzzle);

/* A copy whose model has a constraint for each of the layout's open clues. */
Puzzle with_open_clues_zero(const Puzzle *layout);
/* Appends the indices of the model's constraints that stand for board symbols with this role. */
void list_clue_constraints(const Puzzle *puzzle, SymbolRole role, const Model *model,
                           IntList *constraints);
/* How many of the constraint's literals are true. */
int32_t count_holding(const Model *model, const Constraint *constraint, const Value *values);

static inline Literal holding_literal(const Value *values, int32_t variable) {
    return literal_of(variable, values[literal_true(variable)] == VALUE_TRUE);
}

/* In steps along rows and columns, between two indices of a grid so wide. */
static inline int32_t taxicab_distance(int32_t width, int32_t a, int32_t b) {
    return abs(a / width - b / width) + abs(a % width - b % width);
}
