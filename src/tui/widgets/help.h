/* The help screen. */
#pragma once

#include "core/kind.h"
#include "tui/app/app.h"

/* What the screen on top explains, and then its own keys and those of two shared tables. */
void help_open(App *app, const ActionTable *moves, const ActionTable *common);
/* Appends a kind's full rules, for a screen's `explain`. */
void help_add_rules(const Kind *kind, Text *out);
