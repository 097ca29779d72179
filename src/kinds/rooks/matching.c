/* Bounds from a maximum matching. A solution's further rooks match free segments across with free
 * segments down, so there are no more of them than in the maximum, M. The M matched cells share no
 * segment, and each must be covered; a rook covers two of them at most, so there are M / 2 or more.
 */
#include "kinds/rooks/engines.h"

#include "kinds/chess/clues.h"
#include "kinds/chess/matching.h"
#include "kinds/chess/segments.h"
#include "solve/general.h"

typedef struct {
    int32_t fewest;
    int32_t most;
    Grid fullest; /* the position with `most` rooks, none attacking another; it may miss a clue */
} RookBounds;

/* The most further rooks, on the cells that no rook attacks yet. */
static Matching match_segments(const Grid *position, const Segments *segments) {
    Matching matching = matching_new(segments->all.count);
    for (int32_t cell = 0; cell < grid_area(position); cell++) {
        if (position->at[cell] == SYMBOL_ROOK) {
            matching_remove(&matching, segments->across[cell]);
            matching_remove(&matching, segments->down[cell]);
        } else if (position->at[cell] == SYMBOL_EMPTY && pieces_beside(position, cell, '0') == 0) {
            matching_link(&matching, segments->across[cell], segments->down[cell]);
        }
    }
    matching_grow(&matching);
    return matching;
}

static RookBounds rook_bounds(const Grid *position) {
    Segments segments = segments_new(position);
    Matching matching = match_segments(position, &segments);
    const int32_t placed = grid_count(position, SYMBOL_ROOK);
    const RookBounds bounds = {.fewest = placed + (matching.pairs + 1) / 2,
                               .most = placed + matching.pairs,
                               .fullest = grid_copy(position)};
    for (int32_t cell = 0; cell < grid_area(position); cell++)
        if (position->at[cell] == SYMBOL_EMPTY &&
            matching.right_of[segments.across[cell]] == segments.down[cell])
            bounds.fullest.at[cell] = SYMBOL_ROOK;
    matching_free(&matching);
    segments_free(&segments);
    return bounds;
}

static bool rules_out(const RookBounds *bounds, Goal goal) {
    return goal.kind == GOAL_EXACT && (goal.pieces < bounds->fewest || goal.pieces > bounds->most);
}

static bool solve(const SolverJob *job, Answer *answer) {
    const Goal goal = job->puzzle->goal;
    RookBounds bounds = rook_bounds(&job->puzzle->position);
    if (rules_out(&bounds, goal)) {
        answer->outcome = OUTCOME_UNSOLVABLE;
    } else if (goal.kind == GOAL_MOST || (goal.kind == GOAL_EXACT && goal.pieces == bounds.most)) {
        const Puzzle full = puzzle_with(job->puzzle, &bounds.fullest);
        *answer = general_solve(&full, job->control);
        if (answer->outcome == OUTCOME_UNSOLVABLE)
            answer->outcome = OUTCOME_STOPPED;
    }
    answer->bounded = answer->outcome == OUTCOME_STOPPED && goal_optimises(goal);
    answer->bound = goal.kind == GOAL_MOST ? bounds.most : bounds.fewest;
    grid_free(&bounds.fullest);
    return answer->outcome != OUTCOME_STOPPED;
}

static bool count(const SolverJob *job, Count *result) {
    RookBounds bounds = rook_bounds(&job->puzzle->position);
    grid_free(&bounds.fullest);
    result->status = rules_out(&bounds, job->puzzle->goal) ? COUNT_EXACT : COUNT_STOPPED;
    return result->status == COUNT_EXACT;
}

static bool pays(const SolverJob *job) {
    const GoalKind goal = job->puzzle->goal.kind;
    return job->type == JOB_SOLVE ? goal != GOAL_ANY : goal == GOAL_EXACT;
}

const Engine ROOK_MATCHING_ENGINE = {.name = "matching",
                                     .pays = pays,
                                     .takes = TAKES_OPTIMA | TAKES_CLASSES | TAKES_LINE_CLASSES |
                                              TAKES_PARTS,
                                     .solve = solve,
                                     .count = count};
