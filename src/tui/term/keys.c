#include "tui/term/keys.h"

#include "core/numbers.h"
#include "core/utf8.h"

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

Name key_label(Key key) {
    for (int32_t i = 0; i < LENGTH(NAMED); i++)
        if (NAMED[i].key == key)
            return name_format("%s", NAMED[i].name);
    if (key >= F1_KEY)
        return name_format("F%d", key - F1_KEY + 1);
    if (key < ' ')
        return key == NO_KEY ? (Name){""} : name_format("Ctrl-%c", key + '@');
    Text character = {0};
    utf8_add(&character, (uint32_t)key);
    const Name name = name_format("%s", character.bytes);
    text_free(&character);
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
    if (strncasecmp(name, "Ctrl-", 5) == 0 && is_letter(name[5]) && name[6] == '\0')
        /* The terminal keeps C and Z for itself, and sends H and J as other keys. */
        return strchr("CZHJ", upper_case(name[5])) == NULL ? control_key(name[5]) : NO_KEY;
    int64_t number = 0;
    const bool function = upper_case(name[0]) == 'F' && parse_number(name + 1, &number);
    return function && number >= 1 && number <= 12 ? F1_KEY + (Key)number - 1 : NO_KEY;
}

Key scan_key(const char **cursor) {
    const int length = (int)strcspn(*cursor, " \t");
    const Name name = name_format("%.*s", length, *cursor);
    *cursor += length;
    *cursor += strspn(*cursor, " \t");
    return length == 0 ? NO_KEY : key_called(name.text);
}
