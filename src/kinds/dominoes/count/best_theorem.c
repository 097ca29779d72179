/* Counts the sequences that end on given pips, the root; read backwards, they begin there. If
 * n(i,j) stones lie with i before j, the BEST theorem (see euler_trails.c) gives as many sequences
 * as
 *
 *     trees * product of (exits(i) - 1)! / product of n(i,j)!
 *
 * with exits(root)! for the root. This sums that over every n and every tree, one sort at a time,
 * and settles each number of pips as soon as its sorts are done. To stay in integers a sort of m
 * copies is weighted by m! as well, which is divided out at the end. */
#include "kinds/dominoes/count/sequences.h"

#include "core/numbers.h"

#include <string.h>

/* A state's fields. For each unsettled number of pips: its exits and entries so far, and the pips
 * at the top of its tree, which are its own while it has no last exit. */
enum { EXITS = 0, ENTRIES = PIPS, TOP = 2 * PIPS, LAID = 3 * PIPS, HAS_START };

typedef struct {
    SequenceCount *count;
    int32_t root;
    Multigraph later;     /* the sorts after the one being decided */
    int32_t halves[PIPS]; /* of those, doubles aside */
    CountingDp dp;
    mpz_t scaled;
    mpz_t ways;
    mpz_t tree_ways;
} BestSum;

/* A trail has even degree at all pips but its two ends. A stone left out changes the parity of two
 * at most, so half as many stones as there are other odd pips cannot be laid. */
static bool is_viable(const BestSum *job, const int32_t *state) {
    int32_t odd = state[HAS_START] - 1;
    for (int32_t pips = 0; pips < PIPS; pips++)
        odd += (state[EXITS + pips] + state[ENTRIES + pips] + job->halves[pips] +
                (pips == job->root)) %
               2;
    return state[LAID] + job->later.total - larger(0, odd) / 2 >= job->count->fewest;
}

/* Makes one of the `choices` stones that lead from `from` to `to` the last exit of `from`. */
static void add_with_last_exit(BestSum *job, int32_t *state, int32_t from, int32_t to,
                               int32_t choices) {
    const int32_t *tops = &job->dp.state[TOP];
    if (choices == 0 || from == job->root || tops[from] != from || tops[to] == from)
        return;
    for (int32_t pips = 0; pips < PIPS; pips++)
        state[TOP + pips] = tops[pips] == from ? tops[to] : tops[pips];
    mpz_mul_ui(job->tree_ways, job->ways, (unsigned long)choices);
    counting_add(&job->dp, state, job->tree_ways);
}

/* Of exits over entries. The root has one exit more, where the sequence ends. */
static int32_t surplus(const BestSum *job, int32_t pips) {
    return job->dp.state[EXITS + pips] - job->dp.state[ENTRIES + pips] + (pips == job->root);
}

/* Lays `used` copies of a-b, as many each way round as later stones could still make up for: in
 * the end every surplus is 0, or 1 at the start. */
static void choose_directions(BestSum *job, int32_t a, int32_t b, int32_t used) {
    const int32_t low =
        larger(-job->halves[a] - surplus(job, a), surplus(job, b) - job->halves[b] - 1);
    const int32_t high =
        smaller(job->halves[a] + 1 - surplus(job, a), surplus(job, b) + job->halves[b]);
    for (int32_t onward = larger(0, (used + low + 1) / 2);
         onward <= used && 2 * onward - used <= high && !job->dp.stopped; onward++) {
        int32_t state[MOST_FIELDS];
        memcpy(state, job->dp.state, sizeof state);
        state[EXITS + a] += onward;
        state[ENTRIES + b] += onward;
        state[EXITS + b] += used - onward;
        state[ENTRIES + a] += used - onward;
        state[LAID] += used;
        if (!is_viable(job, state))
            return;
        mpz_bin_uiui(job->ways, (unsigned long)used, (unsigned long)onward);
        mpz_mul(job->ways, job->ways, job->scaled);
        if (job->halves[a] > 0 || state[TOP + a] != a || state[EXITS + a] == 0 || a == job->root)
            counting_add(&job->dp, state, job->ways);
        add_with_last_exit(job, state, a, b, onward);
        add_with_last_exit(job, state, b, a, used - onward);
    }
}

static int32_t fewest_to_lay(const BestSum *job) {
    return larger(0, job->count->fewest - job->dp.state[LAID] - job->later.total);
}

static void decide_sort(BestSum *job, int32_t a, int32_t b, int32_t copies) {
    mpz_set(job->scaled, job->dp.ways);
    for (int32_t used = copies; used >= fewest_to_lay(job); used--) {
        if (job->dp.state[LAID] + used <= job->count->most)
            choose_directions(job, a, b, used);
        mpz_mul_ui(job->scaled, job->scaled, (unsigned long)used);
    }
}

