#include "solve/frontier/layer.h"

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

bool layer_start(const Course *course, Layer *layer) {
    const Word start[MOST_STATE_WORDS + 1] = {0};
    const int32_t place = number_place(course);
    layer->shard_count = layer->limbs = 1;
    layer->mass = layer->share = 1;
    if (!states_reset(&layer->shards[0], place, place + 1, 1))
        return false;
    Word *entry = states_find_or_add(&layer->shards[0], start, hash_key(start, place));
    if (entry != NULL)
        entry[place] = !course->question.examples;
    return entry != NULL;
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
