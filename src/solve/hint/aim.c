#include "solve/hint/aim.h"

#include "core/clock.h"

enum { PATIENCE_SECONDS = 5 };

void control_init_hurried(Control *control, Control *parent) {
    control_init_child(control, parent);
    control->deadline = clock_seconds() + PATIENCE_SECONDS;
}

static Answer solve_for(const Aim *aim, const Puzzle *puzzle, bool hurried) {
    if (!hurried)
        return solve_puzzle(puzzle, &(SolveOptions){0}, aim->control);
    Control control;
    control_init_hurried(&control, aim->control);
    const Answer answer = solve_puzzle(puzzle, &(SolveOptions){0}, &control);
    control_free(&control);
    return answer;
}

Outcome aim_solve_whole(Aim *aim, bool hurried) {
    if (aim->whole.outcome == OUTCOME_STOPPED) {
        Puzzle empty = puzzle_copy(&aim->puzzle);
        puzzle_clear_position(&empty);
        answer_free(&aim->whole);
        aim->whole = solve_for(aim, &empty, hurried);
        puzzle_free(&empty);
    }
    return aim->whole.outcome;
}

void aim_init(Aim *aim, const Puzzle *puzzle, bool hurried, Control *control) {
    *aim = (Aim){.asked = puzzle->goal, .puzzle = puzzle_copy(puzzle), .control = control};
    if (goal_optimises(aim->asked))
        aim->puzzle.goal = aim_solve_whole(aim, hurried) == OUTCOME_SOLVED
                               ? goal_exactly(aim->whole.value)
                               : (Goal){.kind = GOAL_ANY};
}

void aim_free(Aim *aim) {
    puzzle_free(&aim->puzzle);
    answer_free(&aim->whole);
    answer_free(&aim->onwards);
}

bool aim_is_unproven(const Aim *aim) {
    return goal_optimises(aim->asked) && aim->puzzle.goal.kind == GOAL_ANY;
}

static bool completes(const Grid *solution, const Grid *position) {
    for (int32_t cell = 0; cell < grid_area(position); cell++)
        if (!agrees_with(position->at[cell], solution->at[cell]))
            return false;
    return true;
}

/* Without a proved best, the best completion found in a hurry is still better than any. */
static void find_completion(Aim *aim) {
    if (aim->whole.found && completes(&aim->whole.position, &aim->puzzle.position)) {
        answer_keep(&aim->onwards, &aim->whole.position, aim->whole.value);
        return;
    }
    if (aim_is_unproven(aim)) {
        Puzzle optimising = aim->puzzle;
        optimising.goal = aim->asked;
        aim->onwards = solve_for(aim, &optimising, true);
    }
    if (!aim->onwards.found && aim->onwards.outcome == OUTCOME_STOPPED)
        aim->onwards = solve_for(aim, &aim->puzzle, false);
}

Outcome aim_complete(Aim *aim) {
    if (aim->whole.outcome == OUTCOME_UNSOLVABLE)
        return OUTCOME_UNSOLVABLE;
    if (!aim->onwards.found && aim->onwards.outcome == OUTCOME_STOPPED)
        find_completion(aim);
    return aim->onwards.found ? OUTCOME_SOLVED : aim->onwards.outcome;
}

void aim_describe(const Aim *aim, Text *out) {
    text_add(out, "solution");
    if (goal_optimises(aim->asked) && !aim_is_unproven(aim))
        text_format(out, " with the %s %ss (%d)", goal_name(aim->asked).text,
                    aim->puzzle.kind->piece_name(&aim->puzzle), aim->puzzle.goal.pieces);
}
