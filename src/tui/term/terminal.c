#include "tui/term/terminal.h"

#include "core/clock.h"
#include "tui/term/signals.h"

#include <curses.h>
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

/* Clicks, drags, their modern encoding, and bracketed paste. */
#define REPORTS_ON "\033[?1000h\033[?1002h\033[?1006h\033[?2004h"
#define REPORTS_OFF "\033[?2004l\033[?1006l\033[?1002l\033[?1000l"
#define ASK_BACKGROUND "\033]11;?\033\\"

struct Terminal {
    SCREEN *screen;
    FILE *keyboard;
    int signals;

    Decoder decoder;
    double last_input;
    bool overdue; /* the rest of a begun event is not coming */
};

static void request(const char *sequence) {
    if (terminal_is_plain())
        return;
    fputs(sequence, stdout);
    fflush(stdout);
}

/* Without flow control, Ctrl-S is a key like any other and cannot freeze the screen. */
static void set_modes(const Terminal *terminal) {
    cbreak();
    noecho();
    nonl();
    keypad(stdscr, TRUE); /* terminfo gives the keys as they are sent in this mode */
    curs_set(0);
    typeahead(-1);
    leaveok(stdscr, TRUE);
    struct termios modes;
    if (tcgetattr(fileno(terminal->keyboard), &modes) == 0) {
        modes.c_iflag &= ~(tcflag_t)IXON;
        modes.c_lflag &= ~(tcflag_t)IEXTEN;
        tcsetattr(fileno(terminal->keyboard), TCSANOW, &modes);
    }
    def_prog_mode();
}

static void release(Terminal *terminal) {
    if (terminal->screen != NULL)
        delscreen(terminal->screen);
    if (terminal->signals >= 0)
        signals_release(terminal->signals);
    if (terminal->keyboard != NULL && terminal->keyboard != stdin)
        fclose(terminal->keyboard);
    decoder_free(&terminal->decoder);
    free(terminal);
}

/* Signals are caught first, so that curses leaves them alone. */
static bool take_over(Terminal *terminal, Error *error) {
    terminal->signals = signals_catch();
    /* Standard input may have been the puzzle. */
    terminal->keyboard = isatty(STDIN_FILENO) ? stdin : fopen("/dev/tty", "r");
    if (!isatty(STDOUT_FILENO) || terminal->keyboard == NULL)
        return FAIL(error, "this needs a terminal, and there is none; for scripts, see --help");
    if (terminal->signals < 0)
        return FAIL(error, "cannot start: %s", strerror(errno));
    terminal->screen = terminfo_open(terminal->keyboard, error);
    return terminal->screen != NULL;
}

Terminal *terminal_open(Abilities *abilities, Error *error) {
    Terminal *terminal = NEW(Terminal, 1);
    if (!take_over(terminal, error)) {
        release(terminal);
        return NULL;
    }
    *abilities = terminfo_abilities();
    terminfo_teach_keys(&terminal->decoder);
    set_modes(terminal);
    request(REPORTS_ON);
    if (abilities->colours > 0)
        request(ASK_BACKGROUND);
    return terminal;
}

static void give_back(void) {
    request(REPORTS_OFF);
    endwin();
}

void terminal_close(Terminal *terminal) {
    if (!isendwin())
        give_back();
    release(terminal);
}

static void follow_size(void) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
        resize_term(size.ws_row, size.ws_col);
    terminal_forget_picture();
}

static bool in_background(void) {
    const pid_t foreground = tcgetpgrp(STDOUT_FILENO);
    return foreground >= 0 && foreground != getpgrp();
}

static void take_back(void) {
    if (in_background())
        return;
    refresh();
    reset_prog_mode();
    request(REPORTS_ON);
    follow_size();
}

static Signals read_signals(const Terminal *terminal) {
    Signals signals = {0};
    for (char number = 0; read(terminal->signals, &number, 1) == 1;) {
        if (number == SIGWINCH)
            follow_size();
        else if (number == SIGCONT)
            take_back();
        else if (number == SIGTSTP)
            signals.suspend = true;
        else
            signals.ending = (uint8_t)number;
    }
    return signals;
}

/* Continued in the background, it stops again; unless that was only to let it end. */
int terminal_suspend(const Terminal *terminal) {
    give_back();
    int ending = 0;
    do {
        signals_stop_process();
        ending = read_signals(terminal).ending;
    } while (ending == 0 && in_background());
    take_back();
    return ending;
}

/* False if the terminal is gone. */
static bool read_input(Terminal *terminal) {
    char bytes[4096];
    const ssize_t length = read(fileno(terminal->keyboard), bytes, sizeof bytes);
    if (length <= 0)
        return length < 0 && (errno == EINTR || errno == EAGAIN);
    decoder_feed(&terminal->decoder, bytes, (size_t)length);
    terminal->last_input = clock_seconds();
    return true;
}

Signals terminal_wait(Terminal *terminal, int descriptor, double seconds) {
    const double timeout = decoder_timeout(&terminal->decoder);
    if (timeout >= 0 && (seconds < 0 || timeout < seconds))
        seconds = timeout;
    struct pollfd watched[] = {{.fd = fileno(terminal->keyboard), .events = POLLIN},
                               {.fd = terminal->signals, .events = POLLIN},
                               {.fd = descriptor, .events = POLLIN}};
    poll(watched, LENGTH(watched), seconds < 0 ? -1 : (int)(seconds * 1000 + 0.999));
    Signals signals = read_signals(terminal);
    if (watched[0].revents != 0 && !read_input(terminal))
        signals.ending = SIGHUP;
    terminal->overdue = watched[0].revents == 0 && timeout >= 0 &&
                        clock_seconds() - terminal->last_input >= timeout;
    return signals;
}

bool terminal_next_event(Terminal *terminal, UserEvent *event) {
    const bool overdue = terminal->overdue;
    terminal->overdue = false;
    return decoder_next(&terminal->decoder, overdue, event);
}

Canvas terminal_begin_picture(const Look *look) {
    erase();
    return (Canvas){look, 0, 0, COLS, LINES};
}

void terminal_show_picture(void) {
    refresh();
}

void terminal_forget_picture(void) {
    clearok(curscr, TRUE);
}

TerminalReset terminal_reset_prepare(void) {
    TerminalReset reset = {0};
    reset.known = tcgetattr(STDOUT_FILENO, &reset.modes) == 0;
    return reset;
}

void terminal_reset(const TerminalReset *reset) {
    /* Paste, mouse and keypad off; plain letters and a cursor; back to the main screen. */
    static const char RESET[] = REPORTS_OFF "\033[?1l\033>"
                                            "\033[m\033[?25h\033[?1049l\r";
    if (reset->known && write(STDOUT_FILENO, RESET, sizeof RESET - 1) > 0)
        tcsetattr(STDOUT_FILENO, TCSAFLUSH, &reset->modes);
}
