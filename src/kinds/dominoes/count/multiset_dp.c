/* Dynamic programming over the multiset of stones left. Chains without doubles that leave the same
 * stones, show the same open end and have visited each number of pips as often go on in the same
 * ways, so they are counted together. Copies beyond what the chain still has room for are not told
 * apart. */
#include "kinds/dominoes/count/methods.h"

#include "core/numbers.h"

/* A state has a field for each sort: the copies left, or for a double the visits to its pips. */
enum { OPEN_END = SORTS, DOUBLES_LAID };

typedef struct {
    SequenceCount *count;
    KeyLayout layout;
    int32_t sorts[PIPS][PIPS];
    int32_t doubles[PIPS]; /* no more than the chain has room for */
    int32_t all_doubles;
    int32_t laid;
} MultisetDp;

static void visit(const MultisetDp *job, int32_t state[MOST_FIELDS], int32_t pips, int32_t times) {
    state[OPEN_END] = pips;
    state[job->sorts[pips][pips]] += job->doubles[pips] > 0 ? times : 0;
}

static void lay_each_stone(const MultisetDp *job, int32_t state[MOST_FIELDS], mpz_srcptr ways,
                           StateCounts *next) {
    const int32_t near = state[OPEN_END];
    const int32_t room = job->count->most - job->laid - 1;
    int32_t copies[PIPS];
    for (int32_t far = 0; far < PIPS; far++)
        copies[far] = far == near ? 0 : state[job->sorts[near][far]];
    for (int32_t a = 0; a < PIPS; a++)
        for (int32_t b = a + 1; b < PIPS; b++)
            state[job->sorts[a][b]] = smaller(state[job->sorts[a][b]], room);
    for (int32_t far = 0; far < PIPS; far++) {
        if (copies[far] == 0)
            continue;
        state[job->sorts[near][far]] = copies[far] - 1;
        visit(job, state, far, 1);
        counts_add(next, state, ways);
        visit(job, state, far, -1);
        state[job->sorts[near][far]] = smaller(copies[far], room);
    }
}

/* Lays the doubles of one number of pips, whose visits can then be forgotten. `later` is how many
 * doubles are still to be decided. */
static StateCounts lay_doubles(const MultisetDp *job, const StateCounts *chains, int32_t pips,
                               int32_t later) {
    const SequenceCount *count = job->count;
    StateCounts next = counts_new(&job->layout, count->control);
    next.stopped |= chains->stopped;
    mpz_t ways;
    mpz_init(ways);
    for (int32_t row = 0; row < counts_size(chains) && !next.stopped; row++) {
        int32_t state[MOST_FIELDS];
        mpz_t view;
        mpz_srcptr before = counts_row(chains, row, state, view);
        const int32_t visits = state[job->sorts[pips][pips]];
        const int32_t length = job->laid + state[DOUBLES_LAID];
        const int32_t most = visits > 0 ? smaller(job->doubles[pips], count->most - length) : 0;
        state[job->sorts[pips][pips]] = 0;
        for (int32_t n = larger(0, count->fewest - length - later); n <= most && !next.stopped;
             n++) {
            state[DOUBLES_LAID] = length - job->laid + n;
            ways_to_share(ways, n, visits);
            mpz_mul(ways, ways, before);
            counts_add(&next, state, ways);
        }
    }
    mpz_clear(ways);
    return next;
}

/* Counts the solutions that these chains become once doubles are put in. Frees the chains. */
static bool add_with_doubles(const MultisetDp *job, StateCounts chains) {
    int32_t later = job->all_doubles;
    for (int32_t pips = 0; pips < PIPS; pips++) {
        if (job->doubles[pips] == 0)
            continue;
        later -= job->doubles[pips];
        const StateCounts next = lay_doubles(job, &chains, pips, later);
        counts_free(&chains);
        chains = next;
    }
    for (int32_t row = 0; row < counts_size(&chains) && !chains.stopped; row++) {
        int32_t state[MOST_FIELDS];
        mpz_t view;
        sequences_add(job->count, counts_row(&chains, row, state, view));
    }
    counts_free(&chains);
    return !chains.stopped;
}

static StateCounts lengthen(const MultisetDp *job, const StateCounts *chains) {
    SequenceCount *count = job->count;
    StateCounts next = counts_new(&job->layout, count->control);
    StateCounts by_visits = counts_new(&job->layout, count->control);
    const Part share = sequences_share(count, chains);
    for (int32_t row = 0; row < counts_size(chains) && !next.stopped && !by_visits.stopped; row++) {
        if (!part_has_task(share, row))
            continue;
        int32_t state[MOST_FIELDS];
        mpz_t view;
        mpz_srcptr ways = counts_row(chains, row, state, view);
        if (job->laid + job->all_doubles >= count->fewest) {
            int32_t visits[MOST_FIELDS] = {0};
            for (int32_t pips = 0; pips < PIPS; pips++)
                visits[job->sorts[pips][pips]] = state[job->sorts[pips][pips]];
            counts_add(&by_visits, visits, ways);
        }
        if (job->laid < count->most)
            lay_each_stone(job, state, ways, &next);
    }
    next.stopped =
        !add_with_doubles(job, by_visits) || next.stopped || control_stopped(count->control);
    return next;
}

static StateCounts begin_chains(MultisetDp *job) {
    const SequenceCount *count = job->count;
    int32_t state[MOST_FIELDS] = {0};
    int32_t largest[MOST_FIELDS] = {[OPEN_END] = PIPS - 1};
    for (int32_t sort = 0; sort < SORTS; sort++) {
        const Stone stone = stone_of_sort(sort);
        const int32_t copies = smaller(multigraph_copies(&count->graph, stone), count->most);
        job->sorts[stone.near][stone.far] = job->sorts[stone.far][stone.near] = sort;
        if (stone.near != stone.far) {
            state[sort] = largest[sort] = copies;
        } else if (copies > 0) {
            job->doubles[stone.near] = copies;
            job->all_doubles += copies;
            largest[sort] =
                smaller(multigraph_halves(&count->graph, stone.near), count->most) / 2 + 1;
        }
    }
    largest[DOUBLES_LAID] = job->all_doubles;
    job->layout = layout_for(largest);
    StateCounts chains = counts_new(&job->layout, count->control);
    for (int32_t pips = 0; pips < PIPS; pips++) {
        visit(job, state, pips, 1);
        if (count->start == NO_PIPS || count->start == pips)
            counts_add_one(&chains, state);
        visit(job, state, pips, -1);
    }
    return chains;
}

bool count_by_multiset_dp(SequenceCount *count) {
    MultisetDp job = {.count = count};
    StateCounts chains = begin_chains(&job);
    for (; counts_size(&chains) > 0 && !chains.stopped; job.laid++) {
        const StateCounts next = lengthen(&job, &chains);
        counts_free(&chains);
        chains = next;
        sequences_report(count, (double)job.laid / count->most);
    }
    counts_free(&chains);
    return !chains.stopped;
}
