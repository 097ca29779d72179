/* Which keys each action has: its own, unless the player chose others. */
#pragma once

#include "core/error.h"
#include "tui/app/action.h"
#include "tui/term/keys.h"

enum { KEYS_PER_ACTION = 6 };

typedef struct {
    Key at[KEYS_PER_ACTION];
    int32_t count;
} KeySet;

typedef struct {
    const Action *action;
    KeySet keys;
} Binding;

/* Of two bindings of one action, the later holds. */
typedef LIST(Binding) Keymap;

/* Reads key names that spaces separate, or "none". */
bool key_set_parse(const char *names, KeySet *keys, Error *error);
KeySet keymap_keys(const Keymap *keymap, const Action *action);
/* Has the player given the action this key, or (with `chosen` false) does it have it at all? */
bool keymap_has(const Keymap *keymap, const Action *action, Key key, bool chosen);

/* The table's first action of which keymap_has() holds, and that applies to `screen` unless that is
 * NULL. NULL if there is none. */
const Action *keymap_find(const Keymap *keymap, const ActionTable *table, Key key, bool chosen,
                          const void *screen);
