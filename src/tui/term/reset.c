#include "tui/term/reset.h"

#include <unistd.h>

TerminalReset terminal_reset_prepare(void) {
    TerminalReset reset = {0};
    reset.known = tcgetattr(STDOUT_FILENO, &reset.modes) == 0;
    return reset;
}

void terminal_reset(const TerminalReset *reset) {
    /* Paste, mouse and keypad off; plain letters and a cursor; back to the main screen. */
    static const char RESET[] = "\033[?2004l\033[?1006l\033[?1002l\033[?1000l\033[?1l\033>"
                                "\033[m\033[?25h\033[?1049l\r";
    if (reset->known && write(STDOUT_FILENO, RESET, sizeof RESET - 1) > 0)
        tcsetattr(STDOUT_FILENO, TCSAFLUSH, &reset->modes);
}
