#include "support/screen.h"

#include "core/clock.h"
#include "core/memory.h"
#include "support/testing.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define TMUX "tmux -u -f .tmux.conf -S .tmux "
#define PATIENCE 60.0

/* Returns what it printed. */
PRINTF_LIKE(1) static Text shell(const char *format, ...) {
    Text command = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&command, format, arguments);
    va_end(arguments);
    Run run = run_shell("%s", text_string(&command));
    text_free(&command);
    text_free(&run.err);
    return run.out;
}

static void discard(Text text) {
    text_free(&text);
}

int screen_setup(void **state) {
    unsetenv("TMUX");
    if (enter_scratch_home(state) != 0)
        return -1;
    write_home_file(".tmux.conf", "set -g status off\n"
                                  "set -g default-shell /bin/sh\n"
                                  "set -g default-terminal screen-256color\n"
                                  "set -g remain-on-exit on\n"
                                  "set -g exit-empty off\n");
    return 0;
}

/* The program saves as it ends, so its home must outlast it. */
static void end_session(void) {
    discard(shell(TMUX "kill-session; for i in $(seq 500); do "
                       "ps -o stat= -p $(cat .pid) | grep -qv Z || break; sleep 0.01; done; "
                       "rm -f .pid .status"));
}

int screen_teardown(void **state) {
    end_session();
    discard(shell(TMUX "kill-server"));
    return leave_scratch_home(state);
}

void screen_start(int32_t width, int32_t height, const char *format, ...) {
    end_session();
    Text script = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&script, format, arguments);
    va_end(arguments);
    write_home_file(".command", text_string(&script));
    /* Given as -c to bash, a single program takes the shell's place and so has its number. */
    write_home_file(".start", "trap : INT\n"
                              "bash -c \"echo \\$\\$ > .pid; $(cat .command)\"\n"
                              "echo $? > .status\n"
                              "read -r line\n");
    discard(shell(TMUX "new-session -d -x %d -y %d sh .start", width, height));
    text_free(&script);
}

Text screen_text(void) {
    return shell(TMUX "capture-pane -p");
}

/* Runs the command until what it prints has the text (or, if not `wanted`, lacks it). */
static Text await_output(const char *command, const char *text, bool wanted) {
    const double deadline = clock_seconds() + PATIENCE;
    for (useconds_t pause = 5000;; pause += pause < 200000 ? pause / 2 : 0) {
        Text output = shell("%s", command);
        if ((strstr(text_string(&output), text) != NULL) == wanted)
            return output;
        text_free(&output);
        if (clock_seconds() > deadline) {
            const Text screen = screen_text();
            fprintf(stderr, "%s", text_string(&screen));
            fail_msg("waited in vain for \"%s\" to %s", text, wanted ? "come" : "go");
        }
        usleep(pause);
    }
}

int32_t screen_exit_status(void) {
    Text status = await_output("cat .status", "\n", true);
    const long number = strtol(text_string(&status), NULL, 10);
    text_free(&status);
    return (int32_t)number;
}

void screen_signal(const char *name) {
    discard(shell("kill -%s $(cat .pid)", name));
}

void screen_keys(const char *format, ...) {
    Text keys = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&keys, format, arguments);
    va_end(arguments);
    write_home_file(".keys", text_string(&keys));
    /* Esc goes by its code, since a bare escape and the key after it would be that key with Alt. */
    discard(shell("set -f; " TMUX "send-keys -- $(sed 's/Escape/Escape [27u/g' .keys)"));
    text_free(&keys);
}

static void send_text(const char *text, const char *options) {
    write_home_file(".text", text);
    discard(shell(TMUX "load-buffer .text \\; paste-buffer -d %s", options));
}

void screen_type(const char *text) {
    send_text(text, "-r");
}

void screen_paste(const char *text) {
    send_text(text, "-p");
}

void screen_drag(int32_t button, int32_t column, int32_t row, int32_t to_column, int32_t to_row) {
    Text report = {0};
    text_format(&report, "\033[<%d;%d;%dM", button, column + 1, row + 1);
    if (to_column != column || to_row != row)
        text_format(&report, "\033[<%d;%d;%dM", button + 32, to_column + 1, to_row + 1);
    text_format(&report, "\033[<%d;%d;%dm", button, to_column + 1, to_row + 1);
    screen_type(text_string(&report));
    text_free(&report);
}

void screen_click(int32_t button, int32_t column, int32_t row) {
    screen_drag(button, column, row, column, row);
}

void screen_resize(int32_t width, int32_t height) {
    discard(shell(TMUX "resize-window -x %d -y %d", width, height));
}

bool screen_shows(const char *text) {
    Text screen = screen_text();
    const bool shown = strstr(text_string(&screen), text) != NULL;
    text_free(&screen);
    return shown;
}

void screen_await(const char *text) {
    discard(await_output(TMUX "capture-pane -p", text, true));
}

void screen_await_gone(const char *text) {
    discard(await_output(TMUX "capture-pane -p", text, false));
}

/* Counts one column for each character. */
void screen_find(const char *text, int32_t *column, int32_t *row) {
    Text screen = await_output(TMUX "capture-pane -p", text, true);
    const char *found = strstr(text_string(&screen), text);
    *column = *row = 0;
    for (const char *at = text_string(&screen); at < found; at++) {
        *row += *at == '\n';
        *column = *at == '\n' ? 0 : *column + ((*at & 0xC0) != 0x80);
    }
    text_free(&screen);
}

void screen_await_state(const char *format, const char *value) {
    Text command = {0};
    Text expected = {0};
    text_format(&command, TMUX "display-message -p '<%s>'", format);
    text_format(&expected, "<%s>", value);
    discard(await_output(text_string(&command), text_string(&expected), true));
    text_free(&expected);
    text_free(&command);
}

void screen_play(const char *puzzle) {
    screen_start(80, 24, "rookery play %s", puzzle);
    screen_await("Verdict");
}

void screen_step(const char *keys, const char *text) {
    screen_keys("%s", keys);
    screen_await(text);
}

void screen_quit(void) {
    screen_keys("q");
    assert_int_equal(screen_exit_status(), 0);
}

void screen_click_on(const char *text) {
    int32_t column = 0;
    int32_t row = 0;
    screen_find(text, &column, &row);
    screen_click(0, column, row);
}
