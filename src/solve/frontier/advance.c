/* Each thread makes successors and keeps those of its own shard, so
 * there are no locks. Where that would repeat much work, a first pass notes whose they are. */
#include "solve/frontier/layer.h"

#include "core/memory.h"
#include "core/numbers.h"
#include "solve/budget.h"
#include "solve/parallel.h"

_Static_assert(sizeof(mp_limb_t) == sizeof(Word), "an entry's words serve as GMP's limbs");

/* Successors are made a batch at a time, so that their slots are in the cache when needed. */
enum { BATCH = 32, STATES_PER_THREAD = 1 << 13 };
enum { NO_OWNER = UINT8_MAX };

typedef struct {
    Word key[MOST_STATE_WORDS + 1]; /* the state and its pieces */
    uint64_t hash;
    const mp_limb_t *number;
    uint32_t ways;
    bool choice;
} Successor;

typedef struct {
    const DpProblem *problem;
    const DpLayer *layer;
    DpLayer *next;
    int32_t key_words;
    int32_t number_at;
    uint8_t *owners; /* by entry and choice: the successor's shard; or NULL */
    double masses[MOST_SHARDS];
    atomic_bool failed;
} LayerStep;

static inline bool make_successor(const LayerStep *advance, const Word *entry, bool choice,
                                  Successor *successor) {
    const Automaton *automaton = advance->problem->automaton;
    const Goal goal = advance->problem->query.goal;
    for (int32_t i = 0; i <= automaton->words; i++)
        successor->key[i] = entry[i];
    const Transition transition =
        automaton->advance(automaton->rules, advance->layer->step, choice, successor->key);
    const Word pieces = successor->key[automaton->words] += (Word)transition.pieces;
    if (transition.ways == 0 || (goal.kind == GOAL_EXACT && (int32_t)pieces > goal.pieces))
        return false;
    successor->hash = hash_key(successor->key, advance->key_words);
    successor->number = (const mp_limb_t *)entry + advance->number_at;
    successor->ways = transition.ways;
    successor->choice = choice;
    return true;
}

static inline void set_number(const LayerStep *advance, const Successor *from, mp_limb_t *number) {
    const int32_t limbs = advance->layer->limbs;
    const int32_t step = advance->layer->step;
    number[advance->next->limbs - 1] = 0;
    for (int32_t i = 0; i < limbs; i++)
        number[i] = from->number[i];
    if (advance->problem->query.witnesses)
        number[step / WORD_BITS] |= (mp_limb_t)from->choice << step % WORD_BITS;
    else if (from->ways > 1)
        mpn_mul_1(number, number, advance->next->limbs, from->ways);
}

/* Compares witnesses as numbers; the latest choice is the highest bit. */
static bool comes_first(const LayerStep *advance, const Successor *from, const mp_limb_t *number) {
    const int32_t step = advance->layer->step;
    const bool other_choice = number[step / WORD_BITS] >> step % WORD_BITS;
    if (from->choice != other_choice)
        return other_choice;
    for (int32_t i = advance->layer->limbs - 1; i >= 0; i--) {
        const mp_limb_t latest = i == step / WORD_BITS ? (mp_limb_t)1 << step % WORD_BITS : 0;
        if (from->number[i] != (number[i] & ~latest))
            return from->number[i] < (number[i] & ~latest);
    }
    return false;
}

static inline void merge_number(const LayerStep *advance, const Successor *from,
                                mp_limb_t *number) {
    const int32_t limbs = advance->layer->limbs;
    if (advance->problem->query.witnesses) {
        if (comes_first(advance, from, number))
            set_number(advance, from, number);
    } else if (advance->next->limbs == 1) {
        number[0] += from->number[0] * from->ways;
    } else {
        const mp_limb_t carry = from->ways == 1
                                    ? mpn_add_n(number, number, from->number, limbs)
                                    : mpn_addmul_1(number, from->number, limbs, from->ways);
        number[advance->next->limbs - 1] += carry;
    }
}

static inline bool insert(const LayerStep *advance, const Successor *successor, StateTable *table) {
    const Goal goal = advance->problem->query.goal;
    const int32_t words = advance->problem->automaton->words;
    const size_t count = table->count;
    Word *entry = states_find_or_add(table, successor->key, successor->hash);
    if (entry == NULL)
        return false;
    mp_limb_t *number = (mp_limb_t *)entry + advance->number_at;
    const Word pieces = successor->key[words];
    if (table->count > count || goal_prefers(goal, (int32_t)pieces, (int32_t)entry[words])) {
        entry[words] = pieces;
        set_number(advance, successor, number);
    } else if (!goal_optimises(goal) || pieces == entry[words]) {
        merge_number(advance, successor, number);
    }
    return true;
}

/* A successor costs about a tick. */
static bool must_stop(LayerStep *advance, Budget *budget, size_t index) {
    if ((index + 1) % TICKS_BETWEEN_POLLS != 0)
        return false;
    if (!budget_spend(budget, TICKS_BETWEEN_POLLS))
        advance->failed = true;
    return advance->failed;
}

static inline uint8_t owner_of(const LayerStep *advance, const Successor *successor) {
    return (uint8_t)((successor->hash >> 32) * (uint64_t)advance->next->shard_count >> 32);
}

