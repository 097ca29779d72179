/* The command line. */
#pragma once

/* Ordered: of several puzzles' statuses, the highest is the program's. */
typedef enum {
    STATUS_YES,
    STATUS_NO,
    STATUS_BAD_INPUT,
    STATUS_STOPPED,
} Status;

Status cli_run(int argc, char **argv);

static inline Status worse_status(Status a, Status b) {
    return a > b ? a : b;
}
