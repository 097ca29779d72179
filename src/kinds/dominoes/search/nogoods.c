#include "kinds/dominoes/search/nogoods.h"

#include "core/memory.h"

#include <string.h>

enum { NOGOODS = 1 << 15 };

struct Nogood {
    int32_t open; /* the pips as a set, so that an unused entry matches nothing */
    int32_t copies[SORTS];
};

Nogood *nogoods_new(void) {
    return NEW(Nogood, NOGOODS);
}

static size_t describe(const Multigraph *left, int32_t pips, Nogood *nogood) {
    uint64_t hash = only(pips);
    nogood->open = (int32_t)only(pips);
    int32_t *copies = nogood->copies;
    for (int32_t near = 0; near < PIPS; near++) {
        for (int32_t far = near; far < PIPS; far++) {
            *copies++ = left->of[near][far];
            hash = hash * 31 + (uint64_t)left->of[near][far];
        }
    }
    return scramble(hash) % NOGOODS;
}

void nogoods_add(Nogood *nogoods, const Multigraph *left, int32_t pips) {
    Nogood nogood;
    const size_t index = describe(left, pips, &nogood);
    nogoods[index] = nogood;
}

bool nogoods_have(const Nogood *nogoods, const Multigraph *left, int32_t pips) {
    Nogood nogood;
    const size_t index = describe(left, pips, &nogood);
    return memcmp(&nogoods[index], &nogood, sizeof nogood) == 0;
}