static void note_owners(void *context, int32_t worker) {
    LayerStep *advance = context;
    const size_t shards = (size_t)advance->next->shard_count;
    uint8_t *owners = advance->owners;
    Budget budget = budget_of(advance->problem->control, UNLIMITED_TICKS);
    for (int32_t part = 0; part < advance->layer->shard_count; part++) {
        const StateTable *source = &advance->layer->shards[part];
        const size_t end = 2 * source->count * (size_t)(worker + 1) / shards;
        for (size_t i = 2 * source->count * (size_t)worker / shards; i < end; i++) {
            Successor successor;
            if (must_stop(advance, &budget, i))
                return;
            owners[i] = make_successor(advance, states_entry(source, i / 2), i % 2, &successor)
                            ? owner_of(advance, &successor)
                            : NO_OWNER;
        }
        owners += 2 * source->count;
    }
}

/* One thread's work. It has a copy of the table's header, which would otherwise share a cache line
 * with its neighbour's. */
typedef struct {
    StateTable table;
    double mass;
    int32_t waiting;
    Successor batch[BATCH];
} ShardFiller;

static bool insert_batch(const LayerStep *advance, ShardFiller *filler) {
    double mass = 0;
    for (int32_t i = 0; i < filler->waiting; i++) {
        const Successor *successor = &filler->batch[i];
        if (!insert(advance, successor, &filler->table))
            return false;
        mass += ((double)successor->number[advance->layer->limbs - 1] + 1) * successor->ways;
    }
    filler->mass += mass;
    filler->waiting = 0;
    return true;
}

static bool fill_table(LayerStep *advance, int32_t shard, ShardFiller *filler) {
    size_t first = 0;
    Budget budget = budget_of(advance->problem->control, UNLIMITED_TICKS);
    for (int32_t part = 0; part < advance->layer->shard_count; part++) {
        const StateTable *source = &advance->layer->shards[part];
        for (size_t i = 0; i < 2 * source->count; i++) {
            Successor *successor = &filler->batch[filler->waiting];
            if (must_stop(advance, &budget, i))
                return false;
            if ((advance->owners != NULL && advance->owners[first + i] != shard) ||
                !make_successor(advance, states_entry(source, i / 2), i % 2, successor) ||
                owner_of(advance, successor) != shard)
                continue;
            __builtin_prefetch(&filler->table.slots[successor->hash & filler->table.mask]);
            if (++filler->waiting == BATCH && !insert_batch(advance, filler))
                return false;
        }
        first += 2 * source->count;
    }
    return insert_batch(advance, filler);
}

static void fill_shard(void *context, int32_t shard) {
    LayerStep *advance = context;
    ShardFiller filler; /* too large to zero for every small layer */
    filler.table = advance->next->shards[shard];
    filler.mass = 0;
    filler.waiting = 0;
    const size_t most = 2 * layer_size(advance->layer) / (size_t)advance->next->shard_count;
    const int32_t entry_words = advance->number_at + advance->next->limbs;
    if (advance->failed || !states_reset(&filler.table, advance->key_words, entry_words, most) ||
        !fill_table(advance, shard, &filler))
        advance->failed = true;
    advance->next->shards[shard] = filler.table;
    advance->masses[shard] = filler.mass;
}

static void fill_shards(LayerStep *advance) {
    Control *control = advance->problem->control;
    const size_t size = layer_size(advance->layer);
    const int32_t shards =
        smaller((int32_t)(size / STATES_PER_THREAD), smaller(control->threads, MOST_SHARDS));
    advance->next->shard_count = larger(shards, 1);
    const bool notes = shards > 2 && control_reserve(control, 2 * size);
    if (notes) {
        advance->owners = NEW(uint8_t, 2 * size);
        run_parallel(shards, note_owners, advance);
    }
    run_parallel(advance->next->shard_count, fill_shard, advance);
    free(advance->owners);
    control_release(control, notes ? 2 * size : 0);
}

/* No count exceeds the sum of all, which a step multiplies by twice `most_ways` at most. So while
 * that product fits in the highest limb, nothing overflows. */
static bool needs_another_limb(const DpProblem *problem, const DpLayer *layer) {
    if (problem->query.witnesses)
        return layer->step / WORD_BITS >= layer->limbs;
    return layer->mass * 2 * problem->automaton->most_ways >= 0x1p63;
}

bool layer_advance(const DpProblem *problem, const DpLayer *layer, DpLayer *next) {
    const bool widens = needs_another_limb(problem, layer);
    next->step = layer->step + 1;
    next->limbs = layer->limbs + widens;
    next->share = layer->share;
    /* An exact goal needs every size apart, so there the pieces belong to the key. */
    LayerStep advance = {.problem = problem,
                         .layer = layer,
                         .next = next,
                         .key_words =
                             problem->automaton->words + (problem->query.goal.kind == GOAL_EXACT),
                         .number_at = number_place(problem)};
    fill_shards(&advance);
    next->mass = 0;
    for (int32_t i = 0; i < next->shard_count; i++)
        next->mass += widens ? advance.masses[i] * 0x1p-64 : advance.masses[i];
    return !advance.failed;
}
