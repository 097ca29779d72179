#include "kinds/crowded/crowded.h"

#include "core/numbers.h"
#include "kinds/crowded/search/best.h"
#include "kinds/crowded/search/counting.h"
#include "kinds/crowded/search/leaps.h"
#include "kinds/crowded/teacher/room.h"

#include "solve/solver.h"

/* Up to this many solutions are listed sooner than a count gets started. */
enum { SMALL_LIMIT = 100 };
enum { FEWEST_TO_DIVIDE = 10 };

/* Every bound of the fast path is an implied constraint. */
static bool solve(const Puzzle *puzzle, const SolveOptions *options, Control *control,
                  Answer *answer) {
    if (options->no_implied)
        return false;
    *answer = crowded_best(puzzle, &(Query){.options = options, .control = control});
    return true;
}

/* Under the goal `any`, a count of `max` may be any from the pieces on the board upwards; the
 * first that has no solution ends it. */
static int32_t fewest_by_goal(const Puzzle *puzzle) {
    const Piece piece = crowded_goal_piece(puzzle);
    return piece == NO_PIECE ? 0 : grid_count(&puzzle->position, piece_symbol(piece));
}

static bool count_is_free(const Puzzle *puzzle) {
    return crowded_goal_piece(puzzle) != NO_PIECE && puzzle->goal.kind == GOAL_ANY;
}

typedef struct {
    Visitor visit; /* or NULL, to count only */
    void *context;
    uint64_t limit;
    uint64_t seen;
} Relay;

static bool relay_solution(void *context, const Grid *solution) {
    Relay *relay = context;
    relay->seen++;
    return relay->visit != NULL ? relay->visit(relay->context, solution)
                                : relay->seen < relay->limit;
}

static CountStatus list_all(const Puzzle *puzzle, Control *control, Relay *relay) {
    for (int32_t pieces = fewest_by_goal(puzzle);; pieces++) {
        const uint64_t before = relay->seen;
        Crowd crowd = crowd_new(puzzle, pieces);
        const CountStatus status = list_crowd(&crowd, control, relay_solution, relay);
        crowd_free(&crowd);
        if (status != COUNT_EXACT || !count_is_free(puzzle) || relay->seen == before)
            return status;
    }
}

static bool list(const Puzzle *puzzle, Control *control, Visitor visit, void *context,
                 CountStatus *status) {
    if (goal_optimises(puzzle->goal))
        return false;
    *status = list_all(puzzle, control, &(Relay){.visit = visit, .context = context});
    return true;
}

static CountStatus count_solvable(const Crowd *crowd, const CountOptions *options, Control *control,
                                  mpz_t total) {
    Reckoning plan = reckoning_new(crowd, shapes_may_pay(crowd), control);
    const CountStatus status = count_crowd(&plan, options, control, total);
    reckoning_free(&plan);
    if (options->parts <= 1 && mpz_sgn(total) == 0)
        mpz_set_ui(total, 1);
    return status;
}

static CountStatus count_all(const Puzzle *puzzle, const CountOptions *options, Control *control,
                             mpz_t total) {
    Query query = {.options = &(SolveOptions){0}, .control = control};
    for (int32_t pieces = fewest_by_goal(puzzle);; pieces++) {
        Crowd crowd = crowd_new(puzzle, pieces);
        Grid example = {0};
        const Outcome outcome = decide_crowd(&crowd, &query, &example);
        CountStatus status = outcome == OUTCOME_STOPPED ? COUNT_STOPPED : COUNT_EXACT;
        if (outcome == OUTCOME_SOLVED)
            status = count_solvable(&crowd, options, control, total);
        grid_free(&example);
        crowd_free(&crowd);
        if (status != COUNT_EXACT || outcome != OUTCOME_SOLVED || !count_is_free(puzzle))
            return status;
    }
}

