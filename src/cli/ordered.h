/* Puts in order the output of jobs that run side by side. The oldest job prints as it goes, and the
 * others' output is held, up to a bound, until they are the oldest. */
#pragma once

#include "cli/cli.h"
#include "core/json.h"
#include "solve/control.h"

typedef struct OrderedOutput OrderedOutput;

/* One job's place in the order. */
typedef struct {
    OrderedOutput *output;
    int64_t number;
    /* If set, and stopped for memory before there is a result, the job says nothing more. */
    Control *trial;
    bool printed;
    bool muted;
    TextSink sink;
} Turn;

/* At most `window` jobs can be ahead of the oldest. */
OrderedOutput *ordered_new(int32_t window);
void ordered_free(OrderedOutput *output);
/* Prints what has been gathered. */
void ordered_flush(OrderedOutput *output);
/* The same, unless that would mean waiting. Whoever calls it must go on doing so many times a
 * second: from then on, whole results are gathered, as writing one can cost more than finding it.
 */
void ordered_tick(OrderedOutput *output);

/* Each number from 0 is to be taken once. Waits until it is within the window. */
Turn turn_begin(OrderedOutput *output, int64_t number);
/* Waits until all earlier turns have ended. */
void turn_await(const Turn *turn);
void turn_end(const Turn *turn);

/* An empty text that is printed as it grows long. Its end is still for print_text(). */
Text turn_text(Turn *turn);

/* The rest print at once if `turn` is NULL. */
void turn_print(Turn *turn, const char *bytes, size_t length);
/* Frees the text. */
void print_text(Turn *turn, Text *text);
/* Closes the outermost object, prints it as one line, and frees it. */
void print_json(Turn *turn, Json *json);
/* "rookery: ..." on stderr. */
void remark(Turn *turn, const char *format, ...) PRINTF_LIKE(2);
#define REFUSE(turn, ...) (remark(turn, __VA_ARGS__), STATUS_BAD_INPUT)
