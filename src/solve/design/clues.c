#include "solve/design/clues.h"

bool board_holds(const Puzzle *puzzle, uint32_t roles) {
    for (int32_t index = 0; index < grid_area(&puzzle->board); index++)
        if ((kind_symbol(puzzle->kind, puzzle->board.at[index])->roles & roles) == roles)
            return true;
    return false;
}

char board_symbol_for(const Puzzle *puzzle, uint32_t roles) {
    const Alphabet alphabet = puzzle->kind->alphabet(puzzle);
    const char *symbol = alphabet.board;
    while (*symbol != '\0' && !symbol_acts(puzzle->kind, *symbol, roles))
        symbol++;
    return *symbol;
}

void list_clues(const Puzzle *puzzle, IntList *clues) {
    for (int32_t index = 0; index < grid_area(&puzzle->board); index++)
        if (holds_clue(puzzle, index))
            LIST_PUSH(clues, index);
}

Puzzle with_open_clues_zero(const Puzzle *layout) {
    Puzzle numbered = puzzle_copy(layout);
    grid_replace(&numbered.board, SYMBOL_OPEN_CLUE, board_symbol_for(layout, AS_CLUE));
    puzzle_clear_position(&numbered);
    return numbered;
}

void list_clue_constraints(const Puzzle *puzzle, SymbolRole role, const Model *model,
                           IntList *constraints) {
    for (int32_t i = 0; i < model->constraints.count; i++) {
        const Constraint *constraint = &model->constraints.at[i];
        const int32_t index = constraint->site - puzzle_board_site(puzzle, 0);
        if (index >= 0 && !constraint->rule->implied &&
            symbol_acts(puzzle->kind, puzzle->board.at[index], role))
            LIST_PUSH(constraints, i);
    }
}

int32_t count_holding(const Model *model, const Constraint *constraint, const Value *values) {
    return count_values(model_literals(model, constraint), values, VALUE_TRUE);
}

void remove_clues(Puzzle *puzzle, const IntList *clues) {
    for (int32_t i = 0; i < clues->count; i++) {
        char *symbol = &puzzle->board.at[clues->at[i]];
        *symbol = kind_blank_clue(puzzle->kind, *symbol);
    }
    puzzle_clear_position(puzzle);
}

Grid board_without_clues(const Puzzle *puzzle) {
    const Grid bare = grid_copy(&puzzle->board);
    for (int32_t index = 0; index < grid_area(&bare); index++)
        if (holds_clue(puzzle, index))
            bare.at[index] = kind_blank_clue(puzzle->kind, bare.at[index]);
    return bare;
}

void keep_only_clues(Puzzle *puzzle, const IntList *clues) {
    const Grid kept = board_without_clues(puzzle);
    for (int32_t i = 0; i < clues->count; i++)
        kept.at[clues->at[i]] = puzzle->board.at[clues->at[i]];
    grid_free(&puzzle->board);
    puzzle->board = kept;
    puzzle_clear_position(puzzle);
}
