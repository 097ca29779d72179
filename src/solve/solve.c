#include "solve/solve.h"

#include "solve/sat.h"
#include "solve/solver.h"

Answer solve_puzzle(const Puzzle *puzzle, const SolveOptions *options, Control *control) {
    const Kind *kind = puzzle->kind;
    if (options->method == METHOD_SEARCH)
        return search_puzzle(puzzle, options, NULL, control);
    const bool wants_sat = options->method == METHOD_SAT && kind->build_model != NULL;
    Answer answer = {0};
    if (!wants_sat && kind->solver->solve != NULL &&
        kind->solver->solve(puzzle, options, control, &answer))
        return answer;
    return sat_solve(puzzle, options, control);
}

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
