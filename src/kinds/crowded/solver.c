#include "kinds/crowded/crowded.h"

#include "kinds/crowded/search/best.h"
#include "solve/generate.h"
#include "solve/hint.h"
#include "solve/solver.h"

/* Every bound of the fast path is an implied constraint. */
static bool solve(const Puzzle *puzzle, const SolveOptions *options, Control *control,
                  Answer *answer) {
    if (options->no_implied)
        return false;
    *answer = crowded_best(puzzle, &(Query){.options = options, .control = control});
    return true;
}

const Solver CROWDED_SOLVER = {.solve = solve};
const Teacher CROWDED_TEACHER = {0};
const Maker CROWDED_MAKER = {0};
