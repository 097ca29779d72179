/* Takes the terminal over, gives it back, and waits on it. */
#pragma once

#include "tui/term/terminfo.h"

typedef struct Terminal Terminal;

typedef struct {
    bool suspend; /* Ctrl-Z: call terminal_suspend() */
    int ending;   /* the signal that asks the program to end, or 0 */
} Signals;

/* NULL, with the reason, if there is no terminal that can show a screen. */
Terminal *terminal_open(Error *error);
void terminal_close(Terminal *terminal);
Abilities terminal_abilities(const Terminal *terminal);

/* Sleeps until there is input, a signal, something to read on `descriptor`, or `seconds` have
 * passed; a negative number never passes. Follows a resize by itself. */
Signals terminal_wait(Terminal *terminal, int descriptor, double seconds);
/* The events that have come, one at a time. */
bool terminal_next_event(Terminal *terminal, UserEvent *event);
/* Gives the terminal back and stops the process. Once continued, returns as Signals.ending. */
int terminal_suspend(const Terminal *terminal);

/* Blanks the picture that canvases draw on, and returns its width and height. */
Point terminal_begin_picture(void);
void terminal_show_picture(void);
/* The next picture is sent whole, in case something else wrote to the terminal. */
void terminal_forget_picture(void);
