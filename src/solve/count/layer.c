#include "solve/count/layer.h"

#include "core/numbers.h"
#include "solve/parallel.h"

_Static_assert(sizeof(mp_limb_t) == sizeof(Word), "an entry's words serve as GMP's limbs");

/* Successors are made a batch at a time, so that their slots are in the cache when needed. */
enum { BATCH = 16, BATCHES_BETWEEN_CHECKS = 256, STATES_PER_THREAD = 1 << 13 };

typedef struct {
    Word key[MOST_STATE_WORDS + 1]; /* the state and its pieces */
    uint64_t hash;
    const mp_limb_t *number;
    uint32_t ways;
    bool choice;
} Successor;

typedef struct {
    const Course *course;
    const Layer *layer;
    Layer *next;
    int32_t key_words;
    int32_t number_at;
    double masses[MOST_SHARDS];
    atomic_bool failed;
} Advance;

Layer layer_new(Control *control) {
    Layer layer = {0};
    for (int32_t i = 0; i < MOST_SHARDS; i++)
        layer.shards[i].control = control;
    return layer;
}

void layer_free(Layer *layer) {
    for (int32_t i = 0; i < MOST_SHARDS; i++)
        states_free(&layer->shards[i]);
}

size_t layer_size(const Layer *layer) {
    size_t size = 0;
    for (int32_t i = 0; i < layer->shard_count; i++)
        size += layer->shards[i].count;
    return size;
}

/* An exact goal needs every size apart, so there the pieces belong to the key. */
static int32_t key_words(const Course *course) {
    return course->machine->words + (course->question.goal.kind == GOAL_EXACT);
}

static int32_t number_place(const Course *course) {
    return course->machine->words + (course->question.goal.kind != GOAL_ANY);
}

bool layer_start(const Course *course, Layer *layer) {
    const Word start[MOST_STATE_WORDS + 1] = {0};
    const int32_t place = number_place(course);
    layer->shard_count = layer->limbs = 1;
    layer->mass = layer->share = 1;
    if (!states_reset(&layer->shards[0], place, place + 1, 1))
        return false;
    Word *entry = states_find_or_add(&layer->shards[0], start, 0);
    if (entry != NULL)
        entry[place] = !course->question.examples;
    return entry != NULL;
}

static inline bool make_successor(const Advance *advance, const Word *entry, bool choice,
                                  Successor *successor) {
    const Machine *machine = advance->course->machine;
    const Goal goal = advance->course->question.goal;
    for (int32_t i = 0; i <= machine->words; i++)
        successor->key[i] = entry[i];
    const Gain gain =
        machine->advance(machine->rules, advance->layer->step, choice, successor->key);
    const Word pieces = successor->key[machine->words] += (Word)gain.pieces;
    if (gain.ways == 0 || (goal.kind == GOAL_EXACT && (int32_t)pieces > goal.pieces))
        return false;
    successor->hash = hash_key(successor->key, advance->key_words);
    successor->number = (const mp_limb_t *)entry + advance->number_at;
    successor->ways = gain.ways;
    successor->choice = choice;
    return true;
}

static inline void set_number(const Advance *advance, const Successor *from, mp_limb_t *number) {
    const int32_t limbs = advance->layer->limbs;
    const int32_t step = advance->layer->step;
    number[advance->next->limbs - 1] = 0;
    for (int32_t i = 0; i < limbs; i++)
        number[i] = from->number[i];
    if (advance->course->question.examples)
        number[step / WORD_BITS] |= (mp_limb_t)from->choice << step % WORD_BITS;
    else if (from->ways > 1)
        mpn_mul_1(number, number, advance->next->limbs, from->ways);
}

