#include "tui/term/decoder.h"
#include "core/random.h"
#include "support/fuzz_decoder.h"
#include "support/testing.h"

#include <string.h>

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
        {"\033\t", BACK_TAB_KEY},
        {"\033[P", DELETE_KEY},
        {"\033[3$", DELETE_KEY},
        {"\033Oq", '1'},
        {"\033OM", ENTER_KEY},
        {"\033[27u", ESCAPE_KEY},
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
    assert_true(decoder_timeout(&decoder) <= 0.05);
    assert_true(decoder_next(&decoder, true, &event));
    assert_int_equal(event.key, ESCAPE_KEY);
    assert_false(decoder_next(&decoder, true, &event));
    assert_true(decoder_timeout(&decoder) < 0);
    decoder_free(&decoder);
}

static void feed(Decoder *decoder, const char *bytes) {
    decoder_feed(decoder, bytes, strlen(bytes));
}

static void assert_next_key(Decoder *decoder, bool overdue, Key key) {
    UserEvent event = {0};
    assert_int_equal(decoder_next(decoder, overdue, &event), key != NO_KEY);
    if (key != NO_KEY)
        assert_int_equal(event.key, key);
}

TEST(what_means_nothing_here_is_passed_over_whole) {
    static const char *const SEQUENCES[] = {
        "\033f",
        "\033é",
        "\033\r",
        "\033\033[A",
        "\033O2P",
        "\033[1;2P",
        "\033[15;5~",
        "\033[<128;5;5M",
        "\033[<129;5;5m",
        "\033[?62;4c",
        "\033[12;40R",
        "\033[I",
        "\033[?2026;2$y",
        "\033]10;rgb:f/f/f\a",
        "\033P>|name\033\\",
        "\033_Gi=1;OK\033\\",
        "\033[102;3u",
        "\x80",
    };
    Decoder decoder = {0};
    for (int32_t i = 0; i < LENGTH(SEQUENCES); i++) {
        for (const char *at = SEQUENCES[i]; *at != '\0'; at++) {
            decoder_feed(&decoder, at, 1);
            assert_next_key(&decoder, false, NO_KEY);
        }
        feed(&decoder, "q");
        assert_next_key(&decoder, false, 'q');
    }
    decoder_feed(&decoder, "\033[M \0!q", 7); /* X10's report from past column 223 */
    assert_next_key(&decoder, false, 'q');
    decoder_free(&decoder);
}

TEST(a_report_that_stops_short_is_dropped) {
    Decoder decoder = {0};
    feed(&decoder, "\033[<0;25");
    assert_next_key(&decoder, false, NO_KEY);
    assert_true(decoder_timeout(&decoder) > 1);
    assert_next_key(&decoder, true, NO_KEY);
    feed(&decoder, "\033[<0;2\033[Aq");
    assert_next_key(&decoder, false, UP_KEY);
    assert_next_key(&decoder, false, 'q');
    decoder_free(&decoder);
}

TEST(a_tail_that_comes_after_its_escape_is_no_run_of_keys) {
    Decoder decoder = {0};
    feed(&decoder, "\033");
    assert_next_key(&decoder, true, ESCAPE_KEY);
    assert_int_equal(decode_slowly(&decoder, "[<0;25;16M").kind, USER_PRESS);
    feed(&decoder, "\033");
    assert_next_key(&decoder, true, ESCAPE_KEY);
    feed(&decoder, "[");
    assert_true(decoder_timeout(&decoder) <= 0.05);
    assert_next_key(&decoder, true, '[');
    decoder_free(&decoder);
}

TEST(terminfo_wins_over_the_usual_forms) {
    Decoder decoder = {0};
    decoder_learn(&decoder, (KeySequence){"\033Ot", F1_KEY + 4});
    decoder_learn(&decoder, (KeySequence){"\033A", UP_KEY});
    decoder_learn(&decoder, (KeySequence){"\b", LEFT_KEY});
    assert_int_equal(decode_slowly(&decoder, "\033Ot").key, F1_KEY + 4);
    assert_int_equal(decode_slowly(&decoder, "\033A").key, UP_KEY);
    assert_int_equal(decode_slowly(&decoder, "\b").key, BACKSPACE_KEY);
    decoder_free(&decoder);
}

TEST(random_input_passes_the_fuzz_target) {
    static const char *const PARTS[] = {"\033", "\033[",     "O",         "[",    "<",         "1",
                                        ";",    "M",         "~",         "A",    "]11;rgb:f", "\a",
                                        "\\",   "\033[200~", "\033[201~", "\xC3", "\xA9",      "$"};
    Random random = random_seeded(1, 0);
    for (int32_t round = 0; round < 3000; round++) {
        Text bytes = {0};
        for (int32_t i = 0; i < 12; i++)
            text_add(&bytes, PARTS[random_below(&random, LENGTH(PARTS))]);
        fuzz_decoder(bytes.bytes, bytes.length);
        text_free(&bytes);
    }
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
        cmocka_unit_test(what_means_nothing_here_is_passed_over_whole),
        cmocka_unit_test(a_report_that_stops_short_is_dropped),
        cmocka_unit_test(a_tail_that_comes_after_its_escape_is_no_run_of_keys),
        cmocka_unit_test(terminfo_wins_over_the_usual_forms),
        cmocka_unit_test(random_input_passes_the_fuzz_target),
        cmocka_unit_test(the_mouse_is_read_past_column_223),
        cmocka_unit_test(a_paste_is_one_event_whatever_it_holds),
        cmocka_unit_test(the_background_is_told_light_or_dark),
        cmocka_unit_test(every_key_is_read_back_from_its_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
