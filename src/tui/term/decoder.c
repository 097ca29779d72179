#include "tui/term/decoder.h"

#include "core/numbers.h"
#include "core/utf8.h"

#include <string.h>

/* Each reader below returns how many bytes its event took, or this. */
enum { UNFINISHED = 0 };
enum { PASTE_BEGINS = 200, LONGEST_PASTE = 65 << 20 };

#define PASTE_END "\033[201~"

void decoder_free(Decoder *decoder) {
    text_free(&decoder->bytes);
    text_free(&decoder->paste);
}

void decoder_feed(Decoder *decoder, const char *bytes, size_t length) {
    Text rest = {0};
    text_add_bytes(&rest, text_string(&decoder->bytes) + decoder->used,
                   decoder->bytes.length - decoder->used);
    for (size_t i = 0; i < length; i++)
        if (bytes[i] != '\0')
            text_add_char(&rest, bytes[i]);
    text_free(&decoder->bytes);
    decoder->bytes = rest;
    decoder->used = 0;
}

static UserEvent key_event(Key key) {
    return (UserEvent){.kind = key == NO_KEY ? USER_NOTHING : USER_KEY, .key = key};
}

static Key lettered_key(char letter) {
    static const char LETTERS[] = "ABCDHFZPQRSM";
    static const Key KEYS[] = {UP_KEY,     DOWN_KEY,   RIGHT_KEY,    LEFT_KEY,
                               HOME_KEY,   END_KEY,    BACK_TAB_KEY, F1_KEY,
                               F1_KEY + 1, F1_KEY + 2, F1_KEY + 3,   ENTER_KEY};
    const char *found = strchr(LETTERS, letter);
    return found != NULL ? KEYS[found - LETTERS] : NO_KEY;
}

static Key numbered_key(int32_t number) {
    static const Key KEYS[] = {NO_KEY,      HOME_KEY,      INSERT_KEY, DELETE_KEY, END_KEY,
                               PAGE_UP_KEY, PAGE_DOWN_KEY, HOME_KEY,   END_KEY};
    static const int32_t FUNCTIONS[] = {11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24};
    for (int32_t i = 0; i < LENGTH(FUNCTIONS); i++)
        if (FUNCTIONS[i] == number)
            return F1_KEY + i;
    return number < LENGTH(KEYS) ? KEYS[number] : NO_KEY;
}

static UserEvent mouse_event(int32_t code, int32_t column, int32_t row, bool released) {
    enum { BUTTON_BITS = 3, SHIFTED = 4, MOVED = 32, WHEEL = 64 };
    static const Direction WHEELS[] = {UP, DOWN, LEFT, RIGHT};
    const int32_t button = code & BUTTON_BITS;
    UserEvent event = {.point = {column - 1, row - 1}};
    if ((code & WHEEL) != 0) {
        event.kind = USER_WHEEL;
        event.wheel = WHEELS[(code & SHIFTED) != 0 ? button | 2 : button];
    } else if (released || button == BUTTON_BITS) {
        event.kind = USER_RELEASE;
    } else {
        event.kind = (code & MOVED) != 0 ? USER_DRAG : USER_PRESS;
        event.button = (Button)button;
    }
    return event;
}

/* ESC [ M and three bytes, from terminals that know no better form. */
static size_t read_old_mouse(const char *bytes, UserEvent *event) {
    if (strnlen(bytes, 6) < 6)
        return UNFINISHED;
    const uint8_t *codes = (const uint8_t *)bytes + 3;
    *event = mouse_event(codes[0] - ' ', codes[1] - ' ', codes[2] - ' ', false);
    return 6;
}

/* ESC [, numbers, and a final character. */
static size_t read_control_sequence(Decoder *decoder, const char *bytes, UserEvent *event) {
    if (bytes[2] == 'M')
        return read_old_mouse(bytes, event);
    if (bytes[2] == '[') { /* the Linux console's F1 to F5 */
        *event = key_event(bytes[3] >= 'A' && bytes[3] <= 'E' ? F1_KEY + bytes[3] - 'A' : NO_KEY);
        return bytes[3] == '\0' ? UNFINISHED : 4;
    }
    const char *end = bytes + 2 + strspn(bytes + 2, "0123456789:;<=>? ");
    if (*end == '\0')
        return UNFINISHED;
    const bool mouse = bytes[2] == '<';
    const char *cursor = bytes + 2 + mouse;
    int32_t numbers[3] = {0};
    int64_t number = 0;
    for (int32_t i = 0; i < LENGTH(numbers) && scan_number(&cursor, &number); i++) {
        numbers[i] = number < INT16_MAX ? (int32_t)number : INT16_MAX;
        cursor += *cursor == ';';
    }
    if (mouse)
        *event = mouse_event(numbers[0], numbers[1], numbers[2], *end == 'm');
    else
        *event = key_event(*end == '~' ? numbered_key(numbers[0]) : lettered_key(*end));
    decoder->pasting = *end == '~' && numbers[0] == PASTE_BEGINS;
    return (size_t)(end + 1 - bytes);
}

