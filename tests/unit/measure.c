#include "tui/term/measure.h"
#include "core/text.h"
#include "support/testing.h"
#include "tui/look/phrase.h"

#include <locale.h>
#include <string.h>

static void assert_wraps(const char *text, int32_t width, const char *expected) {
    Text lines = {0};
    while (*text != '\0') {
        const char *start = text;
        text_add_bytes(&lines, start, wrap_line(&text, width));
        text_add_char(&lines, '|');
    }
    assert_string_equal(text_string(&lines), expected);
    text_free(&lines);
}

TEST(wide_and_combining_characters_are_measured) {
    assert_int_equal(string_columns("美術館"), 6);
    assert_int_equal(string_columns("cafe\u0301"), 4);
    assert_int_equal(bytes_that_fit("美術館", 5), 6);
    assert_int_equal(bytes_that_fit("e\u0301e", 1), 3);
}

TEST(lines_break_at_spaces_or_where_they_must) {
    assert_wraps("one two three", 7, "one two|three|");
    assert_wraps("one\n\ntwo", 9, "one||two|");
    assert_wraps("1234567 8", 3, "123|456|7 8|");
    assert_wraps("美術館", 5, "美術|館|");
}

TEST(no_width_is_too_small) {
    assert_wraps("美a", 1, "|a|");
    assert_int_equal(wrapped_height("abc", -4), 3);
}

TEST(a_phrase_cut_inside_a_character_still_wraps) {
    const int32_t room = (int32_t)sizeof(Phrase){0}.text - 1;
    const Phrase cut = phrase("%0*d美術館", room - 4, 0);
    assert_int_equal(strlen(cut.text), room);
    assert_memory_equal(cut.text + room - 4, "美術", 4);
    assert_int_equal(wrapped_height(cut.text, 80), room / 80 + 1);
}

int main(void) {
    setlocale(LC_CTYPE, "C.UTF-8");
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(wide_and_combining_characters_are_measured),
        cmocka_unit_test(lines_break_at_spaces_or_where_they_must),
        cmocka_unit_test(no_width_is_too_small),
        cmocka_unit_test(a_phrase_cut_inside_a_character_still_wraps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
