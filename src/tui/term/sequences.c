#include "tui/term/sequences.h"

#include "core/numbers.h"
#include "core/utf8.h"

#include <string.h>

enum { PASTE_BEGINS = 200, MOST_PARAMETERS = 3 };

/* What follows "ESC [" or "ESC O". */
typedef struct {
    int32_t numbers[MOST_PARAMETERS];
    bool plain;    /* no private marker, and no intermediate byte */
    uint8_t final; /* 0 if a byte that cannot belong cut it short */
} ControlSequence;

static bool is_one_of(uint8_t byte, const char *set) {
    return byte != 0 && strchr(set, byte) != NULL;
}

static UserEvent key_event(Key key) {
    return (UserEvent){.kind = key == NO_KEY ? USER_NOTHING : USER_KEY, .key = key};
}

static Key lettered_key(uint8_t letter) {
    static const char LETTERS[] = "ABCDHFZabcd"; /* rxvt's shifted arrows are in lower case */
    static const Key KEYS[] = {UP_KEY,       DOWN_KEY, RIGHT_KEY, LEFT_KEY,  HOME_KEY, END_KEY,
                               BACK_TAB_KEY, UP_KEY,   DOWN_KEY,  RIGHT_KEY, LEFT_KEY};
    return is_one_of(letter, LETTERS) ? KEYS[strchr(LETTERS, letter) - LETTERS] : NO_KEY;
}

/* With Shift or Ctrl, a function key is another key, and an editing key is itself. */
static Key numbered_key(int32_t number, bool modified) {
    static const Key KEYS[] = {NO_KEY,      HOME_KEY,      INSERT_KEY, DELETE_KEY, END_KEY,
                               PAGE_UP_KEY, PAGE_DOWN_KEY, HOME_KEY,   END_KEY};
    static const int32_t FUNCTIONS[] = {11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24};
    for (int32_t i = 0; i < LENGTH(FUNCTIONS); i++)
        if (FUNCTIONS[i] == number && !modified)
            return F1_KEY + i;
    return number < LENGTH(KEYS) ? KEYS[number] : NO_KEY;
}

/* After "ESC O". The keypad sends its characters 64 higher. */
static Key application_key(ControlSequence sequence) {
    const uint8_t final = sequence.final;
    if (final >= 'P' && final <= 'S')
        return sequence.numbers[0] == 0 ? F1_KEY + final - 'P' : NO_KEY;
    return final == 'M' || (final >= 'j' && final <= 'y') ? final - '@' : lettered_key(final);
}

/* After "ESC [". */
static Key control_sequence_key(ControlSequence sequence) {
    const int32_t number = sequence.numbers[0];
    const bool modified = sequence.numbers[1] > 1;
    if (is_one_of(sequence.final, "~$^@"))
        return numbered_key(number, modified || sequence.final != '~');
    if (sequence.final == 'u') /* a key by its code, as fixterms and kitty have it */
        return number <= BACKSPACE_KEY && !modified ? number : NO_KEY;
    if (sequence.final == 'P') /* st, outside keypad mode */
        return number == 0 ? DELETE_KEY : NO_KEY;
    return lettered_key(sequence.final);
}

static UserEvent mouse_event(int32_t code, int32_t column, int32_t row, bool released) {
    enum { BUTTON_BITS = 3, SHIFTED = 4, MOVED = 32, WHEEL = 64, FURTHER_BUTTONS = 128 };
    static const Direction WHEELS[] = {UP, DOWN, LEFT, RIGHT};
    const int32_t button = code & BUTTON_BITS;
    UserEvent event = {.point = {column - 1, row - 1}};
    if (code < 0 || code >= FURTHER_BUTTONS || column < 1 || row < 1)
        return (UserEvent){0};
    if ((code & WHEEL) != 0) {
        event.kind = released ? USER_NOTHING : USER_WHEEL;
        event.wheel = WHEELS[(code & SHIFTED) != 0 ? button | 2 : button];
    } else if (released || button == BUTTON_BITS) {
        event.kind = USER_RELEASE;
    } else {
        event.kind = (code & MOVED) != 0 ? USER_DRAG : USER_PRESS;
        event.button = (Button)button;
    }
    return event;
}

/* rxvt ends some keys with '$', which elsewhere is an intermediate byte. */
static size_t scan_control_sequence(const uint8_t *bytes, size_t length, ControlSequence *out) {
    *out = (ControlSequence){.plain = true};
    int32_t index = 0;
    for (size_t at = 2; at < length; at++) {
        const uint8_t byte = bytes[at];
        if (byte < ' ' || byte > '~')
            return at;
        if (byte >= '@' || (byte == '$' && out->plain && index == 0)) {
            out->final = byte;
            return at + 1;
        }
        if (byte == ';')
            index = smaller(index + 1, MOST_PARAMETERS);
        else if (byte < '0' || byte > '9')
            out->plain = false;
        else if (index < MOST_PARAMETERS)
            out->numbers[index] = smaller(out->numbers[index] * 10 + byte - '0', INT16_MAX);
    }
    return UNFINISHED;
}

