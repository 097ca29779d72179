#include "tui/app/keymap.h"

#include <string.h>

bool key_set_parse(const char *names, KeySet *keys, Error *error) {
    *keys = (KeySet){0};
    if (strcmp(names, "none") == 0)
        return true;
    if (*names == '\0')
        return FAIL(error, "name a key, or write 'none'");
    while (*names != '\0') {
        const char *name = names;
        const Key key = scan_key(&names);
        if (key == NO_KEY)
            return FAIL(error, "'%.*s' is no key that can be bound; try a, Space, Ctrl-R or F5",
                        (int)strcspn(name, " \t"), name);
        if (keys->count == KEYS_PER_ACTION)
            return FAIL(error, "an action can have %d keys at most", KEYS_PER_ACTION);
        keys->at[keys->count++] = key;
    }
    return true;
}

static const Binding *find_binding(const Keymap *keymap, const Action *action) {
    for (int32_t i = keymap->count - 1; i >= 0; i--)
        if (keymap->at[i].action == action)
            return &keymap->at[i];
    return NULL;
}

KeySet keymap_keys(const Keymap *keymap, const Action *action) {
    const Binding *binding = find_binding(keymap, action);
    if (binding != NULL)
        return binding->keys;
    KeySet keys;
    Error error;
    key_set_parse(action->keys, &keys, &error);
    return keys;
}

bool keymap_has(const Keymap *keymap, const Action *action, Key key, bool chosen) {
    if (chosen && find_binding(keymap, action) == NULL)
        return false;
    const KeySet keys = keymap_keys(keymap, action);
    for (int32_t i = 0; i < keys.count; i++)
        if (keys.at[i] == key)
            return true;
    return false;
}

const Action *keymap_find(const Keymap *keymap, const ActionTable *table, Key key, bool chosen,
                          const void *screen) {
    for (const Action *action = table->actions; action < table->actions + table->count; action++)
        if (keymap_has(keymap, action, key, chosen) &&
            (screen == NULL || action_applies(action, screen)))
            return action;
    return NULL;
}
