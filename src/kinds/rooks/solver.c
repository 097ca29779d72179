#include "kinds/rooks/rooks.h"

#include "kinds/chess/column_dp.h"
#include "kinds/chess/rook_model.h"
#include "kinds/rooks/engines.h"
#include "solve/linear.h"
#include "solve/solver.h"

static const Engine *const ENGINES[] = {&ROOK_FORMULA_ENGINE, &ROOK_MATCHING_ENGINE,
                                        &COLUMN_CLASSES_ENGINE, &BRANCH_AND_BOUND_ENGINE, NULL};

const Solver ROOKS_SOLVER = {
    .engines = ENGINES, .build_lean_model = build_lean_rook_model, .has_line_classes = true};
