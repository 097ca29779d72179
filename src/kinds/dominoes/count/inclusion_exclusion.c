/* Inclusion-exclusion. Count the sequences as if no sort could run out; take away those that
 * use too many of one sort, add back those that use too many of two, and so on. A short chain can
 * overdraw only a few plentiful sorts at once, so there are few terms. */
#include "kinds/dominoes/count/sequences.h"

/* A state has a field for each sort: how many more of it must be laid to overdraw it. */
enum { OPEN_END = SORTS };

typedef struct {
    SequenceCount *count;
    int32_t owed[MOST_FIELDS]; /* at the start of the term being counted */
    mpz_t sum;
} InclusionExclusion;

static void lengthen(InclusionExclusion *job, CountingDp *chains, int32_t laid, bool subtract) {
    const SequenceCount *count = job->count;
    int32_t *state = chains->state;
    int32_t owed = 0;
    for (int32_t sort = 0; sort < SORTS; sort++)
        owed += state[sort];
    if (owed == 0 && laid >= count->fewest)
        (subtract ? mpz_sub : mpz_add)(job->sum, job->sum, chains->ways);
    for (Stone stone = {state[OPEN_END], 0}; stone.far < PIPS; stone.far++) {
        int32_t *debt = &state[stone_sort(stone)];
        const int32_t paid = *debt > 0;
        if (multigraph_copies(&count->graph, stone) == 0 || laid + owed - paid >= count->most)
            continue;
        state[OPEN_END] = stone.far;
        *debt -= paid;
        counting_add(chains, state, chains->ways);
        *debt += paid;
    }
}

static bool add_term(InclusionExclusion *job, bool subtract) {
    job->owed[OPEN_END] = PIPS - 1;
    CountingDp chains = counting_new(job->owed, job->count->control);
    for (int32_t pips = 0; pips < PIPS; pips++) {
        job->owed[OPEN_END] = pips;
        if (pips_fit(job->count->start, pips))
            counting_add(&chains, job->owed, chains.ways);
    }
    for (int32_t laid = 0; counting_advance(&chains); laid++)
        while (counting_take(&chains))
            lengthen(job, &chains, laid, subtract);
    return counting_end(&chains);
}

/* How many copies overdraw the sort; one that the puzzle lacks is never laid at all. */
static int32_t overdraft(const Multigraph *graph, int32_t sort) {
    const int32_t copies = multigraph_copies(graph, stone_of_sort(sort));
    return copies > 0 ? copies + 1 : INT32_MAX;
}

/* The term for the sorts chosen so far, and those that overdraw later sorts as well. */
static bool add_terms(InclusionExclusion *job, int32_t first, int32_t room, bool subtract) {
    bool going = add_term(job, subtract);
    for (int32_t sort = first; going && sort < SORTS; sort++) {
        if (first == 0)
            sequences_report(job->count, (double)sort / SORTS);
        job->owed[sort] = overdraft(&job->count->graph, sort);
        if (job->owed[sort] <= room)
            going = add_terms(job, sort + 1, room - job->owed[sort], !subtract);
        job->owed[sort] = 0;
    }
    return going;
}

bool count_by_inclusion_exclusion(SequenceCount *count) {
    InclusionExclusion job = {.count = count};
    mpz_init(job.sum);
    const bool finished = add_terms(&job, 0, count->most, false);
    if (finished)
        sequences_add(count, job.sum);
    mpz_clear(job.sum);
    return finished;
}

double inclusion_exclusion_states(const Multigraph *graph, int32_t first, int32_t room,
                                  double limit) {
    double states = PIPS * (room + 1.0);
    for (int32_t sort = first; sort < SORTS && states <= limit; sort++) {
        const int32_t owed = overdraft(graph, sort);
        if (owed <= room)
            states += (owed + 1) *
                      inclusion_exclusion_states(graph, sort + 1, room - owed, limit / (owed + 1));
    }
    return states;
}
