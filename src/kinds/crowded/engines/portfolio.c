/* No one method suits every crowd, so three take turns, with twice the work in each round:
 *
 *   restarts          short random searches within the likeliest knight sets: most solutions;
 *   cube and conquer  enumerates the knight sets, then searches each: refutes many knights;
 *   SAT               on the whole crowd, for when the knight sets are too many. */
#include "kinds/crowded/engines/portfolio.h"

#include "kinds/crowded/engines/cubes.h"
#include "kinds/crowded/engines/encoding.h"
#include "kinds/crowded/engines/knight_graph.h"

#include <pthread.h>

/* Where the best knight set has up to this much slack, the sets are few enough to go through
 * (42,000 for 78 knights on 14x13). With a slack of 14 and more they were too many on every board
 * tried, and SAT mostly took 10 to 30 ms. */
enum { MOST_TIGHT_SLACK = 7 };
/* With 8 kings on 6x6 among other pieces, cubes take over 0.8 s and SAT 0.05 s. But where the
 * knights have next to no slack, as 47 on 11x11 with 22 kings, it is under 1 s against over 4 s. */
enum { FEWEST_CELLS_PER_LOOSE_KING = 7, MOST_SLACK_WITH_KINGS = 1 };
/* The method most likely to end it gets this many times the work of the others. */
enum { FAVOURITE_SHARE = 16, FAVOURED_SAT_SHARE = 64 };
enum { FIRST_PARALLEL_ROUND = 4, FIRST_SAT_ROUND = 5, LAST_DOUBLING = 30 };
enum { LOOKS_BEFORE_SAT = 1 << 20 };
/* Any thread may need a solver for its cube. */
enum { BYTES_PER_THREAD = 4 << 20 };
enum { LOOKS_TO_SURVEY = 24, LOOKS_PER_PIECE = 50 };

/* Most restarts are short, and one in 4^k is 2^k times as long. */
static void restart(void *context, int32_t index) {
    Decision *decision = context;
    const KnightSets *likely = &decision->likely;
    DecisionWorker *worker = &decision->workers[index];
    CrowdBacktracker *backtracker = &worker->backtracker;
    backtracker->budget.left = decision->looks;
    backtracker->random = &worker->random;
    while (likely->count > 0 && backtracker->budget.left > 0) {
        const uint64_t lap = (uint64_t)(worker->restarts / likely->count + 1);
        backtracker->knight_set = likely->at[worker->restarts++ % likely->count].has;
        if (decision_backtrack(decision, backtracker,
                               2 * decision->descent << lowest_bit(lap) / 2) == OUTCOME_SOLVED)
            break;
    }
    backtracker->random = NULL;
}

static Sat *whole_solver(const Decision *decision, int32_t index) {
    DecisionWorker *worker = &decision->workers[index];
    worker->backtracker.knight_set = NULL;
    if (worker->whole == NULL) {
        worker->whole = crowd_to_sat(&worker->backtracker, decision->query->options.encoding);
        sat_vary(worker->whole, index);
    }
    return worker->whole;
}

static void solve_whole(void *context, int32_t index) {
    Decision *decision = context;
    if (decision_run_sat(decision, &decision->workers[index], whole_solver(decision, index)) ==
        OUTCOME_UNSOLVABLE)
        decision_settle(decision, OUTCOME_UNSOLVABLE, (Grid){0});
}

/* Each thread needs a solver of its own, and solvers grow as they learn. So only as many run as fit
 * in a quarter of the memory. */
static void race_solvers(Decision *decision) {
    const size_t each = sat_formula(whole_solver(decision, 0))->reserved;
    int32_t solvers = decision->threads;
    for (; solvers > 1 && (size_t)solvers * each > decision->control.memory_limit / 4; solvers--) {
        sat_free(decision->workers[solvers - 1].whole);
        decision->workers[solvers - 1].whole = NULL;
    }
    run_parallel(solvers, solve_whole, decision);
}

static bool uses(Decision *decision, CrowdMethod method) {
    return (decision->query->left_out & method) == 0 && !control_stopped(&decision->control);
}

/* Few knight sets are large enough only if the best of them has little to spare; and backtracking
 * within one is quick only if the kings, which come last, have room, or the knights have none. */
static bool suits_cubes(const Decision *decision) {
    const Crowd *crowd = &decision->crowd;
    const bool has_many_kings =
        crowd->missing[PIECE_KING] * FEWEST_CELLS_PER_LOOSE_KING > grid_area(&crowd->position);
    return decision->likely.count == 0 ||
           decision->likely.at[0].slack <=
               (has_many_kings ? MOST_SLACK_WITH_KINGS : MOST_TIGHT_SLACK);
}

static EnumerationState play_cubes(Decision *decision) {
    if (!uses(decision, BY_CUBES))
        return ENUMERATION_TOO_MANY;
    if (!decision->query->repeatable && decision->crowd.missing[PIECE_KNIGHT] > 0 &&
        colour_bounds_tighten(&decision->bounds, decision->looks, &decision->control))
        decision->cubes.taken = 0;
    const EnumerationState sets =
        enumeration_advance(decision->enumeration, decision->looks, decision->threads);
    if (sets == ENUMERATION_COMPLETE)
        conquer_cubes(decision);
    return sets;
}

