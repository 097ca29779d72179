/* Writes the run that is being watched to a file: its trace, its tree, or a recording. */
#pragma once

#include "tui/watch/state.h"

/* The run is made again from its start, to its end or to a limit that the dialog names. */
void watch_export(Watch *watch);
