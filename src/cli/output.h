/* Results go to stdout and remarks to stderr, both clear of the progress line. */
#pragma once

#include "core/text.h"

/* The first failure is reported; from then on nothing is printed. */
void print_bytes(const char *bytes, size_t length);
/* If so, further work is wasted. */
bool output_has_failed(void);
/* Would stdout take PIPE_BUF bytes without waiting for its reader? */
bool output_is_ready(void);
/* Whole lines. */
void print_remarks(const char *remarks);

static inline void print_string(const char *string) {
    print_bytes(string, strlen(string));
}

/* Is stderr a terminal that can show a progress line? */
bool is_progress_shown(void);
/* Replaces the line at the foot of a terminal's stderr; "" removes it. */
void show_progress_line(const char *line);
