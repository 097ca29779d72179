#include "core/random.h"

#include "core/memory.h"

#define GOLDEN_GAMMA 0x9E3779B97F4A7C15U

Random random_seeded(uint64_t seed, uint64_t stream) {
    return (Random){scramble(scramble(seed + GOLDEN_GAMMA) + stream)};
}

uint64_t random_next(Random *random) {
    random->state += GOLDEN_GAMMA;
    return scramble(random->state);
}

int32_t random_below(Random *random, int32_t bound) {
    return (int32_t)((random_next(random) >> 32) * (uint64_t)bound >> 32);
}

void random_shuffle(Random *random, int32_t *items, int32_t count) {
    for (int32_t last = count - 1; last > 0; last--) {
        const int32_t chosen = random_below(random, last + 1);
        SWAP(items[chosen], items[last]);
    }
}

int32_t *shuffled_range(Random *random, int32_t count) {
    int32_t *numbers = NEW(int32_t, count);
    for (int32_t i = 0; i < count; i++)
        numbers[i] = i;
    random_shuffle(random, numbers, count);
    return numbers;
}
