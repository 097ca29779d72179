#include "solve/sat/lean.h"

#include "solve/solver.h"

Model lean_model_new(const Puzzle *puzzle) {
    const Solver *solver = puzzle->kind->solver;
    return solver->build_lean_model != NULL ? model_built_by(solver->build_lean_model, puzzle)
                                            : model_new(puzzle);
}
