#include "cli/output.h"

#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { USUAL_COLUMNS = 80 };

/* The progress line leaves the cursor at its start, so erasing to the end removes it. */
static void erase_progress_line(void) {
    if (is_progress_shown())
        (void)fputs("\033[K", stderr);
}

bool is_progress_shown(void) {
    const char *terminal = getenv("TERM");
    return terminal != NULL && strcmp(terminal, "dumb") != 0 && isatty(STDERR_FILENO);
}

void show_progress_line(const char *line) {
    struct winsize window = {0};
    const bool measured = ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0;
    flockfile(stdout);
    (void)fprintf(stderr, "%.*s\033[K\r", (measured ? window.ws_col : USUAL_COLUMNS) - 1, line);
    funlockfile(stdout);
}

bool output_has_failed(void) {
    return ferror(stdout) != 0;
}

bool output_is_ready(void) {
    return poll(&(struct pollfd){.fd = STDOUT_FILENO, .events = POLLOUT}, 1, 0) > 0;
}

void print_remarks(const char *remarks) {
    erase_progress_line();
    (void)fputs(remarks, stderr);
}

void print_bytes(const char *bytes, size_t length) {
    flockfile(stdout);
    if (isatty(STDOUT_FILENO))
        erase_progress_line();
    if (!output_has_failed() &&
        (fwrite(bytes, 1, length, stdout) < length || fflush(stdout) != 0)) {
        const char *cause = strerror(errno);
        erase_progress_line();
        (void)fprintf(stderr, "rookery: cannot write the result: %s\n", cause);
    }
    funlockfile(stdout);
}