static size_t read_control_sequence(const uint8_t *bytes, size_t length, UserEvent *event) {
    ControlSequence sequence;
    const size_t taken = scan_control_sequence(bytes, length, &sequence);
    const int32_t *numbers = sequence.numbers;
    if (taken == UNFINISHED)
        return UNFINISHED;
    if (bytes[1] == 'O') {
        *event = key_event(application_key(sequence));
    } else if (bytes[2] == 'M') { /* X10's mouse report, with three raw bytes */
        if (length >= 6)
            *event = mouse_event(bytes[3] - ' ', bytes[4] - ' ', bytes[5] - ' ', false);
        return length >= 6 ? 6 : UNFINISHED;
    } else if (bytes[2] == '[') { /* the Linux console's F1 to F5 */
        if (length >= 4 && is_one_of(bytes[3], "ABCDE"))
            *event = key_event(F1_KEY + bytes[3] - 'A');
        return length >= 4 ? 4 : UNFINISHED;
    } else if (bytes[2] == '<' && is_one_of(sequence.final, "Mm")) {
        *event = mouse_event(numbers[0], numbers[1], numbers[2], sequence.final == 'm');
    } else if (sequence.final == '~' && numbers[0] == PASTE_BEGINS) {
        event->kind = USER_PASTE;
    } else if (sequence.plain) {
        *event = key_event(control_sequence_key(sequence));
    }
    return taken;
}

/* "ESC ] 11 ; rgb:RRRR/GGGG/BBBB". The first digit of each part is enough. */
static UserEvent background_event(const uint8_t *bytes, size_t length) {
    static const char START[] = "\033]11;rgb";
    if (length < sizeof START || memcmp(bytes, START, strlen(START)) != 0)
        return (UserEvent){0};
    int32_t brightness = 0;
    for (size_t at = 0; at + 1 < length; at++)
        if (is_one_of(bytes[at], ":/"))
            brightness += (int32_t)strtol((const char[]){(char)bytes[at + 1], '\0'}, NULL, 16);
    return (UserEvent){.kind = USER_BACKGROUND, .light = brightness >= 3 * 8};
}

/* A reply that runs to a bell or to "ESC \". Any other escape cuts it short. */
static size_t read_string(const uint8_t *bytes, size_t length, UserEvent *event) {
    size_t end = 2;
    while (end < length && bytes[end] != '\a' && bytes[end] != ESCAPE)
        end++;
    if (end == length || (bytes[end] == ESCAPE && end + 1 == length))
        return UNFINISHED;
    *event = background_event(bytes, end);
    return bytes[end] == '\a' ? end + 1 : bytes[end + 1] == '\\' ? end + 2 : end;
}

/* Alt with ']', 'P' or '_' begins like a string, so the next byte must fit one too. */
static bool opens_string(const uint8_t *bytes) {
    return bytes[1] == '_' ? bytes[2] == 'G' : is_one_of(bytes[2], "0123456789>!=$+");
}

static size_t read_character(const uint8_t *bytes, size_t length, UserEvent *event) {
    const size_t whole = bytes[0] >= 0xF0 ? 4 : bytes[0] >= 0xE0 ? 3 : bytes[0] >= 0xC0 ? 2 : 1;
    char character[5] = {(char)bytes[0]};
    for (size_t at = 1; at < whole; at++) {
        if (at == length)
            return UNFINISHED;
        if ((bytes[at] & 0xC0) != 0x80)
            return at;
        character[at] = (char)bytes[at];
    }
    const char *cursor = character;
    const Key key = bytes[0] == 0 ? NO_KEY : (Key)utf8_next(&cursor);
    if (key != REPLACEMENT_CHARACTER)
        *event = key_event(key == '\n' ? ENTER_KEY : key == '\b' ? BACKSPACE_KEY : key);
    return whole;
}

/* What follows one escape, which is not a second. */
static size_t read_escaped(const uint8_t *bytes, size_t length, UserEvent *event) {
    if (is_one_of(bytes[1], "[O"))
        return read_control_sequence(bytes, length, event);
    if (is_one_of(bytes[1], "]P_") && (length == 2 || opens_string(bytes)))
        return length == 2 ? UNFINISHED : read_string(bytes, length, event);
    UserEvent with_alt = {0};
    const size_t taken = read_character(bytes + 1, length - 1, &with_alt);
    if (with_alt.key == TAB_KEY) /* the Linux console's Shift-Tab */
        *event = key_event(BACK_TAB_KEY);
    return taken == UNFINISHED ? UNFINISHED : 1 + taken;
}

/* rxvt puts an escape before a key's whole sequence for Alt. Before anything else, it is Esc. */
static size_t read_two_escapes(const uint8_t *bytes, size_t length, UserEvent *event) {
    UserEvent second = {0};
    if (length == 2)
        return UNFINISHED;
    const size_t taken =
        is_one_of(bytes[2], "[O") ? read_escaped(bytes + 1, length - 1, &second) : 1;
    if (taken == UNFINISHED)
        return UNFINISHED;
    if (second.kind == USER_KEY)
        return 1 + taken;
    *event = key_event(ESCAPE_KEY);
    return 1;
}

size_t read_sequence(const uint8_t *bytes, size_t length, UserEvent *event) {
    *event = (UserEvent){0};
    if (bytes[0] != ESCAPE)
        return read_character(bytes, length, event);
    if (length == 1)
        return UNFINISHED;
    return bytes[1] == ESCAPE ? read_two_escapes(bytes, length, event)
                              : read_escaped(bytes, length, event);
}
