/* The objects that `generate --json` and `convert --json` print. Each field stands for a key of the
 * .puzzle file, so the object is restated as one and read so. */
#include "core/utf8.h"
#include "formats/reader.h"

#include <string.h>

enum { DEEPEST = 4 };

/* Those that do not stand for the key of the same name. */
enum { FIELD_WIDTH, FIELD_HEIGHT, FIELD_STONES, FIELD_POSITION, FIELD_UNUSED, FIELD_COUNT };

typedef struct {
    Slice rest;
    Text document;
    Text fields[FIELD_COUNT];
    bool has_keys;
    Reading *reading;
    Error *error;
} JsonParser;

static bool accept(JsonParser *parser, const char *sign) {
    parser->rest = slice_trim(parser->rest);
    return slice_skip(&parser->rest, sign);
}

static bool expect(JsonParser *parser, const char *sign) {
    return accept(parser, sign) ||
           FAIL(parser->error, "this JSON needs '%s' before '%.*s'", sign, QUOTED(parser->rest));
}

static uint32_t take_code_unit(Slice *rest) {
    uint64_t unit = 0;
    return slice_hex(rest, 4, &unit) ? (uint32_t)unit : REPLACEMENT_CHARACTER;
}

/* A control character could pass for the end of a line, so it becomes a space. */
static void add_escaped(Slice *rest, Text *out) {
    const Slice code = slice_character(rest);
    if (!slice_is(code, "u")) {
        text_add_slice(out, slice_span(code, is_letter) > 0 ? slice_of(" ") : code);
        return;
    }
    uint32_t character = take_code_unit(rest);
    if (character >> 10 == 0xD800 >> 10 && slice_skip(rest, "\\u"))
        character = 0x10000 + ((character & 0x3FF) << 10 | (take_code_unit(rest) & 0x3FF));
    utf8_add(out, character < ' ' ? ' ' : character_or_replacement(character));
}

static bool take_string(JsonParser *parser, Text *out) {
    if (!expect(parser, "\""))
        return false;
    while (parser->rest.length > 0 && parser->rest.at[0] != '"' && parser->rest.at[0] != '\n') {
        const Slice character = slice_character(&parser->rest);
        if (slice_is(character, "\\"))
            add_escaped(&parser->rest, out);
        else
            text_add_slice(out, character);
    }
    return slice_skip(&parser->rest, "\"") ||
           FAIL(parser->error, "a string of this JSON is not closed");
}

static bool is_literal_part(char character) {
    return strchr("\",:]} \t\n", character) == NULL;
}

/* Appends a value as text: an array's items on a line each, and an inner one's joined by '-'. */
static bool take_value(JsonParser *parser, int32_t depth, Text *out) {
    const bool object = accept(parser, "{");
    if (object || accept(parser, "[")) {
        if (depth == DEEPEST)
            return FAIL(parser->error, "this JSON is nested too deeply for a puzzle");
        if (accept(parser, object ? "}" : "]"))
            return true;
        const char *joint = "";
        do {
            text_add(out, depth == 0 ? "\n" : joint);
            joint = "-";
            if (!take_value(parser, depth + 1, out))
                return false;
        } while (accept(parser, ",") || (object && accept(parser, ":")));
        return expect(parser, object ? "}" : "]");
    }
    const int32_t length = slice_span(parser->rest, is_literal_part);
    text_add_bytes(out, parser->rest.at, (size_t)length);
    parser->rest = slice_after(parser->rest, length);
    return length > 0 || take_string(parser, out);
}

static bool take_object(JsonParser *parser, bool own_keys);

static bool take_field(JsonParser *parser, Slice key, bool own_keys) {
    static const char *const NAMES[] = {"width", "height", "stones", "position"};
    if (!own_keys && slice_is(key, "keys")) {
        parser->has_keys = true;
        return take_object(parser, true);
    }
    if (own_keys || slice_is_one_of(key, "type goal difficulty title author source board")) {
        text_format(&parser->document, "\n%s: ", key.at);
        return take_value(parser, 0, &parser->document);
    }
    int32_t field = 0;
    while (field < FIELD_UNUSED && !slice_is(key, NAMES[field]))
        field++;
    if (field == FIELD_UNUSED && !slice_is_one_of(key, "file text dropped"))
        reading_warn(parser->reading, "the field '%.40s' is left out", key.at);
    return take_value(parser, 0, &parser->fields[field]);
}

static bool take_object(JsonParser *parser, bool own_keys) {
    if (!expect(parser, "{"))
        return false;
    if (accept(parser, "}"))
        return true;
    bool taken = true;
    do {
        Text key = {0};
        taken = take_string(parser, &key) && expect(parser, ":") &&
                take_field(parser, text_slice(&key), own_keys);
        text_free(&key);
    } while (taken && accept(parser, ","));
    return taken && expect(parser, "}");
}

/* "keys" holds the stones and the chain too. Before it was added, they had only these fields. */
static void finish_document(JsonParser *parser) {
    Text *document = &parser->document;
    const Text *fields = parser->fields;
    const bool has_stones = fields[FIELD_STONES].length > 0;
    const bool has_position = fields[FIELD_POSITION].length > 0;
    if (fields[FIELD_WIDTH].length > 0)
        text_format(document, "\nsize: %sx%s", fields[FIELD_WIDTH].bytes,
                    text_string(&fields[FIELD_HEIGHT]));
    if (has_stones && !parser->has_keys)
        text_format(document, "\nstones: %s", fields[FIELD_STONES].bytes);
    if (has_position && !has_stones)
        text_format(document, "\nposition: %s", fields[FIELD_POSITION].bytes);
    else if (has_position && !parser->has_keys)
        reading_warn(parser->reading, "the position is left out, as it does not give the chain");
}

static bool read_object(Slice text, Reading *reading, Game *game, Error *error) {
    JsonParser parser = {.rest = text, .reading = reading, .error = error};
    bool read = take_object(&parser, false);
    accept(&parser, ",");
    read = read && (slice_trim(parser.rest).length == 0 ||
                    FAIL(error, "'%.*s' follows the JSON object", QUOTED(parser.rest)));
    read = read && (parser.document.length > 0 ||
                    FAIL(error, "this JSON holds no puzzle; that of generate and convert does"));
    finish_document(&parser);
    read = read && NATIVE_READER.read(text_slice(&parser.document), reading, game, error);
    if (read && !parser.has_keys && parser.fields[FIELD_STONES].length == 0 &&
        kind_has_keys(game->puzzle.kind, KEY_PUZZLE))
        reading_warn(reading, "this JSON has no \"keys\", so the pieces are the usual ones");
    text_free(&parser.document);
    for (int32_t i = 0; i < FIELD_COUNT; i++)
        text_free(&parser.fields[i]);
    return read || blame_line(error, 1);
}

static bool recognise(Slice text) {
    JsonParser parser = {.rest = text};
    if (!accept(&parser, "{") || !accept(&parser, "\""))
        return false;
    slice_cut(&parser.rest, '"');
    return accept(&parser, ":");
}

const Reader JSON_READER = {
    .recognise = recognise, .read = read_object, .find_end = end_of_brackets};
