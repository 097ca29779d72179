/* Every sample, saved as editors and people save files, gives the same game. */
#include "core/utf8.h"
#include "formats/decode.h"
#include "support/program.h"
#include "support/samples.h"
#include "support/testing.h"

#include <glob.h>
#include <string.h>

/* Each line becomes `before`, the line and `after`; the whole goes between `top` and `bottom`. */
typedef struct {
    const char *top;
    const char *before;
    const char *after;
    const char *bottom;
} Layout;

static const Layout LAYOUTS[] = {
    {"", "", "\r\n", ""},          {"", "", "\r", ""},
    {"\uFEFF", "", "\n", "\032"},  {"\n\n", "", "\n\n", "\n"},
    {"", "    ", " \n", ""},       {"", "\u00A0", "\u200B\n", ""},
    {"My puzzle\n", "", "\n", ""}, {"```text\n", "", "\n", "```\n"},
};

static Text laid_out(const char *text, const Layout *layout) {
    Text out = {0};
    text_add(&out, layout->top);
    for (const char *end = strchr(text, '\n'); end != NULL; end = strchr(text, '\n')) {
        text_format(&out, "%s%.*s%s", layout->before, (int)(end - text), text, layout->after);
        text = end + 1;
    }
    text_add(&out, layout->bottom);
    return out;
}

/* One byte to a character is Windows-1252, as far as the samples go. */
static Text encoded(const char *text, int32_t width, bool big_endian, bool marked) {
    Text out = {0};
    for (uint32_t character = marked ? 0xFEFF : utf8_next(&text); character != 0;
         character = utf8_next(&text))
        for (int32_t i = 0; i < width; i++)
            text_add_char(&out, (char)(character >> 8 * (big_endian ? width - 1 - i : i)));
    return out;
}

static void assert_same_as(const Game *clean, Text variant) {
    Game game = must_read_bytes(&variant);
    assert_same_game(&game, clean);
    if (clean->puzzle.title[0] != '\0')
        assert_string_equal(game.puzzle.title, clean->puzzle.title);
    game_free(&game);
    text_free(&variant);
}

static void check_variants(const char *name) {
    Text text = sample_text(name);
    const char *string = text_string(&text);
    Game clean = must_read_bytes(&text);
    for (int32_t i = 0; i < LENGTH(LAYOUTS); i++)
        assert_same_as(&clean, laid_out(string, &LAYOUTS[i]));
    assert_same_as(&clean, encoded(string, 1, false, false));
    for (int32_t form = 0; form < 8; form++)
        assert_same_as(&clean, encoded(string, form & 1 ? 2 : 4, form & 2, form & 4));
    text.length--;
    assert_same_as(&clean, text);
    game_free(&clean);
}

TEST(every_sample_survives_every_editor) {
    glob_t found;
    assert_int_equal(glob("tests/samples/formats/*", 0, NULL, &found), 0);
    assert_int_equal(glob("tests/samples/version-1/*-game.puzzle", GLOB_APPEND, NULL, &found), 0);
    for (size_t i = 0; i < found.gl_pathc; i++)
        check_variants(found.gl_pathv[i] + strlen("tests/samples/"));
    globfree(&found);
}

TEST(letter_case_is_free_where_it_means_nothing) {
    static const char *const NAMES[] = {"formats/crowded.puzzle", "formats/dominoes.puzzle",
                                        "formats/rooks.link",     "formats/rooks.pzprv3",
                                        "formats/rooks.param",    "formats/counts.dzn",
                                        "formats/stones.lp",      "formats/rooks-sized.grid"};
    for (int32_t i = 0; i < LENGTH(NAMES); i++) {
        Text text = sample_text(NAMES[i]);
        Game clean = must_read_bytes(&text);
        for (char *at = text.bytes; *at != '\0'; at++)
            *at = (char)((*at | ' ') >= 'a' && (*at | ' ') <= 'z' ? *at ^ ' ' : *at);
        assert_same_as(&clean, text);
        game_free(&clean);
    }
}

static void assert_decodes(const char *bytes, size_t length, const char *expected) {
    Text text = {0};
    Error error = {0};
    assert_true(decode_bytes(bytes, length, &text, &error));
    assert_string_equal(text_string(&text), expected);
    text_free(&text);
}

TEST(rare_characters_are_decoded) {
    assert_decodes("\x93\x80\x94\n\xC3\xA9", 6, "“€”\né");
    assert_decodes("\xFF\xFE\x3D\xD8\x00\xDE", 6, "\U0001F600");
    assert_decodes("\xFF\xFE\x3D\xD8\x41\x00\x42", 7, "\uFFFDA\uFFFD");
}

TEST(binary_files_are_refused) {
    Text text = {0};
    Error error = {0};
    assert_false(decode_bytes("one\ntwo\0three", 13, &text, &error));
    assert_int_equal(error.line, 2);
    assert_contains(error.cause, "not a text file");
    text_free(&text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_sample_survives_every_editor),
        cmocka_unit_test(letter_case_is_free_where_it_means_nothing),
        cmocka_unit_test(rare_characters_are_decoded),
        cmocka_unit_test(binary_files_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
