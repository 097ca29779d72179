/* Counts the sequences that end on given pips, the root; read backwards, they begin there. If
 * n(i,j) stones lie with i before j, the BEST theorem (see euler_trails.c) gives as many sequences
 * as
 *
 *     trees * product of (exits(i) - 1)! / product of n(i,j)!
 *
 * with exits(root)! for the root. This sums that over every n and every tree, one sort at a time,
 * and settles each number of pips as soon as its sorts are done. To stay in integers a sort of m
 * copies is weighted by m! as well, which is divided out at the end. */
#include "kinds/dominoes/count/methods.h"

#include "core/numbers.h"

#include <assert.h>

/* A state's fields. For each unsettled number of pips: its exits and entries so far, and the pips
 * at the top of its tree, which are its own while it has no last exit. */
enum { EXITS = 0, ENTRIES = PIPS, TOP = 2 * PIPS, LAID = 3 * PIPS, HAS_START };

typedef struct {
    int32_t at[MOST_FIELDS];
} BestState;

typedef struct {
    SequenceCount *count;
    int32_t root;
    KeyLayout layout;
    Stone stone;          /* the sort being decided */
    int32_t copies;       /* of it */
    Multigraph later;     /* the sorts after it */
    int32_t halves[PIPS]; /* of those, doubles aside */
    StateCounts next;
    mpz_t scaled;
    mpz_t ways;
    mpz_t tree_ways;
} BestSum;

/* A trail has even degree at all pips but its two ends. A stone left out changes the parity of two
 * at most, so half as many stones as there are other odd pips cannot be laid. */
static bool is_viable(const BestSum *job, const BestState *state) {
    int32_t odd = state->at[HAS_START] - 1;
    for (int32_t pips = 0; pips < PIPS; pips++)
        odd += (state->at[EXITS + pips] + state->at[ENTRIES + pips] + job->halves[pips] +
                (pips == job->root)) %
               2;
    return state->at[LAID] + job->later.total - larger(0, odd) / 2 >= job->count->fewest;
}

/* Makes one of the `choices` stones that lead from `from` to `to` the last exit of `from`. */
static void add_with_last_exit(BestSum *job, BestState state, int32_t from, int32_t to,
                               int32_t choices) {
    const int32_t top = state.at[TOP + to];
    if (choices == 0 || from == job->root || state.at[TOP + from] != from || top == from)
        return;
    for (int32_t pips = 0; pips < PIPS; pips++)
        if (state.at[TOP + pips] == from)
            state.at[TOP + pips] = top;
    mpz_mul_ui(job->tree_ways, job->ways, (unsigned long)choices);
    counts_add(&job->next, state.at, job->tree_ways);
}

static int32_t surplus(const BestState *state, int32_t pips) {
    return state->at[EXITS + pips] - state->at[ENTRIES + pips];
}

/* Lays `used` copies, as many each way round as later stones could still make up for. */
static void choose_directions(BestSum *job, const BestState *before, int32_t used) {
    const int32_t a = job->stone.near;
    const int32_t b = job->stone.far;
    const int32_t low = larger(-job->halves[a] - (a == job->root) - surplus(before, a),
                               surplus(before, b) - job->halves[b] - (b != job->root));
    const int32_t high = smaller(job->halves[a] + (a != job->root) - surplus(before, a),
                                 surplus(before, b) + job->halves[b] + (b == job->root));
    for (int32_t onward = larger(0, (used + low + 1) / 2);
         onward <= used && 2 * onward - used <= high && !job->next.stopped; onward++) {
        BestState state = *before;
        state.at[EXITS + a] += onward;
        state.at[ENTRIES + b] += onward;
        state.at[EXITS + b] += used - onward;
        state.at[ENTRIES + a] += used - onward;
        state.at[LAID] += used;
        if (!is_viable(job, &state))
            return;
        mpz_bin_uiui(job->ways, (unsigned long)used, (unsigned long)onward);
        mpz_mul(job->ways, job->ways, job->scaled);
        if (job->halves[a] > 0 || state.at[TOP + a] != a || state.at[EXITS + a] == 0 ||
            a == job->root)
            counts_add(&job->next, state.at, job->ways);
        add_with_last_exit(job, state, a, b, onward);
        add_with_last_exit(job, state, b, a, used - onward);
    }
}

static int32_t fewest_to_lay(const BestSum *job, const BestState *state) {
    return larger(0, job->count->fewest - state->at[LAID] - job->later.total);
}

static void decide_sort(BestSum *job, const BestState *state, mpz_srcptr ways) {
    mpz_set(job->scaled, ways);
    for (int32_t used = job->copies; used >= fewest_to_lay(job, state); used--) {
        if (state->at[LAID] + used <= job->count->most)
            choose_directions(job, state, used);
        mpz_mul_ui(job->scaled, job->scaled, (unsigned long)used);
    }
}

