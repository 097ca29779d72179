/* The help screen. */
#pragma once

#include "core/kind.h"
#include "tui/app/app.h"

/* What the screen on top explains, and then every key it has. */
void help_open(App *app);
/* Appends a kind's full rules, for a screen's `explain`. */
void help_add_rules(const Kind *kind, Text *out);
