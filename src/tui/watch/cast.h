/* A run as an asciicast (version 2): the watch screen at each step, which any terminal can replay.
 */
#pragma once

#include "tui/watch/state.h"

/* Takes over the events, which are the first of a run like the watch's own. It draws on the
 * terminal's picture, so call it between pictures. */
void cast_write(const Watch *watch, LoggedList *events, Text *out);
