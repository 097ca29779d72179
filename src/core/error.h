/* Why something was refused, in words for the person who asked. */
#pragma once

#include "core/text.h"

#include <stdbool.h>

enum { ERROR_LENGTH = 320 };

typedef struct {
    int32_t line; /* of the input, from 1; 0 where none applies */
    char cause[ERROR_LENGTH];
} Error;

/* The cause is cleaned (core/utf8.h), so it may quote the input. */
void error_set(Error *error, int32_t line, const char *format, ...) PRINTF_LIKE(3);
/* "source:line: cause". */
void error_describe(const Error *error, const char *source, Text *out);

/* For `return FAIL(error, "...")`. Macros, so that static analysis sees the false. */
#define FAIL(error, ...) (error_set(error, 0, __VA_ARGS__), false)
#define FAIL_AT(error, line, ...) (error_set(error, line, __VA_ARGS__), false)
