/* Keys, and the names they have in action tables and in the settings file. */
#pragma once

#include "core/site.h"

/* A Unicode character, a control character, or one of the keys below. */
typedef int32_t Key;

enum {
    NO_KEY = 0,
    TAB_KEY = '\t',
    ENTER_KEY = '\r',
    ESCAPE_KEY = 0x1B,
    BACKSPACE_KEY = 0x7F,
    UP_KEY = 0x110000,
    DOWN_KEY,
    RIGHT_KEY,
    LEFT_KEY,
    HOME_KEY,
    END_KEY,
    PAGE_UP_KEY,
    PAGE_DOWN_KEY,
    INSERT_KEY,
    DELETE_KEY,
    BACK_TAB_KEY,
    F1_KEY, /* and the eleven after it */
    LAST_KEY = F1_KEY + 11,
};

static inline Key control_key(char letter) {
    return letter & 0x1F;
}

static inline bool key_is_printable(Key key) {
    return key >= ' ' && key < UP_KEY && (key < BACKSPACE_KEY || key >= 0xA0);
}

/* "a", "Space", "Up", "Ctrl-R", "F5". */
Name key_label(Key key);
/* Reads one name from a list that spaces separate, and moves past it. NO_KEY if it names none. */
Key scan_key(const char **cursor);
