#include "support/fuzz_decoder.h"

#include "tui/term/decoder.h"

#include <assert.h>
#include <string.h>

static int32_t drain(Decoder *decoder, bool overdue, Text *log) {
    int32_t count = 0;
    for (UserEvent event; decoder_next(decoder, overdue, &event); count++) {
        assert(event.kind != USER_NOTHING && event.point.x >= 0 && event.point.y >= 0);
        assert(event.kind != USER_KEY || (event.key > NO_KEY && event.key <= LAST_KEY));
        assert(event.button <= BUTTON_RIGHT && event.wheel < DIRECTION_COUNT);
        text_format(log, "%d %d %d %d %d %d %d %s\n", event.kind, event.key, event.point.x,
                    event.point.y, event.button, event.wheel, event.light,
                    event.kind == USER_PASTE ? event.paste : "");
    }
    return count;
}

/* Returns the number of events. After two silences, the decoder must be at rest. */
static int32_t decode(const char *bytes, size_t length, size_t piece, Text *log) {
    Decoder decoder = {0};
    decoder_learn(&decoder, (KeySequence){"\033[[A", F1_KEY});
    int32_t count = 0;
    for (size_t at = 0; at < length; at += piece) {
        decoder_feed(&decoder, bytes + at, piece < length - at ? piece : length - at);
        count += drain(&decoder, false, log);
    }
    count += drain(&decoder, true, log);
    count += drain(&decoder, true, log);
    assert(decoder_timeout(&decoder) < 0);
    decoder_free(&decoder);
    return count;
}

/* However the bytes are cut up on their way, they mean the same. */
static void examine_pieces(const char *bytes, size_t length) {
    Text whole = {0};
    decode(bytes, length, length, &whole);
    for (size_t piece = 1; piece <= 3; piece++) {
        Text cut = {0};
        decode(bytes, length, piece, &cut);
        assert(strcmp(text_string(&whole), text_string(&cut)) == 0);
        text_free(&cut);
    }
    text_free(&whole);
}

/* Made into the parameters and final byte of one control sequence, they are one event at most. */
static void examine_as_one_sequence(const char *bytes, size_t length) {
    Text sequence = {0};
    Text log = {0};
    text_add(&sequence, length % 2 == 0 ? "\033[" : "\033O");
    for (size_t at = 1; at < length; at++)
        text_add_char(&sequence, (char)('0' + (bytes[at] & 15)));
    text_add_char(&sequence, (char)('@' + (uint8_t)bytes[0] % 63));
    assert(decode(sequence.bytes, sequence.length, 1, &log) <= 1);
    text_free(&sequence);
    text_free(&log);
}

void fuzz_decoder(const char *bytes, size_t length) {
    examine_pieces(bytes, length);
    if (length > 0)
        examine_as_one_sequence(bytes, length);
}
