/* Gives the terminal back without curses, which cannot be trusted after a crash. */
#pragma once

#include <stdbool.h>
#include <termios.h>

typedef struct {
    struct termios modes;
    bool known;
} TerminalReset;

/* Call it before terminal_open(). */
TerminalReset terminal_reset_prepare(void);
/* Safe in a signal handler. */
void terminal_reset(const TerminalReset *reset);
