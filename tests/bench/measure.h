/* Times a whole process. */
#pragma once

#include <stdbool.h>
#include <stdio.h>

typedef struct {
    const char *command; /* words separated by spaces; no shell reads it */
    const char *prints;  /* a run counts only if its output has this */
    const char *puzzle;  /* if not NULL, it is written to a file that the word MODEL stands for */
    bool (*write)(const char *puzzle, FILE *out);
    const char *gives_up; /* what it prints at its time limit; NULL if that is a failure */
} Contender;

typedef struct {
    bool valid;
    bool gave_up;
    double seconds;   /* wall time: the median of up to 51 runs, or as many as start in 3 s */
    double megabytes; /* the largest resident size */
} Measure;

Measure measure(const Contender *contender);