/* ESC ] 11 ; rgb:RRRR/GGGG/BBBB, ended by a bell or by ESC \. The first digits are enough. */
static size_t read_background(const char *bytes, UserEvent *event) {
    const char *end = bytes + 1 + strcspn(bytes + 1, "\a\033");
    if (*end == '\0' || (*end == '\033' && end[1] == '\0'))
        return UNFINISHED;
    int32_t brightness = 0;
    for (const char *at = bytes; at < end; at++)
        if (*at == ':' || *at == '/')
            brightness += (int32_t)strtol((const char[]){at[1], '\0'}, NULL, 16);
    *event = (UserEvent){.kind = USER_BACKGROUND, .light = brightness >= 3 * 8};
    return (size_t)(end - bytes) + (*end == '\a' ? 1 : 2);
}

static size_t read_character(const char *bytes, UserEvent *event) {
    const uint8_t first = (uint8_t)bytes[0];
    const size_t length = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : first >= 0xC0 ? 2 : 1;
    if (strnlen(bytes, length) < length)
        return UNFINISHED;
    const char *cursor = bytes;
    const Key key = (Key)utf8_next(&cursor);
    *event = key_event(key == '\n' ? ENTER_KEY : key == '\b' ? BACKSPACE_KEY : key);
    return (size_t)(cursor - bytes);
}

static size_t read_event(Decoder *decoder, const char *bytes, UserEvent *event) {
    if (bytes[0] != '\033')
        return read_character(bytes, event);
    if (bytes[1] == '[')
        return read_control_sequence(decoder, bytes, event);
    static const char BACKGROUND[] = "\033]11;";
    const size_t arrived = strnlen(bytes, strlen(BACKGROUND));
    if (memcmp(bytes, BACKGROUND, arrived) == 0)
        return arrived < strlen(BACKGROUND) ? UNFINISHED : read_background(bytes, event);
    if (strcmp(bytes + 1, "O") == 0)
        return UNFINISHED;
    *event = key_event(bytes[1] == 'O' ? lettered_key(bytes[2]) : ESCAPE_KEY);
    return bytes[1] == 'O' ? 3 : 1;
}

/* Holds back the last few bytes, which may be the start of the closing sequence. */
static bool read_paste(Decoder *decoder, bool overdue, UserEvent *event) {
    const char *bytes = text_string(&decoder->bytes) + decoder->used;
    const char *end = strstr(bytes, PASTE_END);
    const size_t waiting = strlen(bytes);
    const size_t held = overdue ? 0 : waiting < sizeof PASTE_END ? waiting : sizeof PASTE_END;
    const size_t length = end != NULL ? (size_t)(end - bytes) : waiting - held;
    if (decoder->paste.length < LONGEST_PASTE)
        text_add_bytes(&decoder->paste, bytes, length);
    decoder->used += length + (end != NULL ? strlen(PASTE_END) : 0);
    decoder->pasting = end == NULL && !overdue;
    *event = (UserEvent){.kind = USER_PASTE, .paste = text_string(&decoder->paste)};
    return !decoder->pasting;
}

bool decoder_next(Decoder *decoder, bool overdue, UserEvent *event) {
    while (!decoder->pasting && decoder->used < decoder->bytes.length) {
        const char *bytes = text_string(&decoder->bytes) + decoder->used;
        text_clear(&decoder->paste);
        size_t length = read_event(decoder, bytes, event);
        if (length == UNFINISHED && !overdue)
            return false;
        if (length == UNFINISHED) {
            *event = key_event(bytes[0] == '\033' ? ESCAPE_KEY : NO_KEY);
            length = 1;
        }
        decoder->used += length;
        if (event->kind != USER_NOTHING)
            return true;
    }
    return decoder->pasting && read_paste(decoder, overdue, event);
}

double decoder_patience(const Decoder *decoder) {
    const size_t waiting = decoder->bytes.length - decoder->used;
    return decoder->pasting ? 2 : waiting > 2 ? 0.25 : waiting > 0 ? 0.015 : -1;
}
