/* The longest path, exactly: of the paths with the same frontier, only the longest goes on. */
#include "core/numbers.h"
#include "kinds/dominoes/route/loop_bound.h"
#include "kinds/dominoes/route/paths.h"
#include "solve/state_table.h"

#include <string.h>

enum { CHECK_EVERY = 1 << 14, EXIT_BITS = 2 };
enum { FIRST_BEAM = 256, BEAM_LOSSES = 32, BEAM_TIES = 32 };

/* The words of a state. Its origin is the state before, shifted past the exits that it took. */
enum { FRONTIER, SQUARES, ORIGIN, STATE_WORDS };

typedef struct {
    const PaddedGrid *grid;
    SweepOrder order;
    int32_t useful;
    /* With a relaxation, a stage that has too many states keeps the most promising: a beam. */
    const LoopBound *relaxation;
    int32_t beam;
    bool narrowed;

    int32_t stage;
    StateTable states;
    StateTable next;
    uint32_t **origins; /* by stage and state */
    size_t reserved;    /* for those */
    int32_t last_stage; /* of the best path found; or 0 */
    size_t last_state;
} FrontierDp;

/* No path that has this frontier after the present square gains more. */
static int32_t most_to_gain(const FrontierDp *run, Plugs frontier) {
    return run->relaxation != NULL ? loop_bound_gain(run->relaxation, run->stage + 1, frontier)
                                   : run->order.squares.count - 1 - run->stage;
}

/* False if memory is short. */
static bool expand(FrontierDp *run, size_t from) {
    const Word *state = states_entry(&run->states, from);
    const int32_t bonus = run->relaxation != NULL
                              ? run->relaxation->bonuses[run->order.squares.at[run->stage].square]
                              : 0;
    PathMoves moves;
    find_path_moves(&run->order, run->stage, state[FRONTIER], &moves);
    for (const PathMove *move = moves.at; move < moves.at + moves.count; move++) {
        const int32_t length = (int32_t)state[SQUARES] + move->used + move->ends * bonus;
        if (move->finishes && length >= run->useful) {
            run->useful = length + 1;
            run->last_stage = run->stage;
            run->last_state = from;
        }
        if (move->finishes || length + most_to_gain(run, move->frontier) < run->useful)
            continue;
        Word *known = states_find_or_add(&run->next, &move->frontier, scramble(move->frontier));
        if (known == NULL)
            return false;
        if (known[SQUARES] == 0 || (Word)length > known[SQUARES]) { /* it is new, or longer */
            known[SQUARES] = (Word)length;
            known[ORIGIN] = from << EXIT_BITS | move->exits;
        }
    }
    return true;
}

/* The lower, the better: by what it may still reach, and then at random. */
static int32_t beam_rank(const FrontierDp *run, const Word *state) {
    const int32_t reach = (int32_t)state[SQUARES] + most_to_gain(run, state[FRONTIER]);
    const int32_t loss = loop_bound_gain(run->relaxation, 0, 0) - reach;
    return smaller(loss, BEAM_LOSSES - 1) * BEAM_TIES +
           (int32_t)(scramble(~state[FRONTIER]) % BEAM_TIES);
}

/* The table is not searched again before it is reset. */
static void narrow_to_beam(FrontierDp *run) {
    StateTable *next = &run->next;
    int32_t ranked[BEAM_LOSSES * BEAM_TIES] = {0};
    for (size_t i = 0; i < next->count; i++)
        ranked[beam_rank(run, states_entry(next, i))]++;
    int32_t worst = 0;
    for (int32_t better = ranked[0]; better < run->beam; better += ranked[worst])
        worst++;
    size_t kept = 0;
    for (size_t i = 0; i < next->count; i++)
        if (beam_rank(run, states_entry(next, i)) <= worst)
            memmove(states_entry(next, kept++), states_entry(next, i), STATE_WORDS * sizeof(Word));
    run->narrowed |= kept < next->count;
    next->count = kept;
}