/* Orders the exits of some pips, lays their doubles, and forgets them. */
static void settle(BestSum *job, const BestState *before, mpz_srcptr ways) {
    const int32_t pips = job->stone.near;
    const bool is_root = pips == job->root;
    const int32_t visits = before->at[EXITS + pips] + is_root;
    const int32_t starts = surplus(before, pips) + is_root;
    if (starts < 0 || starts + before->at[HAS_START] > 1 ||
        (!is_root && visits > 0 && before->at[TOP + pips] == pips))
        return;
    BestState state = *before;
    state.at[EXITS + pips] = state.at[ENTRIES + pips] = 0;
    state.at[TOP + pips] = job->root;
    state.at[HAS_START] += starts;
    mpz_fac_ui(job->scaled, (unsigned long)larger(0, visits - 1));
    mpz_mul(job->scaled, job->scaled, ways);
    const int32_t most = smaller(job->copies, job->count->most - before->at[LAID]);
    for (int32_t doubles = fewest_to_lay(job, before); doubles <= most; doubles++) {
        state.at[LAID] = before->at[LAID] + doubles;
        ways_to_share(job->ways, doubles, visits);
        mpz_mul(job->ways, job->ways, job->scaled);
        if (is_viable(job, &state))
            counts_add(&job->next, state.at, job->ways);
    }
}

static void take_sort(BestSum *job, Stone stone, StateCounts *states) {
    job->stone = stone;
    job->copies = multigraph_copies(&job->later, stone);
    multigraph_add(&job->later, stone, -job->copies);
    for (int32_t pips = 0; pips < PIPS; pips++)
        job->halves[pips] = multigraph_halves(&job->later, pips) - 2 * job->later.of[pips][pips];
    job->next = counts_new(&job->layout, job->count->control);
    job->next.stopped |= states->stopped;
    const Part share = sequences_share(job->count, states);
    for (int32_t row = 0; row < counts_size(states) && !job->next.stopped; row++) {
        if (!part_has_task(share, row))
            continue;
        BestState state;
        mpz_t view;
        mpz_srcptr ways = counts_row(states, row, state.at, view);
        if (stone.near == stone.far)
            settle(job, &state, ways);
        else
            decide_sort(job, &state, ways);
    }
    counts_free(states);
    *states = job->next;
}

/* Pips that few sorts show keep the states few. The root comes last. */
static int32_t next_to_settle(const BestSum *job, PipSet unsettled) {
    int32_t best = job->root;
    int32_t fewest = PIPS + 1;
    for (int32_t pips = 0; pips < PIPS; pips++) {
        const int32_t sorts = set_size(multigraph_matches(&job->later, pips) & ~only(pips));
        if (set_has(unsettled, pips) && pips != job->root && sorts < fewest) {
            best = pips;
            fewest = sorts;
        }
    }
    return best;
}

static StateCounts begin_states(BestSum *job) {
    int32_t largest[MOST_FIELDS] = {[LAID] = job->count->most, [HAS_START] = 1};
    BestState state = {{0}};
    for (int32_t pips = 0; pips < PIPS; pips++) {
        largest[EXITS + pips] = largest[ENTRIES + pips] = multigraph_halves(&job->later, pips);
        largest[TOP + pips] = PIPS - 1;
        state.at[TOP + pips] = pips;
    }
    job->layout = layout_for(largest);
    StateCounts states = counts_new(&job->layout, job->count->control);
    counts_add_one(&states, state.at);
    return states;
}

/* Each choice of n and a tree stands for a whole number of sequences, so a part divides too. */
static void add_up(BestSum *job, const StateCounts *states, const Multigraph *graph) {
    mpz_set_ui(job->ways, 0);
    for (int32_t row = 0; row < counts_size(states); row++) {
        BestState state;
        mpz_t view;
        mpz_add(job->ways, job->ways, counts_row(states, row, state.at, view));
    }
    for (int32_t a = 0; a < PIPS; a++) {
        for (int32_t b = a + 1; b < PIPS; b++) {
            mpz_fac_ui(job->scaled, (unsigned long)graph->of[a][b]);
            assert(mpz_divisible_p(job->ways, job->scaled));
            mpz_divexact(job->ways, job->ways, job->scaled);
        }
    }
    sequences_add(job->count, job->ways);
}

static bool count_for_root(SequenceCount *count, int32_t root, double begun, double share) {
    const Multigraph graph =
        multigraph_within(&count->graph, multigraph_reach(&count->graph, root));
    BestSum job = {.count = count, .root = root, .later = graph};
    mpz_inits(job.scaled, job.ways, job.tree_ways, NULL);
    StateCounts states = begin_states(&job);
    count->divided = false;
    for (PipSet unsettled = only(PIPS) - 1; unsettled != 0;) {
        const int32_t near = next_to_settle(&job, unsettled);
        for (int32_t far = 0; far < PIPS; far++)
            if (far != near && job.later.of[near][far] > 0)
                take_sort(&job, (Stone){near, far}, &states);
        take_sort(&job, (Stone){near, near}, &states);
        unsettled ^= only(near);
        if (!states.stopped)
            sequences_report(count, begun + share * (PIPS - set_size(unsettled)) / PIPS);
    }
    if (!states.stopped)
        add_up(&job, &states, &graph);
    counts_free(&states);
    mpz_clears(job.scaled, job.ways, job.tree_ways, NULL);
    return !states.stopped;
}

bool count_by_best_theorem(SequenceCount *count) {
    if (count->start != NO_PIPS)
        return count_for_root(count, count->start, 0, 1);
    for (int32_t root = 0; root < PIPS; root++)
        if (!count_for_root(count, root, (double)root / PIPS, 1.0 / PIPS))
            return false;
    return true;
}
