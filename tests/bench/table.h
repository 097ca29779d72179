/* The benchmark's rows, for people or as CSV. */
#pragma once

#include "bench/measure.h"

typedef struct {
    const char *job;
    Measure ours;
    const char *peer; /* what it is compared with, or NULL */
    Measure theirs;
    double wanted; /* the least ratio of their time to ours that meets the target, or 0 */
} Row;

void print_heading(bool csv);
/* False if a run failed, or gave a wrong answer. A missed target is only shown. */
bool print_row(const Row *row, bool csv);
