/* Allocation that never returns NULL. Tables that can outgrow the machine ask control_reserve()
 * first, so a failure here ends the program (core/fatal.h). */
#pragma once

#include <stdint.h>
#include <stdlib.h>

/* Zeroed. */
void *allocate(size_t count, size_t size) __attribute__((returns_nonnull, malloc));
void *reallocate(void *block, size_t count, size_t size) __attribute__((returns_nonnull));
void *duplicate(const void *block, size_t count, size_t size) __attribute__((returns_nonnull));
char *duplicate_string(const char *string) __attribute__((returns_nonnull));

/* `count` times `value`. */
int32_t *filled_ints(int32_t count, int32_t value) __attribute__((returns_nonnull));

#define NEW(type, count) ((type *)allocate((size_t)(count), sizeof(type)))
#define COPY(type, items, count) ((type *)duplicate(items, (size_t)(count), sizeof(type)))
#define LENGTH(array) ((int32_t)(sizeof(array) / sizeof(__typeof__((array)[0]))))

/* Evaluates both twice. */
#define SWAP(a, b)                         \
    do {                                   \
        const __typeof__(a) swapped = (a); \
        (a) = (b);                         \
        (b) = swapped;                     \
    } while (0)
