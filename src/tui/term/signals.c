#include "tui/term/signals.h"

#include "core/list.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

static const int CAUGHT[] = {SIGINT,  SIGTERM, SIGHUP,    SIGQUIT, SIGUSR1, SIGUSR2, SIGALRM,
                             SIGPIPE, SIGXCPU, SIGVTALRM, SIGTSTP, SIGCONT, SIGWINCH};

// NOLINTNEXTLINE(cppcoreguidelines-avoid-non-const-global-variables): a handler has no argument
static volatile sig_atomic_t pipe_entrance = -1;

static void note_signal(int number) {
    const int saved = errno;
    const char byte = (char)number;
    const ssize_t written = write(pipe_entrance, &byte, 1);
    (void)written; /* a full pipe has news enough */
    errno = saved;
}

/* What was ignored at the start stays ignored; but a rescue relies on SIGTERM (core/fatal.h). */
static void handle(int number, void (*handler)(int)) {
    struct sigaction earlier;
    if (number != SIGTERM && sigaction(number, NULL, &earlier) == 0 &&
        earlier.sa_handler == SIG_IGN)
        return;
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

int signals_catch(void) {
    int ends[2];
    if (pipe(ends) != 0)
        return -1;
    (void)fcntl(ends[0], F_SETFL, O_NONBLOCK);
    (void)fcntl(ends[1], F_SETFL, O_NONBLOCK);
    pipe_entrance = ends[1];
    for (int32_t i = 0; i < LENGTH(CAUGHT); i++)
        handle(CAUGHT[i], note_signal);
    return ends[0];
}

void signals_release(int descriptor) {
    for (int32_t i = 0; i < LENGTH(CAUGHT); i++)
        handle(CAUGHT[i], SIG_DFL);
    close(descriptor);
    close(pipe_entrance);
}

void signals_stop_process(void) {
    handle(SIGTSTP, SIG_DFL);
    raise(SIGTSTP);
    handle(SIGTSTP, note_signal);
}
