/* Signals become bytes on a pipe, so that poll() cannot miss one. */
#pragma once

/* Returns the end to read, where each byte is a signal's number; or -1. */
int signals_catch(void);
void signals_release(int descriptor);
/* Stops the process as Ctrl-Z would, and returns when it is continued. */
void signals_stop_process(void);
