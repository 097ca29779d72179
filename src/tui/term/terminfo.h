/* Finding out what the terminal is: its terminfo entry, its locale, its colours and its keys. */
#pragma once

#include "core/error.h"
#include "tui/term/decoder.h"

#include <stdio.h>

typedef struct {
    int32_t colours; /* 256, 8 or 0 */
    bool utf8;       /* the locale's encoding */
    bool rich_font;  /* likely to have chess pieces and block graphics */
    bool light;      /* the background, as far as is known */
} Abilities;

/* Sets the locale and starts curses, with a common entry if $TERM has none. Returns its SCREEN, or
 * NULL with the reason. The functions below need it. */
struct screen *terminfo_open(FILE *keyboard, Error *error);
Abilities terminfo_abilities(void);
void terminfo_teach_keys(Decoder *decoder);
/* A console or a serial terminal, which would not understand requests for reports. */
bool terminal_is_plain(void);