static bool run_stage(FrontierDp *run, Control *control) {
    SWAP(run->states, run->next);
    if (!states_reset(&run->next, 1, STATE_WORDS, 2 * run->states.count))
        return false;
    for (size_t from = 0; from < run->states.count; from++)
        if ((from % CHECK_EVERY == 0 && control_stopped(control)) || !expand(run, from))
            return false;
    if (run->relaxation != NULL && run->next.count > (size_t)run->beam)
        narrow_to_beam(run);
    const size_t count = run->next.count;
    if (!control_reserve(control, count * sizeof(uint32_t)))
        return false;
    run->reserved += count * sizeof(uint32_t);
    run->origins[run->stage] = NEW(uint32_t, count);
    for (size_t i = 0; i < count; i++)
        run->origins[run->stage][i] = (uint32_t)states_entry(&run->next, i)[ORIGIN];
    return true;
}

/* Each square of the path gets the sum of its neighbours on it; one neighbour gives the other. */
static void trace_path(const FrontierDp *run, IntList *path) {
    int32_t *sums = NEW(int32_t, run->grid->size);
    uint8_t *degrees = NEW(uint8_t, run->grid->size);
    size_t state = run->last_state;
    for (int32_t i = run->last_stage - 1; i >= 0; i--) {
        const int32_t square = run->order.squares.at[i].square;
        for (uint32_t exit = ACROSS; exit <= ALONG; exit++) {
            const int32_t next = square + (exit == ALONG ? run->order.along : run->order.across);
            if ((run->origins[i][state] & exit) != 0) {
                sums[square] += next;
                sums[next] += square;
                degrees[square]++;
                degrees[next]++;
            }
        }
        state = run->origins[i][state] >> EXIT_BITS;
    }
    int32_t square = larger(run->grid->start, 0);
    while (degrees[square] != 1)
        square++;
    path->count = 0;
    for (int32_t before = 0; square != 0; before = path->at[path->count - 1]) {
        LIST_PUSH(path, square);
        square = sums[square] - before;
    }
    free(sums);
    free(degrees);
}

/* False if it gave up. */
static bool sweep(FrontierDp *run, int32_t most_states, Control *control, IntList *best) {
    const int32_t stages = run->order.squares.count;
    run->states.control = run->next.control = control;
    run->origins = NEW(uint32_t *, stages);
    bool going = run->order.widest <= MOST_LINKS && states_reset(&run->next, 1, STATE_WORDS, 1) &&
                 states_find_or_add(&run->next, &(Plugs){0}, 0) != NULL;
    for (; going && run->stage < stages; run->stage++)
        going = run->next.count <= (size_t)most_states && run_stage(run, control);
    if (run->last_stage > 0)
        trace_path(run, best);
    for (int32_t i = 0; i < stages; i++)
        free(run->origins[i]);
    free(run->origins);
    control_release(control, run->reserved);
    states_free(&run->states);
    states_free(&run->next);
    return going;
}

bool path_by_frontier_dp(const PaddedGrid *grid, int32_t useful, int32_t most_states,
                         Control *control, IntList *best) {
    FrontierDp run = {.grid = grid, .order = sweep_order(grid), .useful = useful};
    const bool finished = sweep(&run, most_states, control, best);
    free(run.order.squares.at);
    return finished;
}

/* A narrow beam finds a long path, and each wider one looks only for longer paths. A sweep that
 * never had to narrow has missed none of those. */
int32_t path_by_bounded_dp(const PaddedGrid *grid, const int32_t *bonuses, PathRange range,
                           Control *control, IntList *best) {
    const SweepOrder order = sweep_order(grid);
    LoopBound relaxation = {.control = control, .bonuses = bonuses};
    const bool relaxed = loop_bound_build(&relaxation, &order);
    int32_t bound = relaxed ? loop_bound_gain(&relaxation, 0, 0) : INT32_MAX;
    for (int32_t beam = FIRST_BEAM;
         relaxed && beam <= range.most_states && range.useful <= smaller(bound, range.enough);
         beam *= 4) {
        FrontierDp run = {.grid = grid,
                          .order = order,
                          .useful = range.useful,
                          .relaxation = &relaxation,
                          .beam = beam};
        if (!sweep(&run, INT32_MAX, control, best))
            break;
        range.useful = run.useful + run.useful % 2;
        bound = run.narrowed ? bound : smaller(bound, range.useful - 1);
    }
    loop_bound_free(&relaxation);
    free(order.squares.at);
    return bound;
}
