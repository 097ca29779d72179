/* The longest path, exactly, by frontier dynamic programming, line by line. All that the later
 * squares need to know of the earlier ones is their Plugs. */
#include "core/numbers.h"
#include "core/random.h"
#include "kinds/dominoes/count/state_counts.h"
#include "kinds/dominoes/route/frontier.h"
#include "kinds/dominoes/route/loop_bound.h"
#include "kinds/dominoes/route/paths.h"

#include <string.h>

enum { MOST_LINKS = 30, CHECK_EVERY = 1 << 14 };
enum { FIRST_BEAM = 256, BEAM_LOSSES = 32, BEAM_TIES = 32 };
enum { GOES_ACROSS = 1, GOES_ALONG = 2, EXIT_BITS = 2 };

typedef struct {
    Plugs frontier;
    int32_t length;
    uint32_t origin; /* the state before, shifted past the exits taken from the square */
} PathState;

typedef LIST(PathState) PathStates;

typedef struct {
    int32_t square;
    int32_t slot; /* of its first link */
    uint32_t *origins;
} DpStage;

typedef struct {
    const PaddedGrid *grid;
    int32_t along; /* the step within a line */
    int32_t across;
    LIST(DpStage) stages;
    int32_t stage;
    bool start_ahead;
    PathStates states;
    PathStates next;
    IntList slots; /* a hash table of indices into `next`, from 1 */
    int32_t useful;
    int32_t last_stage; /* of the best path found; or -1 */
    int32_t last_state;
    size_t reserved;
    /* With a relaxation, a stage that has too many states keeps the most promising: a beam. */
    const LoopBound *relaxation;
    const int32_t *bonuses; /* by square, or NULL */
    int32_t bonus;          /* of the square, while it is tried as an end */
    int32_t beam;
    bool narrowed;
    /* When paths are counted, `states` holds one state at a time, which `ways` lead to. */
    StateCounts *counts;
    mpz_srcptr ways;
    mpz_t *totals; /* by length */
    int32_t longest;
} FrontierDp;

/* The fields of a state in StateCounts. */
enum { PLUG_FIELDS = 3, BITS_PER_FIELD = 2 * MOST_LINKS / PLUG_FIELDS, LENGTH_FIELD = PLUG_FIELDS };
enum { FIELD_MASK = (1 << BITS_PER_FIELD) - 1 };

static void add_ways(FrontierDp *run, PathState state) {
    int32_t fields[MOST_FIELDS] = {[LENGTH_FIELD] = state.length};
    for (int32_t i = 0; i < PLUG_FIELDS; i++)
        fields[i] = (int32_t)(state.frontier >> i * BITS_PER_FIELD & FIELD_MASK);
    if (state.length < run->longest)
        counts_add(run->counts, fields, run->ways);
}

static void keep_longest(FrontierDp *run, PathState state) {
    const uint64_t mask = (uint64_t)run->slots.count - 1;
    uint64_t index = scramble(state.frontier) & mask;
    for (; run->slots.at[index] != 0; index = (index + 1) & mask) {
        PathState *known = &run->next.at[run->slots.at[index] - 1];
        if (known->frontier == state.frontier) {
            *known = state.length > known->length ? state : *known;
            return;
        }
    }
    LIST_PUSH(&run->next, state);
    run->slots.at[index] = run->next.count;
}

/* Leaves the square by these links, if its neighbours allow. `rest` has both its slots UNUSED. */
static void leave(FrontierDp *run, int32_t from, Plugs rest, Plug across, Plug along, bool used) {
    const DpStage *stage = &run->stages.at[run->stage];
    const bool may_cross = run->grid->open[stage->square + run->across];
    const bool may_go_on = run->grid->open[stage->square + run->along];
    const int32_t length = run->states.at[from].length + used + run->bonus;
    /* The last test drops a state that would be too short even with every later square. */
    if ((across != UNUSED && !may_cross) || (along != UNUSED && !may_go_on) ||
        (run->relaxation == NULL && length + run->stages.count - 1 - run->stage < run->useful))
        return;
    const int32_t slot = stage->slot;
    rest = may_go_on ? with_link(rest, slot + 1, along) : remove_slot(rest, slot + 1);
    rest = may_cross ? with_link(rest, slot, across) : remove_slot(rest, slot);
    if (run->relaxation != NULL &&
        length + loop_bound_gain(run->relaxation, run->stage + 1, rest) < run->useful)
        return;
    const uint32_t exits =
        (across != UNUSED ? GOES_ACROSS : 0U) | (along != UNUSED ? GOES_ALONG : 0U);
    (run->counts != NULL ? add_ways : keep_longest)(
        run, (PathState){rest, length, (uint32_t)from << EXIT_BITS | exits});
}

