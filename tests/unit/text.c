/* Strings, numbers, UTF-8, JSON and errors. */
#include "core/error.h"
#include "core/json.h"
#include "core/numbers.h"
#include "core/random.h"
#include "core/utf8.h"
#include "support/testing.h"

#include <string.h>

TEST(formatting_grows_the_text) {
    Text text = {0};
    assert_string_equal(text_string(&text), "");
    for (int32_t width = 1; width <= 500; width++) {
        const size_t before = text.length;
        text_format(&text, "%*d", width, 7);
        assert_int_equal(text.length, before + (size_t)width);
        assert_string_equal(text_string(&text) + text.length - 1, "7");
    }
    text_free(&text);
}

TEST(numbers_are_read_strictly_and_saturate) {
    int64_t number = 0;
    assert_true(parse_number("0042", &number));
    assert_int_equal(number, 42);
    assert_true(parse_number("99999999999999999999999", &number));
    assert_int_equal(number, INT64_MAX);
    assert_false(parse_number("", &number));
    assert_false(parse_number("-1", &number));
    assert_false(parse_number("1.5", &number));
}

TEST(every_character_survives_utf8) {
    Text text = {0};
    for (uint32_t character = 1; character <= 0x10FFFF; character += character < 0x900 ? 1 : 251) {
        text_clear(&text);
        utf8_add(&text, character);
        const bool surrogate = character >= 0xD800 && character <= 0xDFFF;
        const char *cursor = text_string(&text);
        assert_int_equal(utf8_is_valid(cursor, text.length), !surrogate);
        assert_int_equal(utf8_next(&cursor), surrogate ? REPLACEMENT_CHARACTER : character);
    }
    text_free(&text);
}

TEST(overlong_and_cut_sequences_are_invalid) {
    assert_false(utf8_is_valid("\xC0\x9B", 2));
    assert_false(utf8_is_valid("\xE2\x82\xAC", 2));
    assert_false(utf8_is_valid("\x80", 1));
}

TEST(cleaning_removes_controls_and_keeps_characters_whole) {
    char buffer[16];
    utf8_copy_clean(buffer, sizeof buffer, "a\x1B\tb\xC2\x9B");
    assert_string_equal(buffer, "a\uFFFD b\uFFFD");
    utf8_copy_clean(buffer, 6, "\u20AC\u20AC");
    assert_string_equal(buffer, "\u20AC");
}

TEST(json_is_nested_and_escaped) {
    Json json = {0};
    json_open_object(&json, NULL);
    json_string(&json, "grid", "\\/\"\n\xFF");
    json_open_array(&json, "list");
    json_integer(&json, NULL, INT64_MIN);
    json_integer(&json, NULL, 0);
    json_bool(&json, NULL, true);
    json_close_array(&json);
    json_real(&json, "time", 0.25);
    json_close_object(&json);
    assert_string_equal(text_string(&json.text),
                        "{\"grid\":\"\\\\/\\\"\\n\uFFFD\","
                        "\"list\":[-9223372036854775808,0,true],\"time\":0.25}");
    text_free(&json.text);
}

TEST(errors_name_file_line_and_cause) {
    Error error = {0};
    Text text = {0};
    error_set(&error, 6, "unexpected '%s'", "\x1B");
    error_describe(&error, "first.puzzle", &text);
    assert_string_equal(text_string(&text), "first.puzzle:6: unexpected '\uFFFD'");
    text_free(&text);
}

/* Seeds name puzzles, so the sequence may never change. */
TEST(random_numbers_are_splitmix64) {
    Random random = {.state = 0};
    assert_int_equal(random_next(&random), 0xE220A8397B1DCDAFU);
    assert_int_equal(random_next(&random), 0x6E789E6AA1B965F4U);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(formatting_grows_the_text),
        cmocka_unit_test(numbers_are_read_strictly_and_saturate),
        cmocka_unit_test(every_character_survives_utf8),
        cmocka_unit_test(overlong_and_cut_sequences_are_invalid),
        cmocka_unit_test(cleaning_removes_controls_and_keeps_characters_whole),
        cmocka_unit_test(json_is_nested_and_escaped),
        cmocka_unit_test(errors_name_file_line_and_cause),
        cmocka_unit_test(random_numbers_are_splitmix64),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
