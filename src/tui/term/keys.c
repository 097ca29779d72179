#include "tui/term/keys.h"

#include "core/numbers.h"
#include "core/utf8.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

static const struct {
    Key key;
    const char *name;
} NAMED[] = {
    {' ', "Space"},
    {TAB_KEY, "Tab"},
    {ENTER_KEY, "Enter"},
    {ESCAPE_KEY, "Esc"},
    {BACKSPACE_KEY, "Backspace"},
    {UP_KEY, "Up"},
    {DOWN_KEY, "Down"},
    {RIGHT_KEY, "Right"},
    {LEFT_KEY, "Left"},
    {HOME_KEY, "Home"},
    {END_KEY, "End"},
    {PAGE_UP_KEY, "PgUp"},
    {PAGE_DOWN_KEY, "PgDn"},
    {INSERT_KEY, "Insert"},
    {DELETE_KEY, "Delete"},
    {BACK_TAB_KEY, "Shift-Tab"},
};

static void add_key_name(Key key, Text *out) {
    for (int32_t i = 0; i < LENGTH(NAMED); i++) {
        if (NAMED[i].key == key) {
            text_add(out, NAMED[i].name);
            return;
        }
    }
    if (key >= F1_KEY)
        text_format(out, "F%d", key - F1_KEY + 1);
    else if (key >= ' ')
        utf8_add(out, (uint32_t)key);
    else if (key != NO_KEY)
        text_format(out, "Ctrl-%c", key + '@');
}

Name key_label(Key key) {
    Text text = {0};
    add_key_name(key, &text);
    Name name;
    snprintf(name.text, sizeof name.text, "%s", text_string(&text));
    text_free(&text);
    return name;
}

static Key key_called(const char *name) {
    const char *rest = name;
    const Key character = (Key)utf8_next(&rest);
    if (*rest == '\0')
        return key_is_printable(character) ? character : NO_KEY;
    for (int32_t i = 0; i < LENGTH(NAMED); i++)
        if (strcasecmp(name, NAMED[i].name) == 0)
            return NAMED[i].key;
    if (strncasecmp(name, "Ctrl-", 5) == 0 && isalpha((uint8_t)name[5]) && name[6] == '\0')
        /* The terminal keeps C and Z for itself, and sends H and J as other keys. */
        return strchr("CZHJ", toupper((uint8_t)name[5])) == NULL ? control_key(name[5]) : NO_KEY;
    int64_t number = 0;
    const bool function = toupper((uint8_t)name[0]) == 'F' && parse_number(name + 1, &number);
    return function && number >= 1 && number <= 12 ? F1_KEY + (Key)number - 1 : NO_KEY;
}

Key scan_key(const char **cursor) {
    const size_t length = strcspn(*cursor, " \t");
    Name name = {{0}};
    if (length < sizeof name.text)
        memcpy(name.text, *cursor, length);
    *cursor += length;
    *cursor += strspn(*cursor, " \t");
    return name.text[0] == '\0' ? NO_KEY : key_called(name.text);
}
