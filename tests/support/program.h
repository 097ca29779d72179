/* Runs the built program, which the environment names in $ROOKERY, in a scratch home. */
#pragma once

#include "core/text.h"

typedef struct {
    int32_t status; /* the exit status, or 128 plus the signal */
    Text out;
    Text err;
} Run;

/* A cmocka group's setup and teardown: a new empty folder becomes $HOME, with no XDG variables.
 * The working directory stays the project's root. */
int enter_scratch_home(void **state);
int leave_scratch_home(void **state);

/* Runs a shell command in $HOME, where `rookery` is the program under test. */
Run run_shell(const char *format, ...) PRINTF_LIKE(1);
void run_free(Run *run);
/* Writes a file in $HOME. */
void write_home_file(const char *name, const char *contents);
void assert_contains(const char *text, const char *part);
/* Runs a shell command, and holds it to a status and to a part of its stdout and of its stderr. */
void assert_run(const char *command, int32_t status, const char *out, const char *err);
