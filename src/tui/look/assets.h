/* The themes, rules and lessons that are compiled in. */
#pragma once

#include "core/assets.h"
#include "core/kind.h"

/* assets/FOLDER/NAME.EXTENSION, or NULL. */
const Asset *asset_named(const char *folder, const char *name, const char *extension);

/* Appends a kind's full rules, for a screen's help. */
void add_rules(const Kind *kind, Text *out);
