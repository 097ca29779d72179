/* Turns the bytes a terminal sends into events. Curses could read the keys, but not drags on wide
 * screens, pastes or replies; and the terminals in use all send the same few ECMA-48 forms. */
#pragma once

#include "tui/term/event.h"

/* A zeroed Decoder is ready for use. */
typedef struct {
    Text bytes;
    size_t used;
    bool pasting;
    Text paste;
} Decoder;

void decoder_free(Decoder *decoder);
void decoder_feed(Decoder *decoder, const char *bytes, size_t length);
/* False if no whole event is left. `overdue` says that no more is coming, which makes a lone
 * escape the Esc key. */
bool decoder_next(Decoder *decoder, bool overdue, UserEvent *event);
/* Seconds to wait for the rest of an event before it is overdue; negative if none is begun. */
double decoder_patience(const Decoder *decoder);