/* Compares examples as numbers; the latest choice is the highest bit. */
static bool comes_first(const Advance *advance, const Successor *from, const mp_limb_t *number) {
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

static inline void merge_number(const Advance *advance, const Successor *from, mp_limb_t *number) {
    const int32_t limbs = advance->layer->limbs;
    if (advance->course->question.examples) {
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

static inline bool insert(const Advance *advance, const Successor *successor, StateTable *table) {
    const Goal goal = advance->course->question.goal;
    const int32_t words = advance->course->machine->words;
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

static inline int32_t owner(const Advance *advance, uint64_t hash) {
    return (int32_t)((hash >> 32) * (uint64_t)advance->next->shard_count >> 32);
}

/* Adds the successors that belong to a shard, of up to BATCH entries. Returns their mass, or a
 * negative number if memory is short. */
static double advance_batch(const Advance *advance, const StateTable *source, size_t first,
                            int32_t shard, StateTable *table) {
    Successor successors[2 * BATCH];
    int32_t count = 0;
    for (size_t i = first; i < first + BATCH && i < source->count; i++) {
        for (int32_t choice = 0; choice < 2; choice++) {
            Successor *successor = &successors[count];
            if (make_successor(advance, states_entry(source, i), choice, successor) &&
                owner(advance, successor->hash) == shard) {
                __builtin_prefetch(&table->slots[successor->hash & table->mask]);
                count++;
            }
        }
    }
    double mass = 0;
    for (int32_t i = 0; i < count; i++) {
        if (!insert(advance, &successors[i], table))
            return -1;
        mass += ((double)successors[i].number[advance->layer->limbs - 1] + 1) * successors[i].ways;
    }
    return mass;
}

static bool fill_table(Advance *advance, int32_t shard, StateTable *table) {
    double total = 0;
    for (int32_t i = 0; i < advance->layer->shard_count; i++) {
        const StateTable *source = &advance->layer->shards[i];
        for (size_t batch = 0; batch * BATCH < source->count; batch++) {
            const double mass = advance_batch(advance, source, batch * BATCH, shard, table);
            const bool checks = (batch + 1) % BATCHES_BETWEEN_CHECKS == 0;
            if (mass < 0 || (checks && (advance->failed || control_stopped(table->control))))
                return false;
            total += mass;
        }
    }
    advance->masses[shard] = total;
    return true;
}

/* Works on a copy of the table's header, which would share a cache line with its neighbour's. */
static void fill_shard(void *context, int32_t shard) {
    Advance *advance = context;
    StateTable table = advance->next->shards[shard];
    const size_t most = 2 * layer_size(advance->layer) / (size_t)advance->next->shard_count;
    if (!states_reset(&table, advance->key_words, advance->number_at + advance->next->limbs,
                      most) ||
        !fill_table(advance, shard, &table))
        advance->failed = true;
    advance->next->shards[shard] = table;
}

static bool needs_another_limb(const Course *course, const Layer *layer) {
    if (course->question.examples)
        return layer->step / WORD_BITS >= layer->limbs;
    return layer->mass * 2 * course->machine->most_ways >= 0x1p63;
}

bool layer_advance(const Course *course, const Layer *layer, Layer *next) {
    const int32_t useful = (int32_t)(layer_size(layer) / STATES_PER_THREAD);
    const bool widens = needs_another_limb(course, layer);
    next->shard_count = clamp(useful, 1, smaller(course->control->threads, MOST_SHARDS));
    next->step = layer->step + 1;
    next->limbs = layer->limbs + widens;
    next->share = layer->share;
    Advance advance = {.course = course,
                       .layer = layer,
                       .next = next,
                       .key_words = key_words(course),
                       .number_at = number_place(course)};
    run_parallel(next->shard_count, fill_shard, &advance);
    next->mass = 0;
    for (int32_t i = 0; i < next->shard_count; i++)
        next->mass += widens ? advance.masses[i] * 0x1p-64 : advance.masses[i];
    return !advance.failed;
}

bool layer_halve(Layer *layer, Layer *later) {
    layer->share /= 2;
    *later = *layer;
    for (int32_t i = 0; i < MOST_SHARDS; i++)
        later->shards[i] = (StateTable){.control = layer->shards[i].control};
    for (int32_t i = layer->shard_count; i < MOST_SHARDS; i++)
        states_free(&layer->shards[i]);
    for (int32_t i = 0; i < layer->shard_count; i++)
        if (!states_halve(&layer->shards[i], &later->shards[i]))
            return false;
    return true;
}

void layer_collect(const Course *course, const Layer *layer, Census *census) {
    mpz_t amount;
    mpz_init(amount);
    for (int32_t shard = 0; shard < layer->shard_count; shard++) {
        for (size_t i = 0; i < layer->shards[shard].count; i++) {
            const Word *entry = states_entry(&layer->shards[shard], i);
            mpz_import(amount, (size_t)layer->limbs, -1, sizeof(Word), 0, 0,
                       entry + number_place(course));
            if (course->question.examples)
                mpz_setbit(amount, (mp_bitcnt_t)layer->step);
            census_add_big(census, (int32_t)entry[course->machine->words], amount);
        }
    }
    mpz_clear(amount);
}
