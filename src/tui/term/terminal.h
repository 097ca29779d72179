/* Takes the terminal over, gives it back, and waits on it. */
#pragma once

#include "tui/term/canvas.h"
#include "tui/term/terminfo.h"

#include <stdbool.h>
#include <termios.h>

typedef struct Terminal Terminal;

typedef struct {
    bool suspend; /* Ctrl-Z: call terminal_suspend() */
    int ending;   /* the signal that asks the program to end, or 0 */
} Signals;

/* NULL, with the reason, if there is no terminal that can show a screen. */
Terminal *terminal_open(Abilities *abilities, Error *error);
void terminal_close(Terminal *terminal);

/* Sleeps until there is input, a signal, something to read on `descriptor`, or `seconds` have
 * passed; a negative number never passes. Follows a resize by itself. */
Signals terminal_wait(Terminal *terminal, int descriptor, double seconds);
/* The events that have come, one at a time. */
bool terminal_next_event(Terminal *terminal, UserEvent *event);
/* Gives the terminal back and stops the process. Once continued, returns as Signals.ending. */
int terminal_suspend(const Terminal *terminal);

/* Blanks the picture, and returns the canvas for all of it. */
Canvas terminal_begin_picture(const Look *look);
void terminal_show_picture(void);
/* The next picture is sent whole, in case something else wrote to the terminal. */
void terminal_forget_picture(void);

/* Gives the terminal back without curses, which cannot be trusted after a crash. */
typedef struct {
    struct termios modes;
    bool known;
} TerminalReset;

/* Call it before terminal_open(). */
TerminalReset terminal_reset_prepare(void);
/* Safe in a signal handler. */
void terminal_reset(const TerminalReset *reset);
