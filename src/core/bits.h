/* Sets of up to 64 small numbers, in one word. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* Gives a hot function a clone for processors with AVX2 and a bit count. Both do the same
 * operations in the same order. Choosing one needs glibc's loader, and comes too early for the
 * thread sanitizer. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && \
    !defined(__SANITIZE_THREAD__)
#define VECTORISED __attribute__((target_clones("avx2", "default")))
#else
#define VECTORISED
#endif

enum { WORD_BITS = 64 };

static inline uint64_t bit(int32_t index) {
    return (uint64_t)1 << (index & (WORD_BITS - 1));
}

static inline uint64_t bits_below(int32_t index) {
    return index < WORD_BITS ? bit(index) - 1 : UINT64_MAX;
}

/* Spelled out because the builtin is a library call on plain x86-64; compilers turn this into one
 * instruction where there is one. */
static inline int32_t count_bits(uint64_t bits) {
    bits -= (bits >> 1) & 0x5555555555555555U;
    bits = (bits & 0x3333333333333333U) + ((bits >> 2) & 0x3333333333333333U);
    bits = (bits + (bits >> 4)) & 0x0F0F0F0F0F0F0F0FU;
    return (int32_t)((bits * 0x0101010101010101U) >> 56);
}

/* These three need a bit to be set. */
static inline int32_t lowest_bit(uint64_t bits) {
    return __builtin_ctzll(bits);
}

static inline int32_t highest_bit(uint64_t bits) {
    return WORD_BITS - 1 - __builtin_clzll(bits);
}

static inline int32_t take_lowest_bit(uint64_t *bits) {
    const int32_t index = lowest_bit(*bits);
    *bits &= *bits - 1;
    return index;
}

/* The lowest `length` bits, back to front. */
static inline uint64_t reverse_bits(uint64_t bits, int32_t length) {
    bits = (bits & 0x5555555555555555U) << 1 | ((bits >> 1) & 0x5555555555555555U);
    bits = (bits & 0x3333333333333333U) << 2 | ((bits >> 2) & 0x3333333333333333U);
    bits = (bits & 0x0F0F0F0F0F0F0F0FU) << 4 | ((bits >> 4) & 0x0F0F0F0F0F0F0F0FU);
    return __builtin_bswap64(bits) >> (WORD_BITS - length);
}

static inline bool has_bit(uint64_t bits, int32_t index) {
    return (bits >> index & 1) != 0;
}

/* The bits whose index is even, or odd, as the number is. */
static inline uint64_t bits_of_parity(int32_t number) {
    return (uint64_t)0x5555555555555555U << (number & 1);
}
