#include "tui/term/decoder.h"

#include "tui/term/sequences.h"

#include <assert.h>
#include <string.h>

enum { LONGEST_PASTE = 65 << 20 };

#define PASTE_END "\033[201~"

/* Seconds of silence. A delay below a tenth is not felt. Two bytes may be a key with Alt, so the
 * wait for a third must not swallow much typing. More than two are surely a sequence. */
#define ESCAPE_TIMEOUT 0.05
#define SHORT_TIMEOUT 0.75
#define LONG_TIMEOUT 5.0

void decoder_free(Decoder *decoder) {
    LIST_FREE(&decoder->known);
    text_free(&decoder->bytes);
    text_free(&decoder->paste);
}

void decoder_learn(Decoder *decoder, KeySequence sequence) {
    if (sequence.bytes[0] == ESCAPE && sequence.bytes[1] != '\0')
        LIST_PUSH(&decoder->known, sequence);
}

static const char *waiting(const Decoder *decoder) {
    return text_string(&decoder->bytes) + decoder->used;
}

static size_t waiting_length(const Decoder *decoder) {
    assert(decoder->used <= decoder->bytes.length);
    return decoder->bytes.length - decoder->used;
}

/* On a slow line, the Esc just given may have been the first byte of a sequence. It cannot be
 * taken back, but the tail can be kept from acting as keys. */
void decoder_feed(Decoder *decoder, const char *bytes, size_t length) {
    if (length == 0)
        return;
    Text rest = {0};
    if (decoder->after_escape && bytes[0] != '\0' && strchr("[O]", bytes[0]) != NULL) {
        text_add_char(&rest, ESCAPE);
        decoder->resumed = true;
    }
    decoder->after_escape = false;
    text_add_bytes(&rest, waiting(decoder), waiting_length(decoder));
    text_add_bytes(&rest, bytes, length);
    text_free(&decoder->bytes);
    decoder->bytes = rest;
    decoder->used = 0;
}

static size_t read_event(const Decoder *decoder, UserEvent *event) {
    const size_t length = waiting_length(decoder);
    for (int32_t i = 0; i < decoder->known.count; i++) {
        const KeySequence known = decoder->known.at[i];
        const size_t whole = strlen(known.bytes);
        if (memcmp(waiting(decoder), known.bytes, whole < length ? whole : length) == 0) {
            *event = (UserEvent){.kind = USER_KEY, .key = known.key};
            return whole <= length ? whole : UNFINISHED;
        }
    }
    return read_sequence((const uint8_t *)waiting(decoder), length, event);
}

static bool waits_with_escapes_alone(const Decoder *decoder) {
    return strspn(waiting(decoder), "\033") == waiting_length(decoder);
}

/* Returns how many bytes of an unfinished event to pass. */
static size_t give_up(Decoder *decoder, UserEvent *event) {
    const size_t length = waiting_length(decoder);
    *event = (UserEvent){0};
    if (decoder->resumed && length == 2) /* it was no tail, but a key */
        return 1;
    if (!waits_with_escapes_alone(decoder))
        return length;
    *event = (UserEvent){.kind = USER_KEY, .key = ESCAPE_KEY};
    decoder->after_escape = length == 1;
    return 1;
}

/* Stops before bytes that may be the start of the closing bracket. */
static bool read_paste(Decoder *decoder, bool overdue, UserEvent *event) {
    const size_t bracket = strlen(PASTE_END);
    while (decoder->pasting && waiting_length(decoder) >= (overdue ? 1 : bracket)) {
        const char *next = waiting(decoder);
        decoder->pasting = strncmp(next, PASTE_END, bracket) != 0;
        if (decoder->pasting && *next != '\0' && decoder->paste.length < LONGEST_PASTE)
            text_add_char(&decoder->paste, *next);
        decoder->used += decoder->pasting ? 1 : bracket;
    }
    decoder->pasting = decoder->pasting && !overdue;
    *event = (UserEvent){.kind = USER_PASTE, .paste = text_string(&decoder->paste)};
    return !decoder->pasting;
}

bool decoder_next(Decoder *decoder, bool overdue, UserEvent *event) {
    decoder->after_escape = decoder->after_escape && !overdue;
    while (!decoder->pasting && waiting_length(decoder) > 0) {
        size_t length = read_event(decoder, event);
        if (length == UNFINISHED && !overdue)
            return false;
        if (length == UNFINISHED)
            length = give_up(decoder, event);
        decoder->used += length;
        decoder->resumed = false;
        decoder->pasting = event->kind == USER_PASTE;
        text_clear(&decoder->paste);
        if (event->kind != USER_NOTHING && !decoder->pasting)
            return true;
    }
    return decoder->pasting && read_paste(decoder, overdue, event);
}

double decoder_timeout(const Decoder *decoder) {
    const size_t length = waiting_length(decoder);
    if (decoder->pasting)
        return LONG_TIMEOUT;
    if (length == 0)
        return decoder->after_escape ? SHORT_TIMEOUT : -1;
    if (waits_with_escapes_alone(decoder) || (decoder->resumed && length == 2))
        return ESCAPE_TIMEOUT;
    return length <= 2 && *waiting(decoder) == ESCAPE ? SHORT_TIMEOUT : LONG_TIMEOUT;
}
