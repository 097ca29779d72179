#include "solve/sat/lean.h"

#include "solve/solver.h"

Model lean_model_new(const Puzzle *puzzle) {
    Kind kind = *puzzle->kind;
    if (kind.solver->build_lean_model != NULL)
        kind.build_model = kind.solver->build_lean_model;
    Puzzle restated = *puzzle;
    restated.kind = &kind;
    return model_new(&restated);
}
