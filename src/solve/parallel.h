#pragma once

#include <stdint.h>

typedef void (*ParallelWork)(void *context, int32_t worker);

/* Calls `work` once for each worker from 0 to workers - 1, side by side, and waits for them all.
 * If the system refuses a thread that call comes last, so workers must not wait for each other. */
void run_parallel(int32_t workers, ParallelWork work, void *context);
