#include "core/json.h"

#include "core/utf8.h"

static void add_quoted(Text *text, const char *string) {
    text_add_char(text, '"');
    while (*string != '\0') {
        const uint32_t character = utf8_next(&string);
        if (character == '"' || character == '\\')
            text_add_char(text, '\\');
        if (character == '\n')
            text_add(text, "\\n");
        else if (character < ' ' || (character >= 0x7F && character < 0xA0))
            text_format(text, "\\u%04x", character);
        else
            utf8_add(text, character);
    }
    text_add_char(text, '"');
}

static void begin_value(Json *json, const char *key) {
    if (json->needs_comma)
        text_add_char(&json->text, ',');
    if (key != NULL) {
        add_quoted(&json->text, key);
        text_add_char(&json->text, ':');
    }
    json->needs_comma = true;
}

static void open_with(Json *json, const char *key, char bracket) {
    begin_value(json, key);
    text_add_char(&json->text, bracket);
    json->needs_comma = false;
}

static void close_with(Json *json, char bracket) {
    text_add_char(&json->text, bracket);
    json->needs_comma = true;
}

Json json_new(void) {
    return (Json){.text = text_of("{")};
}

void json_open_object(Json *json, const char *key) {
    open_with(json, key, '{');
}

void json_close_object(Json *json) {
    close_with(json, '}');
}

void json_open_array(Json *json, const char *key) {
    open_with(json, key, '[');
}

void json_close_array(Json *json) {
    close_with(json, ']');
}

void json_string(Json *json, const char *key, const char *string) {
    begin_value(json, key);
    add_quoted(&json->text, string);
}

void json_integer(Json *json, const char *key, int64_t number) {
    begin_value(json, key);
    text_add_integer(&json->text, number);
}

void json_real(Json *json, const char *key, double number) {
    begin_value(json, key);
    text_format(&json->text, "%.6g", number);
}

void json_bool(Json *json, const char *key, bool truth) {
    begin_value(json, key);
    text_add(&json->text, truth ? "true" : "false");
}
