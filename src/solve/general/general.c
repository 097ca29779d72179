#include "solve/general.h"

#include "solve/general/count.h"
#include "solve/general/decomposition.h"
#include "solve/general/find.h"
#include "solve/general/frontier.h"

void general_count(const Puzzle *puzzle, uint64_t limit, Control *control, Count *count) {
    Dissection job = dissect(puzzle, TRANSFORM_NONE, control);
    measure_split(&job.whole, &job.split, puzzle->goal, limit, control, count);
    dissection_free(&job);
}

void general_count_fixed(const Puzzle *puzzle, Transform transform, Control *control,
                         Count *count) {
    Dissection job = dissect(puzzle, transform, control);
    measure_split(&job.whole, &job.split, puzzle->goal, 0, control, count);
    dissection_free(&job);
}

double general_sweep_cost(const Puzzle *puzzle, Control *control) {
    Dissection job = dissect(puzzle, TRANSFORM_NONE, control);
    double cost = 0;
    for (int32_t i = 0; i < job.split.regions.count; i++)
        cost += region_sweep_cost(&job.split.regions.at[i], control);
    dissection_free(&job);
    return cost;
}

Answer general_solve(const Puzzle *puzzle, Control *control) {
    Dissection job = dissect(puzzle, TRANSFORM_NONE, control);
    const Discovery discovery = find_solution(&job.whole, &job.split, puzzle->goal, control);
    Answer answer = {.outcome = discovery.outcome, .method = "sweep and search"};
    if (discovery.outcome == OUTCOME_SOLVED || (discovery.found && goal_optimises(puzzle->goal))) {
        Grid solution = grid_copy(&puzzle->position);
        model_write_solution(&job.whole.model, job.split.values, &solution);
        answer_keep(&answer, &solution, region_pieces(&job.whole, job.split.values));
        grid_free(&solution);
    }
    dissection_free(&job);
    return answer;
}
