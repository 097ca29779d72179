#include "kinds/dominoes/search/failures.h"

#include "core/memory.h"

#include <string.h>

enum { FAILURES = 1 << 15 };

struct Failure {
    int32_t open; /* the pips as a set, so that an unused entry matches nothing */
    int32_t copies[SORTS];
};

Failure *failures_new(void) {
    return NEW(Failure, FAILURES);
}

static size_t describe(const Stock *left, int32_t pips, Failure *failure) {
    uint64_t hash = only(pips);
    failure->open = (int32_t)only(pips);
    int32_t *copies = failure->copies;
    for (int32_t near = 0; near < PIPS; near++) {
        for (int32_t far = near; far < PIPS; far++) {
            *copies++ = left->of[near][far];
            hash = hash * 31 + (uint64_t)left->of[near][far];
        }
    }
    return scramble(hash) % FAILURES;
}

void failures_add(Failure *failures, const Stock *left, int32_t pips) {
    Failure failure;
    const size_t index = describe(left, pips, &failure);
    failures[index] = failure;
}

bool failures_have(const Failure *failures, const Stock *left, int32_t pips) {
    Failure failure;
    const size_t index = describe(left, pips, &failure);
    return memcmp(&failures[index], &failure, sizeof failure) == 0;
}
