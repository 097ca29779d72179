/* Taking a piece away breaks no rule. So the fewest are those on the board already, and the most
 * are found by asking for more until that is refuted. */
#include "kinds/crowded/search/best.h"

#include "core/numbers.h"

enum { PATIENCE_FOR_A_LEAP = 1 << 12 };

typedef struct {
    const Puzzle *puzzle;
    Query *query;
    Piece piece; /* whose count is max, or NO_PIECE */
    Answer answer;
} Climb;

static int32_t value_of(const Climb *climb, const Grid *solution) {
    if (climb->piece != NO_PIECE)
        return grid_count(solution, piece_symbol(climb->piece));
    return grid_area(solution) - grid_count(solution, SYMBOL_EMPTY);
}

static Outcome ask_for(Climb *climb, int32_t pieces, Query *query) {
    Crowd crowd = crowd_new(climb->puzzle, pieces);
    Grid solution = {0};
    const Outcome outcome = decide_crowd(&crowd, query, &solution);
    if (outcome == OUTCOME_SOLVED)
        answer_keep(&climb->answer, &solution, value_of(climb, &solution));
    if (outcome == OUTCOME_UNSOLVABLE)
        climb->answer.bound = pieces - 1;
    grid_free(&solution);
    crowd_free(&crowd);
    return outcome;
}

static int32_t bound_without_search(const Climb *climb) {
    int32_t passes = climb->answer.value;
    int32_t fails = grid_area(&climb->puzzle->position) + 1;
    while (passes + 1 < fails && !control_stopped(climb->query->control)) {
        const int32_t pieces = (passes + fails) / 2;
        Crowd crowd = crowd_new(climb->puzzle, pieces);
        *(crowd_passes_bounds(&crowd, climb->query->control) ? &passes : &fails) = pieces;
        crowd_free(&crowd);
    }
    return fails - 1;
}

/* Halves the gap with quick tries, so that the long searches start from near the top. */
static void leap(Climb *climb) {
    Query quick = *climb->query;
    quick.patience = PATIENCE_FOR_A_LEAP;
    int32_t top = climb->answer.bound;
    while (climb->answer.value + 1 < top && !control_stopped(quick.control)) {
        const int32_t pieces = (climb->answer.value + top + 1) / 2;
        if (ask_for(climb, pieces, &quick) != OUTCOME_SOLVED)
            top = pieces - 1;
    }
}

static Outcome climb_to_most(Climb *climb) {
    Answer *answer = &climb->answer;
    answer->bound = bound_without_search(climb);
    leap(climb);
    while (answer->value < answer->bound) {
        control_report(climb->query->control, -1, "best so far: %d %s, of at most %d",
                       answer->value, piece_plural(climb->piece), answer->bound);
        if (ask_for(climb, answer->value + 1, climb->query) == OUTCOME_STOPPED) {
            answer->bounded = true;
            return OUTCOME_STOPPED;
        }
    }
    return OUTCOME_SOLVED;
}

Answer crowded_best(const Puzzle *puzzle, Query *query) {
    Climb climb = {.puzzle = puzzle, .query = query, .piece = crowded_goal_piece(puzzle)};
    Outcome outcome = ask_for(&climb, value_of(&climb, &puzzle->position), query);
    if (outcome == OUTCOME_SOLVED && puzzle->goal.kind == GOAL_MOST && climb.piece != NO_PIECE)
        outcome = climb_to_most(&climb);
    climb.answer.outcome = outcome;
    climb.answer.method = "knight shapes";
    climb.answer.statistics = query->statistics;
    return climb.answer;
}
