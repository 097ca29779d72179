/* Small arithmetic, and strict reading of numbers. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

static inline int32_t smaller(int32_t a, int32_t b) {
    return a < b ? a : b;
}

static inline int32_t larger(int32_t a, int32_t b) {
    return a > b ? a : b;
}

static inline int32_t clamp(int32_t value, int32_t low, int32_t high) {
    return larger(low, smaller(value, high));
}

/* Reads the digits at *cursor and moves past them; false if there are none. A number too large
 * becomes INT64_MAX, so that the caller's range check can name the limit. */
bool scan_number(const char **cursor, int64_t *number);
/* As scan_number(), for a string that must be all digits. */
bool parse_number(const char *string, int64_t *number);