static void leave_either_way(FrontierDp *run, int32_t from, Plugs rest, Plug link) {
    leave(run, from, rest, link, UNUSED, true);
    leave(run, from, rest, UNUSED, link, true);
}

/* The square joins the path's two ends, which is all of it if no other piece is left. */
static void finish(FrontierDp *run, int32_t from, Plugs rest) {
    const int32_t length = run->states.at[from].length + 1 + run->bonus;
    if (rest == 0 && run->counts != NULL) {
        mpz_add(run->totals[length], run->totals[length], run->ways);
    } else if (rest == 0 && length >= run->useful) {
        run->useful = length + 1;
        run->last_stage = run->stage;
        run->last_state = from;
    }
}

/* Two pieces meet in the square, and their other ends become partners. */
static void join(FrontierDp *run, int32_t from, Plugs frontier, Plugs rest) {
    const int32_t slot = run->stages.at[run->stage].slot;
    const Plug first = link_at(frontier, slot);
    const Plug second = link_at(frontier, slot + 1);
    if (first == TAIL && second == TAIL) {
        finish(run, from, rest);
        return;
    }
    if (first == OPENS && second == CLOSES)
        return; /* a loop */
    if (first == TAIL || (first == OPENS && second == OPENS))
        rest = with_link(rest, partner(frontier, slot + 1), first);
    else if (second != OPENS)
        rest = with_link(rest, partner(frontier, slot), second);
    leave(run, from, rest, UNUSED, UNUSED, true);
}

static void end_here(FrontierDp *run, int32_t from, Plugs frontier, Plugs rest, int32_t entry) {
    const Plug link = link_at(frontier, entry);
    if (link == UNUSED)
        leave_either_way(run, from, rest, TAIL);
    else if (link == TAIL)
        finish(run, from, rest);
    else
        leave(run, from, with_link(rest, partner(frontier, entry), TAIL), UNUSED, UNUSED, true);
}

static void expand(FrontierDp *run, int32_t from) {
    const DpStage *stage = &run->stages.at[run->stage];
    const int32_t slot = stage->slot;
    const bool is_start = stage->square == run->grid->start;
    Plugs frontier = run->states.at[from].frontier;
    if (!run->grid->open[stage->square - run->along])
        frontier = insert_slot(frontier, slot);
    if (!run->grid->open[stage->square - run->across])
        frontier = insert_slot(frontier, slot + 1);
    const Plugs rest = with_link(with_link(frontier, slot, UNUSED), slot + 1, UNUSED);
    const int32_t entry = link_at(frontier, slot) != UNUSED ? slot : slot + 1;
    const bool two_entries = entry == slot && link_at(frontier, slot + 1) != UNUSED;
    if (!two_entries && tails(frontier) + run->start_ahead < 2) {
        run->bonus = run->bonuses != NULL ? run->bonuses[stage->square] : 0;
        end_here(run, from, frontier, rest, entry);
        run->bonus = 0;
    }
    if (is_start)
        return;
    if (two_entries) {
        join(run, from, frontier, rest);
    } else if (frontier != rest) {
        leave_either_way(run, from, rest, link_at(frontier, entry));
    } else {
        leave(run, from, rest, UNUSED, UNUSED, false);
        leave(run, from, rest, OPENS, CLOSES, true);
    }
}

/* Lists the squares in order, and returns the most links that ever cross the frontier. */
static int32_t plan_stages(FrontierDp *run, int32_t along, int32_t across) {
    const bool *open = run->grid->open;
    const int32_t rows = run->grid->size / run->grid->stride;
    int32_t links = 0;
    int32_t widest = 0;
    run->along = along;
    run->across = across;
    run->stages.count = 0;
    for (int32_t line = 0; line < (along == 1 ? rows : run->grid->stride); line++) {
        for (int32_t i = 0, slot = 0; i < (along == 1 ? run->grid->stride : rows); i++) {
            const int32_t square = line * across + i * along;
            if (!open[square])
                continue;
            LIST_PUSH(&run->stages, (DpStage){.square = square, .slot = slot});
            slot += open[square + across];
            links += open[square + across] + open[square + along];
            links -= open[square - across] + open[square - along];
            widest = larger(widest, links);
        }
    }
    return widest;
}

