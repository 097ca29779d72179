#include "solve/hint/target.h"

/* On one thread, since threads race for which solution is found. */
static Answer solve_for(const Target *target, const Puzzle *puzzle, bool hurried) {
    Control control = control_limited(target->control, hurried ? HURRIED_TICKS : UNLIMITED_TICKS);
    return solve_puzzle(puzzle, &(SolveOptions){0}, &control);
}

Outcome target_solve_whole(Target *target, bool hurried) {
    if (target->whole.outcome == OUTCOME_STOPPED) {
        Puzzle empty = puzzle_cleared(&target->puzzle);
        answer_free(&target->whole);
        target->whole = solve_for(target, &empty, hurried);
        puzzle_free(&empty);
    }
    return target->whole.outcome;
}

void target_init(Target *target, const Puzzle *puzzle, bool hurried, Control *control) {
    *target = (Target){.asked = puzzle->goal, .puzzle = puzzle_copy(puzzle), .control = control};
    if (goal_optimises(target->asked))
        target->puzzle.goal = target_solve_whole(target, hurried) == OUTCOME_SOLVED
                                  ? goal_exactly(target->whole.value)
                                  : (Goal){.kind = GOAL_ANY};
}

void target_free(Target *target) {
    puzzle_free(&target->puzzle);
    answer_free(&target->whole);
    answer_free(&target->completion);
}

bool target_is_unproven(const Target *target) {
    return goal_optimises(target->asked) && target->puzzle.goal.kind == GOAL_ANY;
}

static bool completes(const Grid *solution, const Grid *position) {
    for (int32_t cell = 0; cell < grid_area(position); cell++)
        if (!agrees_with(position->at[cell], solution->at[cell]))
            return false;
    return true;
}

/* Without a proved best, the best completion found in a hurry is still better than any. */
static void find_completion(Target *target) {
    if (target->whole.found && completes(&target->whole.position, &target->puzzle.position)) {
        answer_keep(&target->completion, &target->whole.position, target->whole.value);
        return;
    }
    if (target_is_unproven(target)) {
        Puzzle optimising = target->puzzle;
        optimising.goal = target->asked;
        target->completion = solve_for(target, &optimising, true);
    }
    if (!target->completion.found && target->completion.outcome == OUTCOME_STOPPED)
        target->completion = solve_for(target, &target->puzzle, false);
}

Outcome target_complete(Target *target) {
    if (target->whole.outcome == OUTCOME_UNSOLVABLE)
        return OUTCOME_UNSOLVABLE;
    if (!target->completion.found && target->completion.outcome == OUTCOME_STOPPED)
        find_completion(target);
    return target->completion.found ? OUTCOME_SOLVED : target->completion.outcome;
}

void target_describe(const Target *target, Text *out) {
    text_add(out, "solution");
    if (goal_optimises(target->asked) && !target_is_unproven(target))
        text_format(out, " with the %s %ss (%d)", goal_name(target->asked).text,
                    target->puzzle.kind->piece_name(&target->puzzle), target->puzzle.goal.pieces);
}
