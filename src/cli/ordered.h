/* Puts in order the output of jobs that run side by side. The oldest job prints as it goes, and the
 * others' output is held, up to a bound, until they are the oldest. */
#pragma once

#include "solve/control.h"

typedef struct OrderedOutput OrderedOutput;

/* One job's place in the order. */
typedef struct {
    OrderedOutput *output;
    int64_t number;
    /* If set, and stopped for memory before there is a result, the job says nothing more. */
    const Control *trial;
    bool printed;
    bool muted;
    TextSink sink;
} Turn;

/* At most `window` jobs can be ahead of the oldest. */
OrderedOutput *ordered_new(int32_t window);
void ordered_free(OrderedOutput *output);
/* Each number from 0 is to be taken once. Waits until it is within the window. */
Turn turn_begin(OrderedOutput *output, int64_t number);
/* Waits until all earlier turns have ended. */
void turn_await(const Turn *turn);
void turn_end(const Turn *turn);

/* To stdout. These two print at once if `turn` is NULL. */
void turn_print(Turn *turn, const char *bytes, size_t length);
/* An empty text that is printed as it grows long. Its end is still for turn_print(). */
Text turn_text(Turn *turn);
/* As remark(). */
void turn_remark(Turn *turn, const char *format, ...) PRINTF_LIKE(2);
