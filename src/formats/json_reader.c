/* Each field stands for a key of the .puzzle file, so the object is restated as one and read so. */
#include "formats/json_reader.h"

#include "core/utf8.h"
#include "formats/native.h"

#include <string.h>

enum { DEEPEST = 4 };

typedef struct {
    Slice rest;
    Text document;
    Text width;
    Text height;
    Text stones;
    Text position;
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
    static const char DIGITS[] = "0123456789abcdef";
    uint32_t unit = 0;
    for (int32_t i = 0; i < 4; i++) {
        const char *digit = rest->length > 0 ? strchr(DIGITS, lower_case(rest->at[0])) : NULL;
        if (digit == NULL)
            return REPLACEMENT_CHARACTER;
        unit = unit << 4 | (uint32_t)(digit - DIGITS);
        *rest = slice_after(*rest, 1);
    }
    return unit;
}

/* A control character could pass for the end of a line, so it becomes a space. */
static void add_escaped(Slice *rest, Text *out) {
    const Slice code = slice_character(rest);
    if (!slice_is(code, "u")) {
        const bool control = code.length == 1 && is_letter(code.at[0]);
        text_add_bytes(out, control ? " " : code.at, (size_t)code.length);
        return;
    }
    uint32_t character = take_code_unit(rest);
    if (character >> 10 == 0xD800 >> 10 && slice_skip(rest, "\\u"))
        character = 0x10000 + ((character & 0x3FF) << 10 | (take_code_unit(rest) & 0x3FF));
    utf8_add(out, character < ' '                   ? ' '
                  : character >> 11 == 0xD800 >> 11 ? REPLACEMENT_CHARACTER
                                                    : character);
}

static bool take_string(JsonParser *parser, Text *out) {
    if (!expect(parser, "\""))
        return false;
    while (parser->rest.length > 0 && parser->rest.at[0] != '"' && parser->rest.at[0] != '\n') {
        const Slice character = slice_character(&parser->rest);
        if (slice_is(character, "\\"))
            add_escaped(&parser->rest, out);
        else
            text_add_bytes(out, character.at, (size_t)character.length);
    }
    return slice_skip(&parser->rest, "\"") ||
           FAIL(parser->error, "a string of this JSON is not closed");
}

/* Appends a value as text: an array's items on a line each, and an inner one's joined by '-'. */
static bool take_value(JsonParser *parser, int32_t depth, Text *out) {
    const bool object = accept(parser, "{");
    if (object || accept(parser, "[")) {
        if (depth == DEEPEST)
            return FAIL(parser->error, "this JSON is nested too deeply for a puzzle");
        if (accept(parser, object ? "}" : "]"))
            return true;
        bool first = true;
        do {
            text_add(out, depth == 0 ? "\n" : first ? "" : "-");
            first = false;
            if (!take_value(parser, depth + 1, out))
                return false;
        } while (accept(parser, ",") || (object && accept(parser, ":")));
        return expect(parser, object ? "}" : "]");
    }
    int32_t length = 0;
    while (length < parser->rest.length && strchr("\",:]} \t\n", parser->rest.at[length]) == NULL)
        length++;
    text_add_bytes(out, parser->rest.at, (size_t)length);
    parser->rest = slice_after(parser->rest, length);
    return length > 0 || take_string(parser, out);
}

static bool is_one_of(const char *key, const char *words) {
    for (Slice rest = slice_of(words); rest.length > 0;)
        if (slice_equal(slice_word(&rest), slice_of(key)))
            return true;
    return false;
}

static bool take_object(JsonParser *parser, bool own_keys);

static bool take_field(JsonParser *parser, const char *key, bool own_keys) {
    if (!own_keys && is_one_of(key, "keys")) {
        parser->has_keys = true;
        return take_object(parser, true);
    }
    if (own_keys || is_one_of(key, "type goal difficulty title author source board")) {
        text_format(&parser->document, "\n%s: ", key);
        return take_value(parser, 0, &parser->document);
    }
    if (is_one_of(key, "width height"))
        return take_value(parser, 0, is_one_of(key, "width") ? &parser->width : &parser->height);
    if (is_one_of(key, "stones position"))
        return take_value(parser, 0,
                          is_one_of(key, "stones") ? &parser->stones : &parser->position);
    if (!is_one_of(key, "file text dropped"))
        reading_warn(parser->reading, "the field '%.40s' is left out", key);
    Text unused = {0};
    const bool taken = take_value(parser, 0, &unused);
    text_free(&unused);
    return taken;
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
                take_field(parser, text_string(&key), own_keys);
        text_free(&key);
    } while (taken && accept(parser, ","));
    return taken && expect(parser, "}");
}

/* "keys" holds the stones and the chain too. Before it was added, they had only these fields. */
static void finish_document(JsonParser *parser) {
    Text *document = &parser->document;
    const bool has_stones = parser->stones.length > 0;
    if (parser->width.length > 0)
        text_format(document, "\nsize: %sx%s", text_string(&parser->width),
                    text_string(&parser->height));
    if (has_stones && !parser->has_keys)
        text_format(document, "\nstones: %s", text_string(&parser->stones));
    if (parser->position.length > 0 && !has_stones)
        text_format(document, "\nposition: %s", text_string(&parser->position));
    else if (parser->position.length > 0 && !parser->has_keys)
        reading_warn(parser->reading, "the position is left out, as it does not give the chain");
}

static bool has_puzzle_keys(const Kind *kind) {
    for (int32_t i = 0; i < kind->key_count; i++)
        if (kind->keys[i].use == KEY_PUZZLE)
            return true;
    return false;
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
    read =
        read && NATIVE_READER.read(slice_of(text_string(&parser.document)), reading, game, error);
    if (read && !parser.has_keys && parser.stones.length == 0 && has_puzzle_keys(game->puzzle.kind))
        reading_warn(reading, "this JSON has no \"keys\", so the pieces are the usual ones");
    Text *texts[] = {&parser.document, &parser.width, &parser.height, &parser.stones,
                     &parser.position};
    for (int32_t i = 0; i < LENGTH(texts); i++)
        text_free(texts[i]);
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
    .recognise = recognise, .read = read_object, .extent = extent_of_brackets};
