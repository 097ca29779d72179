/* Turns the bytes a terminal sends into events. Curses could read the keys, but not drags on wide
 * screens, pastes or replies, and it passes a sequence that it does not know as so many keys. Here
 * every ECMA-48 form is taken whole, known or not: no byte of one ever acts as another key. */
#pragma once

#include "core/list.h"
#include "tui/term/event.h"

/* What one terminal sends for a key, as terminfo has it. */
typedef struct {
    const char *bytes; /* lent for the decoder's life */
    Key key;
} KeySequence;

/* A zeroed Decoder is ready for use. */
typedef struct {
    LIST(KeySequence) known;
    Text bytes; /* may hold NULs */
    size_t used;
    bool after_escape; /* a lone escape was just taken for Esc, and may yet have a tail */
    bool resumed;      /* the first byte waiting is that escape, put back before its tail */
    bool pasting;
    Text paste;
} Decoder;

void decoder_free(Decoder *decoder);
/* Such a sequence wins over the usual forms. One that begins with no escape is passed over. */
void decoder_learn(Decoder *decoder, KeySequence sequence);
void decoder_feed(Decoder *decoder, const char *bytes, size_t length);
/* False if no whole event is left. `overdue` says that decoder_timeout() has passed in silence:
 * a lone escape is then the Esc key, and any other unfinished event is dropped. */
bool decoder_next(Decoder *decoder, bool overdue, UserEvent *event);
/* Seconds to wait for the rest of an event; negative if none is begun. */
double decoder_timeout(const Decoder *decoder);