/* Knights or kings by themselves reach so little way that the general sweep does better. */
static bool suits_sweep(const Puzzle *puzzle) {
    Crowd crowd = crowd_new(puzzle, fewest_by_goal(puzzle) + 1);
    const int32_t missing = missing_pieces(&crowd);
    crowd_free(&crowd);
    return missing == crowd.missing[PIECE_KNIGHT] || missing == crowd.missing[PIECE_KING];
}

/* Parts come out even only if queens and bishops can stand in many ways, and share out the work
 * only if other pieces follow them. */
static bool divides_well(const Puzzle *puzzle) {
    Crowd crowd = crowd_new(puzzle, fewest_by_goal(puzzle) + 1);
    const int32_t leading = crowd.missing[PIECE_QUEEN] + crowd.missing[PIECE_BISHOP];
    const bool divides = leading >= FEWEST_TO_DIVIDE && missing_pieces(&crowd) > leading;
    crowd_free(&crowd);
    return divides;
}

static bool count_one_part(const Puzzle *puzzle, const CountOptions *options, Control *control,
                           Count *result) {
    if (!divides_well(puzzle))
        return false;
    Puzzle exact = *puzzle;
    Answer best = {.outcome = OUTCOME_SOLVED};
    if (goal_optimises(exact.goal)) {
        best = solve_puzzle(puzzle, &(SolveOptions){0}, control);
        answer_free(&best);
        exact.goal = goal_exactly(best.value);
        result->has_value = best.outcome == OUTCOME_SOLVED;
        result->value = best.value;
        result->status = best.outcome == OUTCOME_UNSOLVABLE ? COUNT_EXACT : COUNT_STOPPED;
    }
    if (best.outcome == OUTCOME_SOLVED)
        result->status = count_all(&exact, options, control, result->total);
    return true;
}

static bool count(const Puzzle *puzzle, const CountOptions *options, Control *control,
                  Count *result) {
    if (options->classes != CLASSES_NONE)
        return false;
    if (options->parts > 1)
        return count_one_part(puzzle, options, control, result);
    if (goal_optimises(puzzle->goal))
        return false;
    if (options->limit > 0 && options->limit <= SMALL_LIMIT) {
        Relay relay = {.limit = options->limit};
        result->status = list_all(puzzle, control, &relay);
        mpz_set_ui(result->total, relay.seen);
        return true;
    }
    if (suits_sweep(puzzle))
        return false;
    result->status = count_all(puzzle, options, control, result->total);
    return true;
}

static bool knights_must_yield(const Crowd *crowd, Text *why) {
    if (crowd->missing[PIECE_KNIGHT] == 0)
        return false;
    Leaps *leaps = leaps_new(crowd);
    Matching rivalries = rivalries_new(crowd, leaps);
    int32_t present = 0;
    for (int32_t cell = 0; cell < rivalries.size; cell++)
        present += !rivalries.absent[cell];
    const int32_t room = rivalries_room(&rivalries, present);
    const bool lacks = room < crowd->missing[PIECE_KNIGHT];
    if (lacks && why != NULL)
        text_format(why,
                    "The other pieces must take some of the knights' cells, which leaves room for "
                    "at most %d more knight%s where %d %s needed.",
                    room, plural(room), crowd->missing[PIECE_KNIGHT],
                    crowd->missing[PIECE_KNIGHT] == 1 ? "is" : "are");
    matching_free(&rivalries);
    free(leaps);
    return lacks;
}

static bool prune(const View *view, int32_t fewest, int32_t most, Insight *insight) {
    (void)most;
    Crowd crowd = crowd_of_state(view->puzzle, view->state, larger(fewest, 0));
    Text *why = insight->worded ? &insight->text : NULL;
    const bool hopeless =
        crowd_lacks_room(&crowd, why, &insight->because) || knights_must_yield(&crowd, why);
    crowd_free(&crowd);
    return hopeless;
}

const Solver CROWDED_SOLVER = {.solve = solve, .count = count, .list = list, .prunes = prune};
