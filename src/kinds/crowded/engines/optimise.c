/* Taking a piece away breaks no rule. So the fewest are those on the board already, and the most
 * are found by asking for more until that is refuted. */
#include "kinds/crowded/engines/portfolio.h"

enum { LOOKS_PER_BISECTION = 1 << 12 };

typedef struct {
    const Puzzle *puzzle;
    CrowdQuery *query;
    Piece piece; /* whose count is max, or NO_PIECE */
    Answer answer;
} Optimisation;

static int32_t value_of(const Optimisation *state, const Grid *solution) {
    if (state->piece != NO_PIECE)
        return grid_count(solution, piece_symbol(state->piece));
    return grid_area(solution) - grid_count(solution, SYMBOL_EMPTY);
}

static Outcome ask_for(Optimisation *state, int32_t pieces, CrowdQuery *query) {
    Crowd crowd = crowd_new(state->puzzle, pieces);
    Grid solution = {0};
    const Outcome outcome = decide_crowd(&crowd, query, &solution);
    if (outcome == OUTCOME_SOLVED)
        answer_keep(&state->answer, &solution, value_of(state, &solution));
    if (outcome == OUTCOME_UNSOLVABLE)
        state->answer.bound = pieces - 1;
    grid_free(&solution);
    crowd_free(&crowd);
    return outcome;
}

static int32_t bound_without_search(const Optimisation *state) {
    int32_t passes = state->answer.value;
    int32_t fails = grid_area(&state->puzzle->position) + 1;
    while (passes + 1 < fails && !control_stopped(state->query->control)) {
        const int32_t pieces = (passes + fails) / 2;
        Crowd crowd = crowd_new(state->puzzle, pieces);
        *(crowd_passes_bounds(&crowd, state->query->control) ? &passes : &fails) = pieces;
        crowd_free(&crowd);
    }
    return fails - 1;
}

/* Halves the gap with quick tries, so that the long searches start from near the top. */
static void bisect(Optimisation *state) {
    CrowdQuery quick = *state->query;
    quick.limit = LOOKS_PER_BISECTION;
    int32_t top = state->answer.bound;
    while (state->answer.value + 1 < top && !control_stopped(quick.control)) {
        const int32_t pieces = (state->answer.value + top + 1) / 2;
        if (ask_for(state, pieces, &quick) != OUTCOME_SOLVED)
            top = pieces - 1;
    }
}

/* After the quick tries the knights are within one or two of their best, and kings often far off.
 */
static int32_t next_to_ask(const Optimisation *state) {
    const Answer *answer = &state->answer;
    const bool is_far = state->piece == PIECE_KING && !state->query->repeatable;
    return is_far ? (answer->value + answer->bound + 1) / 2 : answer->value + 1;
}

static Outcome find_most(Optimisation *state) {
    Answer *answer = &state->answer;
    answer->bound = bound_without_search(state);
    bisect(state);
    while (answer->value < answer->bound) {
        control_report(state->query->control, -1, "best so far: %d %s, of at most %d",
                       answer->value, piece_plural(state->piece), answer->bound);
        if (ask_for(state, next_to_ask(state), state->query) == OUTCOME_STOPPED) {
            answer->bounded = true;
            return OUTCOME_STOPPED;
        }
    }
    return OUTCOME_SOLVED;
}

Answer crowded_best(const Puzzle *puzzle, CrowdQuery *query) {
    Optimisation state = {.puzzle = puzzle, .query = query, .piece = crowded_goal_piece(puzzle)};
    Outcome outcome = ask_for(&state, value_of(&state, &puzzle->position), query);
    if (outcome == OUTCOME_SOLVED && puzzle->goal.kind == GOAL_MOST && state.piece != NO_PIECE)
        outcome = find_most(&state);
    state.answer.outcome = outcome;
    state.answer.statistics = query->statistics;
    return state.answer;
}
