#include "kinds/dominoes/both_ends.h"

#include "core/numbers.h"
#include "kinds/dominoes/board/pieces.h"
#include "kinds/dominoes/plan.h"
#include "kinds/dominoes/trail.h"
#include "solve/budget.h"

/* A player is waiting, so the search at both ends at once is brief. */
enum { LARGEST_SEARCHED = 400, SEARCH_TICKS = 500 * TICKS_PER_MILLISECOND };

Puzzle turned_round(const Puzzle *puzzle) {
    Puzzle turned = puzzle_copy(puzzle);
    reverse_chain(&turned.position, chain_start(&puzzle->position));
    return turned;
}

/* Neither end gains more than it could alone. And with one stone in place of the chain so far, the
 * whole is a trail of the stones left. */
static int32_t length_bound(const Remainder *back, const Remainder *front) {
    Multigraph stones = back->left;
    multigraph_add(&stones, (Stone){front->pips, back->pips}, 1);
    const Grid *position = back->position;
    const int32_t apart = smaller(back->most, route_bound(position, back->end)) +
                          smaller(front->most, route_bound(position, front->end));
    return back->laid + smaller(smaller(apart, grid_count(position, SYMBOL_EMPTY) / 2),
                                longest_length(&stones, NO_PIPS) - 1);
}

static void keep_better(Answer *answer, Answer *other) {
    if (other->found && (!answer->found || other->value > answer->value))
        answer_keep(answer, &other->position, other->value);
    answer_free(other);
}

/* The model of a board with walls takes a chain at both ends as a matter of course. */
static Outcome search_length(const Puzzle *puzzle, int32_t stones, Control *control,
                             Answer *answer) {
    if (grid_area(&puzzle->board) > LARGEST_SEARCHED)
        return OUTCOME_STOPPED;
    Puzzle exact = cell_is_dark(&puzzle->board, chain_start(&puzzle->position))
                       ? puzzle_copy(puzzle)
                       : turned_round(puzzle);
    exact.goal = goal_exactly(stones);
    exact.amounts[AMOUNT_QUESTION] = ASKS_MODEL;
    Answer found = solve_puzzle(&exact, &(SolveOptions){0}, control);
    keep_better(answer, &found);
    puzzle_free(&exact);
    return found.outcome;
}

void grow_both_ends(const Puzzle *puzzle, Control *control, Answer *answer) {
    const Goal goal = puzzle->goal;
    const Remainder back = remainder_of(puzzle);
    const int32_t best = goal.kind == GOAL_EXACT ? goal.pieces : longest_chain(puzzle);
    if (back.most < 0 || back.laid == 0 || back.laid > best ||
        (answer->found && (goal.kind != GOAL_MOST || answer->value == best)))
        return;
    Puzzle turned = turned_round(puzzle);
    Answer other = solve_puzzle(&turned, &(SolveOptions){0}, control);
    keep_better(answer, &other);
    const Remainder front = remainder_of(&turned);
    const int32_t shortest = answer->found ? answer->value + 1 : best;
    Control limited = control_limited(control, SEARCH_TICKS);
    Outcome longer = OUTCOME_UNSOLVABLE;
    for (int32_t stones = smaller(best, length_bound(&back, &front));
         stones >= shortest && longer == OUTCOME_UNSOLVABLE; stones--)
        longer = search_length(puzzle, stones, &limited, answer);
    answer->outcome = longer == OUTCOME_UNSOLVABLE && answer->found ? OUTCOME_SOLVED : longer;
    answer->bounded = false;
    puzzle_free(&turned);
}
