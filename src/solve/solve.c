#include "solve/solve.h"

void answer_free(Answer *answer) {
    grid_free(&answer->position);
    answer->found = false;
}

void answer_keep(Answer *answer, const Grid *position, int32_t value) {
    grid_free(&answer->position);
    answer->position = grid_copy(position);
    grid_replace(&answer->position, SYMBOL_MARK, SYMBOL_EMPTY);
    answer->value = value;
    answer->found = true;
}

void answer_keep_values(Answer *answer, const Puzzle *puzzle, const Model *model,
                        const Value *values) {
    answer_keep(answer, &puzzle->position, model_pieces(model, values));
    model_write_solution(model, values, &answer->position);
}
