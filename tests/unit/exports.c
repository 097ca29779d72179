/* What each writer writes, refuses and drops. */
#include "formats/drawing.h"
#include "formats/write.h"
#include "support/program.h"
#include "support/samples.h"
#include "support/testing.h"

#include <string.h>

#define PLAYED "type: rooks\ntitle: T\ngoal: fewest\nboard:\nR1.\n.#.\nposition:\nR1x\n.#R\n"
#define CHAIN "type: dominoes\nsize: 3x2\nstones: 0-1*2 1-6\nchain: a1 0r1 r 1d6\n"

static Written written_as(const char *format, const char *input) {
    Game game = must_read(input, NULL);
    Written written = {0};
    Error error = {0};
    if (!format_find(format)->write(&game.puzzle, &(WriteOptions){.ascii = true}, &written, &error))
        text_format(&written.text, "refused: %s", error.cause);
    game_free(&game);
    return written;
}

static void assert_writes(const char *format, const char *input, const char *part,
                          const char *dropped) {
    Written written = written_as(format, input);
    assert_contains(text_string(&written.text), part);
    assert_string_equal(text_string(&written.dropped), dropped);
    written_free(&written);
}

static void assert_drawn(const char *input, bool ascii, const char *expected) {
    Game game = must_read(input, NULL);
    Text text = {0};
    drawing_add_board(&game.puzzle, ascii, &text);
    assert_string_equal(text_string(&text), expected);
    text_free(&text);
    game_free(&game);
}

TEST(runs_are_written_as_their_programs_write_them) {
    assert_writes("tatham", "rooks:6x5", "6x5:zd\n", "");
    assert_writes("tatham", "gokigen/3/2/bh8bga", "3x2:1d3a1c0\n", "");
    assert_writes("puzzlink", "5x3:a1fB20d", "https://puzz.link/p?akari/5/3/gbj.2ah\n", "");
    assert_writes("puzzlink", "5x5:x2", "akari/5/5/zjc\n", "");
    assert_writes("puzzlink", "2x2:1bB", "akari/2/2/b./\n", "");
}

TEST(each_format_says_what_it_drops) {
    static const char ALL[] = "the title, the goal, the given pieces and the position";
    assert_writes("tatham", PLAYED, "3x2:a1bBa\n", ALL);
    assert_writes("puzzlink", PLAYED, "akari/3/2/gb.g\n", ALL);
    assert_writes("pzprv3", PLAYED, "pzprv3\nlightup\n2\n3\n# 1 + \n. - # \n",
                  "the title, the goal and which pieces are given");
    assert_writes("dimacs", "rooks:2,author=A", "p cnf", "the author");
    assert_writes("rookery", PLAYED, "goal: fewest\n", "");
}

TEST(what_a_format_cannot_hold_is_refused) {
    assert_writes("tatham", "queens:4", "refused: Tatham's collection", "");
    assert_writes("tatham", "rooks:1x5", "refused: Tatham's games need", "");
    assert_writes("puzzlink", "crowded:4", "refused: puzz.link", "");
    assert_writes("pzprv3", "dominoes:4", "refused: pzprv3", "");
    assert_writes("dimacs", "dominoes:4", "refused: dominoes has no SAT", "");
}

TEST(boards_are_drawn_in_characters) {
    assert_drawn(PLAYED, false,
                 "    a  b  c\n"
                 "  ┌─────────┐\n"
                 "1 │(♜)█1█ × │\n"
                 "2 │ · ███ ♜ │\n"
                 "  └─────────┘\n");
    assert_drawn("type: slant\nboard:\n1..\n...\n..0\nposition:\n\\/\n..", true,
                 "    a   b\n"
                 "  1-------+\n"
                 "1 | \\   / |\n"
                 "  |   .   |\n"
                 "2 |       |\n"
                 "  +-------0\n");
    assert_drawn(CHAIN, false,
                 "    a   b   c\n"
                 "  ┌───────┬───┐\n"
                 "1 │(0)  1 → 1 │\n"
                 "  ├───────┤   │\n"
                 "2 │ ·   · │ 6 │\n"
                 "  └───────┴───┘\n");
}

TEST(a_page_can_be_solved_from_itself) {
    assert_writes("text", PLAYED, "T\nrooks 3x2\nCover every cell", "");
    assert_writes("text", CHAIN, "[0|1]x2  [1|6]\n", "");
    assert_writes("svg", "queens:4,author=A", ">queens 4x4, by A</text>", "");
    assert_writes("svg", CHAIN, ">×2</text>", "");
}

TEST(pictures_place_each_figure) {
    assert_writes("svg", PLAYED, "<use x=\"80\" y=\"40\" xlink:href=\"#rook\" fill=\"#fff\"", "");
    assert_writes("svg", CHAIN, "<use x=\"80\" y=\"0\" xlink:href=\"#standing\"", "");
    assert_writes("svg", "type: slant\nposition:\n/\\", "M40 0l-40 40M40 0l40 40", "");
}

TEST(a_large_picture_still_fits_the_paper) {
    assert_writes("svg", "rooks:256x20", "width=\"185mm\"", "");
}

TEST(a_title_is_never_markup) {
    Written written = written_as("svg", "type: queens\nsize: 4\ntitle: <g>&\033]0;");
    assert_contains(text_string(&written.text), ">&lt;g&gt;&amp;\uFFFD]0;</text>");
    assert_null(strstr(text_string(&written.text), "<g>"));
    text_free(&written.text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(runs_are_written_as_their_programs_write_them),
        cmocka_unit_test(each_format_says_what_it_drops),
        cmocka_unit_test(what_a_format_cannot_hold_is_refused),
        cmocka_unit_test(boards_are_drawn_in_characters),
        cmocka_unit_test(a_page_can_be_solved_from_itself),
        cmocka_unit_test(pictures_place_each_figure),
        cmocka_unit_test(a_large_picture_still_fits_the_paper),
        cmocka_unit_test(a_title_is_never_markup),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
