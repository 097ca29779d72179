/* Keeps what a series of dialogs shares, for as long as one of them is open. */
#pragma once

#include "tui/app/app.h"

/* Open the first dialog next. `release` is called once the last has closed. */
void keep_for_dialogs(App *app, void *state, void (*release)(void *state));
