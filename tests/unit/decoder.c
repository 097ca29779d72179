#include "tui/term/decoder.h"
#include "support/testing.h"

/* Feeds the bytes one at a time, as a slow line would, and expects one event at the very end. */
static UserEvent decode_slowly(Decoder *decoder, const char *bytes) {
    UserEvent event = {0};
    for (const char *at = bytes; *at != '\0'; at++) {
        decoder_feed(decoder, at, 1);
        assert_int_equal(decoder_next(decoder, false, &event), at[1] == '\0');
    }
    return event;
}

TEST(keys_are_read_in_every_terminals_form) {
    static const struct {
        const char *bytes;
        Key key;
    } CASES[] = {
        {"\033[A", UP_KEY},
        {"\033OA", UP_KEY},
        {"\033[1;5C", RIGHT_KEY},
        {"\033[1~", HOME_KEY},
        {"\033[H", HOME_KEY},
        {"\033[8~", END_KEY},
        {"\033[3~", DELETE_KEY},
        {"\033[Z", BACK_TAB_KEY},
        {"\033OP", F1_KEY},
        {"\033[[A", F1_KEY},
        {"\033[24~", F1_KEY + 11},
        {"\b", BACKSPACE_KEY},
        {"\n", ENTER_KEY},
        {"é", 0xE9},
        {"♜", 0x265C},
    };
    Decoder decoder = {0};
    for (int32_t i = 0; i < LENGTH(CASES); i++)
        assert_int_equal(decode_slowly(&decoder, CASES[i].bytes).key, CASES[i].key);
    decoder_free(&decoder);
}

TEST(a_lone_escape_is_a_key_once_it_is_overdue) {
    Decoder decoder = {0};
    UserEvent event;
    decoder_feed(&decoder, "\033", 1);
    assert_false(decoder_next(&decoder, false, &event));
    assert_true(decoder_patience(&decoder) < 0.05);
    assert_true(decoder_next(&decoder, true, &event));
    assert_int_equal(event.key, ESCAPE_KEY);
    assert_true(decoder_patience(&decoder) < 0);
    decoder_free(&decoder);
}

TEST(the_mouse_is_read_past_column_223) {
    Decoder decoder = {0};
    UserEvent event = decode_slowly(&decoder, "\033[<34;300;7M");
    assert_int_equal(event.kind, USER_DRAG);
    assert_int_equal(event.button, BUTTON_RIGHT);
    assert_int_equal(event.point.x, 299);
    assert_int_equal(event.point.y, 6);
    assert_int_equal(decode_slowly(&decoder, "\033[<0;1;1m").kind, USER_RELEASE);
    assert_int_equal(decode_slowly(&decoder, "\033[<65;1;1M").wheel, DOWN);
    assert_int_equal(decode_slowly(&decoder, "\033[M #$").point.y, 3);
    decoder_free(&decoder);
}

TEST(a_paste_is_one_event_whatever_it_holds) {
    Decoder decoder = {0};
    const UserEvent event = decode_slowly(&decoder, "\033[200~q\033[A\r#.4\033[201~");
    assert_int_equal(event.kind, USER_PASTE);
    assert_string_equal(event.paste, "q\033[A\r#.4");
    assert_int_equal(decode_slowly(&decoder, "q").key, 'q');
    decoder_free(&decoder);
}

TEST(the_background_is_told_light_or_dark) {
    Decoder decoder = {0};
    assert_true(decode_slowly(&decoder, "\033]11;rgb:fdfd/f6f6/e3e3\033\\").light);
    assert_false(decode_slowly(&decoder, "\033]11;rgb:0000/2b2b/3636\a").light);
    decoder_free(&decoder);
}

TEST(every_key_is_read_back_from_its_name) {
    for (Key key = UP_KEY; key <= LAST_KEY; key++) {
        const Name name = key_label(key);
        const char *cursor = name.text;
        assert_int_equal(scan_key(&cursor), key);
    }
    const char *list = "Space ctrl-r é Ctrl-C";
    assert_int_equal(scan_key(&list), ' ');
    assert_int_equal(scan_key(&list), control_key('R'));
    assert_int_equal(scan_key(&list), 0xE9);
    assert_int_equal(scan_key(&list), NO_KEY);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(keys_are_read_in_every_terminals_form),
        cmocka_unit_test(a_lone_escape_is_a_key_once_it_is_overdue),
        cmocka_unit_test(the_mouse_is_read_past_column_223),
        cmocka_unit_test(a_paste_is_one_event_whatever_it_holds),
        cmocka_unit_test(the_background_is_told_light_or_dark),
        cmocka_unit_test(every_key_is_read_back_from_its_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