/* Orders the exits of some pips, lays their doubles, and forgets them. */
static void settle(BestSum *job, int32_t pips, int32_t copies) {
    int32_t *state = job->dp.state;
    const bool is_root = pips == job->root;
    const int32_t visits = state[EXITS + pips] + is_root;
    const int32_t starts = surplus(job, pips);
    if (starts < 0 || starts + state[HAS_START] > 1 ||
        (!is_root && visits > 0 && state[TOP + pips] == pips))
        return;
    state[EXITS + pips] = state[ENTRIES + pips] = 0;
    state[TOP + pips] = job->root;
    state[HAS_START] += starts;
    mpz_fac_ui(job->scaled, (unsigned long)larger(0, visits - 1));
    mpz_mul(job->scaled, job->scaled, job->dp.ways);
    const int32_t laid = state[LAID];
    for (int32_t doubles = fewest_to_lay(job); doubles <= smaller(copies, job->count->most - laid);
         doubles++) {
        state[LAID] = laid + doubles;
        ways_to_share(job->ways, doubles, visits);
        mpz_mul(job->ways, job->ways, job->scaled);
        if (is_viable(job, state))
            counting_add(&job->dp, state, job->ways);
    }
}

static void take_sort(BestSum *job, int32_t a, int32_t b) {
    const int32_t copies = job->later.of[a][b];
    multigraph_add(&job->later, (Stone){a, b}, -copies);
    for (int32_t pips = 0; pips < PIPS; pips++)
        job->halves[pips] = job->later.halves[pips] - 2 * job->later.of[pips][pips];
    for (sequences_advance(job->count, &job->dp); counting_take(&job->dp);) {
        if (a == b)
            settle(job, a, copies);
        else
            decide_sort(job, a, b, copies);
    }
}

/* Pips that few sorts show keep the states few. The root comes last. */
static int32_t next_to_settle(const BestSum *job, PipSet unsettled) {
    int32_t best = job->root;
    int32_t fewest = PIPS + 1;
    for (int32_t pips = 0; pips < PIPS; pips++) {
        const int32_t sorts = count_bits(job->later.matches[pips] & ~bit(pips));
        if (has_bit(unsettled, pips) && pips != job->root && sorts < fewest) {
            best = pips;
            fewest = sorts;
        }
    }
    return best;
}

static void begin_states(BestSum *job) {
    int32_t largest[MOST_FIELDS] = {[LAID] = job->count->most, [HAS_START] = 1};
    int32_t state[MOST_FIELDS] = {0};
    for (int32_t pips = 0; pips < PIPS; pips++) {
        largest[EXITS + pips] = largest[ENTRIES + pips] = job->later.halves[pips];
        largest[TOP + pips] = PIPS - 1;
        state[TOP + pips] = pips;
    }
    job->dp = counting_new(largest, job->count->control);
    counting_add(&job->dp, state, job->dp.ways);
}

/* Each choice of n and a tree stands for a whole number of sequences, so a part divides too. */
static void add_up(BestSum *job, const Multigraph *graph) {
    mpz_set_ui(job->ways, 0);
    for (counting_advance(&job->dp); counting_take(&job->dp);)
        mpz_add(job->ways, job->ways, job->dp.ways);
    for (int32_t a = 0; a < PIPS && mpz_sgn(job->ways) > 0; a++) {
        for (int32_t b = a + 1; b < PIPS; b++) {
            mpz_fac_ui(job->scaled, (unsigned long)graph->of[a][b]);
            assert(mpz_divisible_p(job->ways, job->scaled));
            mpz_divexact(job->ways, job->ways, job->scaled);
        }
    }
    sequences_add(job->count, job->ways);
}

static bool count_for_root(SequenceCount *count, int32_t root) {
    const Multigraph graph = multigraph_component(count->graph, root);
    BestSum job = {.count = count, .root = root, .later = graph};
    mpz_inits(job.scaled, job.ways, job.tree_ways, NULL);
    begin_states(&job);
    count->divided = false;
    for (PipSet unsettled = ALL_PIPS; unsettled != 0 && !job.dp.stopped;) {
        const double done = 1 - (double)count_bits(unsettled) / PIPS;
        sequences_report(count, count->start == NO_PIPS ? (root + done) / PIPS : done);
        const int32_t near = next_to_settle(&job, unsettled);
        for (int32_t far = 0; far < PIPS; far++)
            if (far != near && job.later.of[near][far] > 0)
                take_sort(&job, near, far);
        take_sort(&job, near, near);
        unsettled ^= bit(near);
    }
    add_up(&job, &graph);
    mpz_clears(job.scaled, job.ways, job.tree_ways, NULL);
    return counting_end(&job.dp);
}

bool count_by_best_theorem(SequenceCount *count) {
    for (int32_t root = 0; root < PIPS; root++)
        if (pips_fit(count->start, root) && !count_for_root(count, root))
            return false;
    return true;
}
