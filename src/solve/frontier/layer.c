#include "solve/frontier/layer.h"

#include <assert.h>

DpLayer layer_new(Control *control) {
    DpLayer layer = {0};
    for (int32_t i = 0; i < MOST_SHARDS; i++)
        layer.shards[i].control = control;
    return layer;
}

void layer_free(DpLayer *layer) {
    for (int32_t i = 0; i < MOST_SHARDS; i++)
        states_free(&layer->shards[i]);
}

size_t layer_size(const DpLayer *layer) {
    size_t size = 0;
    for (int32_t i = 0; i < layer->shard_count; i++)
        size += layer->shards[i].count;
    return size;
}

bool layer_start(const DpProblem *problem, DpLayer *layer) {
    const Word start[MOST_STATE_WORDS + 1] = {0};
    const int32_t place = number_place(problem);
    layer->shard_count = layer->limbs = 1;
    layer->mass = layer->share = 1;
    if (!states_reset(&layer->shards[0], place, place + 1, 1))
        return false;
    Word *entry = states_find_or_add(&layer->shards[0], start, hash_key(start, place));
    if (entry != NULL)
        entry[place] = !problem->query.witnesses;
    return entry != NULL;
}

bool layer_halve(DpLayer *layer, DpLayer *later) {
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

void layer_collect(const DpProblem *problem, const DpLayer *layer, Histogram *histogram) {
    mpz_t amount;
    mpz_init(amount);
    for (int32_t shard = 0; shard < layer->shard_count; shard++) {
        for (size_t i = 0; i < layer->shards[shard].count; i++) {
            const Word *entry = states_entry(&layer->shards[shard], i);
            assert(keys_equal(entry, (const Word[MOST_STATE_WORDS]){0}, problem->automaton->words));
            mpz_import(amount, (size_t)layer->limbs, -1, sizeof(Word), 0, 0,
                       entry + number_place(problem));
            if (problem->query.witnesses)
                mpz_setbit(amount, (mp_bitcnt_t)layer->step);
            histogram_add_big(histogram, (int32_t)entry[problem->automaton->words], amount);
        }
    }
    mpz_clear(amount);
}