static bool plan_narrowest(FrontierDp *run) {
    const int32_t stride = run->grid->stride;
    const int32_t by_columns = plan_stages(run, stride, 1);
    const int32_t by_rows = plan_stages(run, 1, stride);
    return (by_rows <= by_columns ? by_rows : plan_stages(run, stride, 1)) <= MOST_LINKS;
}

/* A state has four successors at most, so a table of this size never fills. */
static size_t clear_table(FrontierDp *run) {
    int32_t size = 8;
    while (size <= 4 * run->states.count)
        size *= 2;
    run->next.count = 0;
    run->slots.at = reallocate(run->slots.at, (size_t)size, sizeof(int32_t));
    run->slots.count = size;
    memset(run->slots.at, 0, (size_t)size * sizeof(int32_t));
    return (size_t)size * (sizeof(int32_t) + 2 * sizeof(PathState));
}

static bool reserve(FrontierDp *run, size_t bytes, Control *control) {
    const bool granted = control_reserve(control, bytes);
    run->reserved += granted ? bytes : 0;
    return granted;
}

/* The lower, the better: by what it may still reach, and then at random. */
static int32_t beam_rank(const FrontierDp *run, PathState state) {
    const int32_t reach =
        state.length + loop_bound_gain(run->relaxation, run->stage + 1, state.frontier);
    const int32_t loss = loop_bound_gain(run->relaxation, 0, 0) - reach;
    return smaller(loss, BEAM_LOSSES - 1) * BEAM_TIES +
           (int32_t)(scramble(~state.frontier) % BEAM_TIES);
}

static void narrow_to_beam(FrontierDp *run) {
    int32_t ranked[BEAM_LOSSES * BEAM_TIES] = {0};
    for (int32_t i = 0; i < run->next.count; i++)
        ranked[beam_rank(run, run->next.at[i])]++;
    int32_t worst = 0;
    for (int32_t better = ranked[0]; better < run->beam; better += ranked[worst])
        worst++;
    int32_t kept = 0;
    for (int32_t i = 0; i < run->next.count; i++)
        if (beam_rank(run, run->next.at[i]) <= worst)
            run->next.at[kept++] = run->next.at[i];
    run->narrowed |= kept < run->next.count;
    run->next.count = kept;
}

static bool run_stage(FrontierDp *run, Control *control) {
    DpStage *stage = &run->stages.at[run->stage];
    const size_t scratch = clear_table(run);
    if (!reserve(run, scratch, control))
        return false;
    run->start_ahead = run->start_ahead && stage->square != run->grid->start;
    for (int32_t from = 0; from < run->states.count; from++) {
        if (from % CHECK_EVERY == 0 && control_stopped(control))
            return false;
        expand(run, from);
    }
    control_release(control, scratch);
    run->reserved -= scratch;
    if (run->relaxation != NULL && run->next.count > run->beam)
        narrow_to_beam(run);
    if (!reserve(run, (size_t)run->next.count * sizeof(uint32_t), control))
        return false;
    stage->origins = NEW(uint32_t, run->next.count);
    for (int32_t i = 0; i < run->next.count; i++)
        stage->origins[i] = run->next.at[i].origin;
    const PathStates spent = run->states;
    run->states = run->next;
    run->next = spent;
    return true;
}

