/* Times a whole process. */
#pragma once

#include <stdbool.h>

typedef struct {
    const char *command; /* words separated by spaces; no shell reads it */
    const char *prints;  /* a run counts only if the start of its output has this */
    const char *facts;   /* a puzzle to give it on standard input as clingo facts, or NULL */
} Contender;

typedef struct {
    bool valid;
    double seconds;   /* wall time: the median of up to 51 runs, or as many as start in 10 s */
    double megabytes; /* the largest resident size */
} Measure;

Measure measure(const Contender *contender);