static void play_sat(Decision *decision, int32_t round, int64_t looks, bool is_favoured) {
    const bool is_late = round >= FIRST_SAT_ROUND || looks >= LOOKS_BEFORE_SAT;
    /* Kings in place break up the colours, and then either method may be ten times the quicker. */
    const bool has_kings = grid_count(&decision->crowd.position, piece_symbol(PIECE_KING)) > 0;
    decision->looks = is_favoured ? FAVOURED_SAT_SHARE * looks
                      : has_kings ? FAVOURITE_SHARE * looks / 2
                                  : looks / 2;
    if ((is_late || (is_favoured && round > 0)) && !control_stopped(&decision->control))
        race_solvers(decision);
}

/* False if it is the last. */
static bool play_round(Decision *decision, int32_t round) {
    const CrowdQuery *query = decision->query;
    const int64_t looks = decision->descent << smaller(round, LAST_DOUBLING);
    const bool is_last = query->limit > 0 && looks >= query->limit;
    decision->threads = round >= FIRST_PARALLEL_ROUND ? decision->control.threads : 1;
    decision->looks = looks;
    if (uses(decision, BY_RESTARTS))
        run_parallel(decision->threads, restart, decision);
    decision->looks =
        (decision->favours_cubes ? FAVOURITE_SHARE : 1) * (is_last ? query->limit : looks);
    const bool too_many = play_cubes(decision) == ENUMERATION_TOO_MANY;
    if (!query->repeatable && (uses(decision, BY_SAT) || too_many))
        play_sat(decision, round, looks, too_many || !decision->favours_cubes);
    return !is_last && !control_stopped(&decision->control);
}

/* Each piece looks at the candidates of its army, which shrink as it goes. */
static int64_t looks_of_one_descent(const Crowd *crowd) {
    const int32_t cells = grid_area(&crowd->position);
    int64_t looks = LOOKS_TO_SURVEY * cells;
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        if (piece != PIECE_KNIGHT)
            looks += crowd->missing[piece] *
                     (2 * crowd_open_cells(crowd, piece) + cells / 4 + LOOKS_PER_PIECE);
    return looks;
}

static void play_rounds(Decision *decision) {
    decision->descent = looks_of_one_descent(&decision->crowd);
    decision->symmetries = decision->query->options.no_symmetry_breaking
                               ? (Symmetries){.count = 1}
                               : crowd_symmetries(&decision->crowd);
    const int32_t threads = decision->control.threads;
    decision->workers = NEW(DecisionWorker, threads);
    for (int32_t i = 0; i < threads; i++)
        decision->workers[i] = (DecisionWorker){
            .backtracker = crowd_backtracker_new(&decision->crowd, &decision->control),
            .random = random_seeded(decision->query->seed, (uint64_t)i)};
    decision->likely = likely_knight_sets(&decision->workers[0].backtracker);
    const bool repeatable = decision->query->repeatable;
    decision->favours_cubes = repeatable || suits_cubes(decision);
    if (!repeatable)
        decision->bounds = colour_bounds_new(&decision->crowd, &decision->control);
    decision->enumeration = enumeration_new(
        &decision->crowd, &decision->symmetries,
        repeatable ? (SetFilter){0} : (SetFilter){&decision->bounds, set_needs_cubes, decision},
        &decision->control);
    for (int32_t round = 0; play_round(decision, round);)
        round++;
    enumeration_free(decision->enumeration);
    knight_sets_free(&decision->likely);
    for (int32_t i = 0; i < threads; i++) {
        decision->query->statistics.backtracks += decision->workers[i].conflicts;
        sat_free(decision->workers[i].whole);
        crowd_backtracker_free(&decision->workers[i].backtracker);
    }
    free(decision->workers);
}

bool crowd_passes_bounds(const Crowd *crowd, Control *control) {
    if (crowd->broken)
        return false;
    CrowdBacktracker backtracker = crowd_backtracker_new(crowd, control);
    const bool passes = backtracker_slack(&backtracker) >= 0;
    crowd_backtracker_free(&backtracker);
    return passes;
}

static int32_t affordable_threads(Control *control) {
    const size_t most = control->memory_limit / BYTES_PER_THREAD;
    return most < (size_t)control->threads ? larger(1, (int32_t)most) : control->threads;
}

Outcome decide_crowd(const Crowd *crowd, CrowdQuery *query, Grid *solution) {
    Decision decision = {.crowd = crowd_copy(crowd), .query = query, .cubes.total = INT64_MAX};
    place_forced_pieces(&decision.crowd);
    decision.control = control_child(query->control);
    decision.control.threads = query->repeatable ? 1 : affordable_threads(query->control);
    pthread_mutex_init(&decision.lock, NULL);
    if (crowd_passes_bounds(&decision.crowd, query->control))
        play_rounds(&decision);
    else
        decision.outcome = OUTCOME_UNSOLVABLE;
    pthread_mutex_destroy(&decision.lock);
    crowd_free(&decision.crowd);
    if (solution != NULL)
        *solution = decision.solution;
    else
        grid_free(&decision.solution);
    return decision.outcome;
}