/* Each square of the path gets the sum of its neighbours on it; one neighbour gives the other. */
static void trace_path(const FrontierDp *run, IntList *path) {
    int32_t *sums = NEW(int32_t, run->grid->size);
    uint8_t *degrees = NEW(uint8_t, run->grid->size);
    uint32_t state = (uint32_t)run->last_state;
    for (int32_t i = run->last_stage - 1; i >= 0; i--) {
        const DpStage *stage = &run->stages.at[i];
        for (uint32_t exit = GOES_ACROSS; exit <= GOES_ALONG; exit++) {
            const int32_t next = stage->square + (exit == GOES_ALONG ? run->along : run->across);
            if ((stage->origins[state] & exit) != 0) {
                sums[stage->square] += next;
                sums[next] += stage->square;
                degrees[stage->square]++;
                degrees[next]++;
            }
        }
        state = stage->origins[state] >> EXIT_BITS;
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
    run->start_ahead = run->grid->start != NO_CELL;
    run->last_stage = -1;
    LIST_PUSH(&run->states, (PathState){0});
    bool going = plan_narrowest(run);
    for (; going && run->stage < run->stages.count; run->stage++)
        going = run->states.count <= most_states && run_stage(run, control);
    if (run->last_stage >= 0)
        trace_path(run, best);
    for (int32_t i = 0; i < run->stages.count; i++)
        free(run->stages.at[i].origins);
    control_release(control, run->reserved);
    LIST_FREE(&run->stages);
    LIST_FREE(&run->states);
    LIST_FREE(&run->next);
    LIST_FREE(&run->slots);
    return going;
}

bool path_by_frontier_dp(const PaddedGrid *grid, int32_t useful, int32_t most_states,
                         Control *control, IntList *best) {
    return sweep(&(FrontierDp){.grid = grid, .useful = useful}, most_states, control, best);
}

static bool relax(const PaddedGrid *grid, const int32_t *bonuses, Control *control,
                  LoopBound *relaxation) {
    FrontierDp run = {.grid = grid};
    plan_narrowest(&run);
    SweptSquare *squares = NEW(SweptSquare, run.stages.count);
    for (int32_t i = 0; i < run.stages.count; i++) {
        const bool *open = &grid->open[run.stages.at[i].square];
        squares[i] =
            (SweptSquare){run.stages.at[i].slot, open[-run.along] + open[-run.across],
                          open[run.along] + open[run.across], bonuses[run.stages.at[i].square]};
    }
    const bool built = loop_bound_build(relaxation, squares, run.stages.count, control);
    free(squares);
    LIST_FREE(&run.stages);
    return built;
}

/* A narrow beam finds a long path, and each wider one looks only for longer paths. A sweep that
 * never had to narrow has missed none of those. */
int32_t path_by_bounded_dp(const PaddedGrid *grid, const int32_t *bonuses, PathRange range,
                           Control *control, IntList *best) {
    LoopBound relaxation;
    const bool relaxed = relax(grid, bonuses, control, &relaxation);
    int32_t bound = relaxed ? loop_bound_gain(&relaxation, 0, 0) : INT32_MAX;
    for (int32_t beam = FIRST_BEAM;
         relaxed && beam <= range.most_states && range.useful <= smaller(bound, range.enough);
         beam *= 4) {
        FrontierDp run = {.grid = grid,
                          .useful = range.useful,
                          .relaxation = &relaxation,
                          .bonuses = bonuses,
                          .beam = beam};
        if (!sweep(&run, INT32_MAX, control, best))
            break;
        range.useful = run.useful + run.useful % 2;
        bound = run.narrowed ? bound : smaller(bound, range.useful - 1);
    }
    loop_bound_free(&relaxation);
    return bound;
}

static StateCounts count_stage(FrontierDp *run, const StateCounts *before) {
    StateCounts after = counts_new(before->layout, before->table.control);
    run->counts = &after;
    for (int32_t row = 0; row < counts_size(before) && !after.stopped; row++) {
        int32_t fields[MOST_FIELDS];
        mpz_t view;
        run->ways = counts_row(before, row, fields, view);
        run->states.at[0] = (PathState){.length = fields[LENGTH_FIELD]};
        for (int32_t i = 0; i < PLUG_FIELDS; i++)
            run->states.at[0].frontier |= (Plugs)fields[i] << i * BITS_PER_FIELD;
        expand(run, 0);
    }
    run->counts = NULL;
    run->ways = NULL;
    return after;
}

bool count_paths(const PaddedGrid *grid, int32_t shortest, int32_t longest, Control *control,
                 mpz_t *totals) {
    FrontierDp run = {.grid = grid, .useful = shortest, .totals = totals, .longest = longest};
    LIST_PUSH(&run.states, (PathState){0});
    const KeyLayout layout =
        layout_for((int32_t[MOST_FIELDS]){FIELD_MASK, FIELD_MASK, FIELD_MASK, longest});
    StateCounts counts = counts_new(&layout, control);
    counts_add_one(&counts, (int32_t[MOST_FIELDS]){0});
    for (counts.stopped |= !plan_narrowest(&run); !counts.stopped && run.stage < run.stages.count;
         run.stage++) {
        const StateCounts next = count_stage(&run, &counts);
        counts_free(&counts);
        counts = next;
        control_report(control, (double)run.stage / run.stages.count, "counting the routes");
    }
    counts_free(&counts);
    LIST_FREE(&run.stages);
    LIST_FREE(&run.states);
    return !counts.stopped;
}
