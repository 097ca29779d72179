/* The grammar of what terminals send: characters, and the escape sequences of ECMA-48 and xterm. */
#pragma once

#include "tui/term/event.h"

#include <stddef.h>

enum { ESCAPE = 0x1B, UNFINISHED = 0 };

/* Reads the event that `bytes` begin with, and returns its length, or UNFINISHED. It is
 * USER_NOTHING if it means nothing here, as a key with Alt does; and USER_PASTE, without text, for
 * the bracket that opens a paste. `length` is not 0. */
size_t read_sequence(const uint8_t *bytes, size_t length, UserEvent *event);
