/* Dynamic programming over the multiset of stones left. Chains without doubles that leave the same
 * stones, show the same open end and have visited each number of pips as often go on in the same
 * ways, so they are counted together. Copies beyond what the chain still has room for are not told
 * apart. */
#include "kinds/dominoes/count/sequences.h"

#include "core/numbers.h"

/* A state has a field for each sort: the copies left, or for a double the visits to its pips. */
enum { OPEN_END = SORTS, DOUBLES_LAID };

typedef struct {
    SequenceCount *count;
    int32_t largest[MOST_FIELDS];
    int32_t sorts[PIPS][PIPS];
    int32_t doubles[PIPS]; /* no more than the chain has room for */
    int32_t all_doubles;
    int32_t laid;
} MultisetDp;

/* Adds the state, with its open end moved to these pips. */
static void add_visit(const MultisetDp *job, CountingDp *chains, int32_t *state, int32_t pips) {
    int32_t *visits = &state[job->sorts[pips][pips]];
    state[OPEN_END] = pips;
    *visits += job->doubles[pips] > 0;
    counting_add(chains, state, chains->ways);
    *visits -= job->doubles[pips] > 0;
}

static void lay_each_stone(const MultisetDp *job, CountingDp *chains) {
    int32_t *state = chains->state;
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
        add_visit(job, chains, state, far);
        state[job->sorts[near][far]] = smaller(copies[far], room);
    }
}

/* Lays the doubles of one number of pips, whose visits can then be forgotten. `later` is how many
 * doubles are still to be decided. */
static void lay_doubles(const MultisetDp *job, CountingDp *chains, int32_t pips, int32_t later) {
    int32_t *state = chains->state;
    mpz_t ways;
    mpz_init(ways);
    for (counting_advance(chains); counting_take(chains);) {
        const int32_t visits = state[job->sorts[pips][pips]];
        const int32_t length = job->laid + state[DOUBLES_LAID];
        const int32_t most =
            visits > 0 ? smaller(job->doubles[pips], job->count->most - length) : 0;
        state[job->sorts[pips][pips]] = 0;
        for (int32_t n = larger(0, job->count->fewest - length - later);
             n <= most && !chains->stopped; n++) {
            state[DOUBLES_LAID] = length - job->laid + n;
            ways_to_share(ways, n, visits);
            mpz_mul(ways, ways, chains->ways);
            counting_add(chains, state, ways);
        }
    }
    mpz_clear(ways);
}

/* Counts the solutions that these chains become once doubles are put in. */
static void add_with_doubles(const MultisetDp *job, CountingDp *chains) {
    for (int32_t pips = 0, later = job->all_doubles; pips < PIPS; pips++) {
        later -= job->doubles[pips];
        if (job->doubles[pips] > 0)
            lay_doubles(job, chains, pips, later);
    }
    for (counting_advance(chains); counting_take(chains);)
        sequences_add(job->count, chains->ways);
}

static void lengthen(const MultisetDp *job, CountingDp *chains) {
    const SequenceCount *count = job->count;
    CountingDp by_visits = counting_new(job->largest, count->control);
    while (!by_visits.stopped && counting_take(chains)) {
        if (job->laid + job->all_doubles >= count->fewest) {
            int32_t visits[MOST_FIELDS] = {0};
            for (int32_t pips = 0; pips < PIPS; pips++)
                visits[job->sorts[pips][pips]] = chains->state[job->sorts[pips][pips]];
            counting_add(&by_visits, visits, chains->ways);
        }
        if (job->laid < count->most)
            lay_each_stone(job, chains);
    }
    add_with_doubles(job, &by_visits);
    chains->stopped |= !counting_end(&by_visits);
}

bool count_by_multiset_dp(SequenceCount *count) {
    MultisetDp job = {.count = count, .largest[OPEN_END] = PIPS - 1};
    int32_t state[MOST_FIELDS] = {0};
    for (int32_t sort = 0; sort < SORTS; sort++) {
        const Stone stone = stone_of_sort(sort);
        const int32_t copies = smaller(multigraph_copies(&count->graph, stone), count->most);
        job.sorts[stone.near][stone.far] = job.sorts[stone.far][stone.near] = sort;
        if (stone.near != stone.far) {
            state[sort] = job.largest[sort] = copies;
        } else if (copies > 0) {
            job.doubles[stone.near] = copies;
            job.all_doubles += copies;
            job.largest[sort] = smaller(count->graph.halves[stone.near], count->most) / 2 + 1;
        }
    }
    job.largest[DOUBLES_LAID] = job.all_doubles;
    CountingDp chains = counting_new(job.largest, count->control);
    for (int32_t pips = 0; pips < PIPS; pips++)
        if (pips_fit(count->start, pips))
            add_visit(&job, &chains, state, pips);
    for (; sequences_advance(count, &chains); job.laid++) {
        lengthen(&job, &chains);
        sequences_report(count, (double)job.laid / count->most);
    }
    return counting_end(&chains);
}
