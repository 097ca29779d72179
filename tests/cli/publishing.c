/* From a layout to a booklet, on the command line. */
#include "store/saved.h"
#include "support/program.h"
#include "support/testing.h"

#define ROOKS_BOARD "rookery 1\ntype: rooks\nboard:\n"

TEST(a_layout_keeps_its_board_and_its_own_numbers) {
    write_home_file("layout", ROOKS_BOARD "?..\n.#.\n..0\n");
    write_home_file("titled", "rookery 1\ntype: slant\ntitle: Mine\nboard:\n?.\n..\n");
    assert_run("rookery generate layout | rookery count -", 0, "1 solution", "");
    assert_run("rookery generate layout --json", 0, "..\",\".#.\",\"..0\"]", "");
    assert_run("rookery generate titled --count 2 | grep -c 'title: Mine'", 0, "2", "");
    assert_run("rookery generate titled --output titled", 2, "", "would replace this file");
}

TEST(a_layout_without_a_filling_says_what_was_proved) {
    write_home_file("open", ROOKS_BOARD "?...\n....\n....\n");
    write_home_file("broken", ROOKS_BOARD "4?\n..\n");
    write_home_file("tiny", ROOKS_BOARD "?.\n");
    write_home_file("plain", ROOKS_BOARD "..\n..\n");
    assert_run("rookery generate open", 1, "", "it is proved that no numbers make");
    assert_run("rookery generate broken", 1, "", "no solution, whatever the numbers");
    assert_run("rookery generate tiny --difficulty hard", 1, "", "proved that none make it hard");
    assert_run("rookery generate plain", 1, "", "has no ? to choose a number for");
}

TEST(rules_steer_the_generator_or_are_refused) {
    assert_run("rookery generate slant:6 --with clue-loop | rookery explain --json -", 0,
               "\"clue-loop\"", "");
    assert_run("rookery generate slant:5 --without clue-pair --seed 1", 0,
               "--without clue-pair --seed 1", "");
    assert_run("rookery generate rooks:6 --with loop", 2, "", "it has clue-full, ");
    assert_run("rookery generate rooks:6 --with rivals --difficulty easy", 2, "",
               "at least medium");
    assert_run("rookery generate rooks:6 --with rivals --without rivals", 2, "",
               "both with and without");
    assert_run("rookery help generate", 0, "  adjacent-threes ", "");
}

TEST(a_booklet_has_the_rules_once_and_its_answers_last) {
    assert_run("rookery convert 4x3:aBd4e 4x3:aBd4e 'slant:1,title=<i>' --to html --solution "
               "--title 'A & B' | grep -o '<h[12]>.....\\|<b>[^<]*' | tr '\\n' '|'",
               0,
               "<h1>A &am|<h2>Rooks|<h2>Slant|<b>Puzzle 1|<b>Puzzle 2|<b>3. "
               "&lt;i&gt;|<h2>Answe|<b>Answer 1|"
               "<b>Answer 2|<b>Answer 3. &lt;i&gt;|",
               "slant:1,title=<i>: warning: this puzzle is not unique");
    assert_run("rookery generate rooks:5 --count 3 --to html | grep -c '<html\\|<figure'", 0, "4",
               "");
    assert_run("rookery convert 4x3:aBd4e missing --to html --output b.html; ls b.html", 2, "",
               "no booklet is written");
    assert_run("rookery convert 4x3:aBd4e --title T", 2, "", "--title needs --to html");
}

TEST(a_sheet_explains_the_numbers_and_says_that_it_is_an_answer) {
    assert_run("rookery convert 4x3:aBd4e --to text", 0, "A number counts the rooks", "");
    assert_run("rookery convert 4x3:aBd4e --to svg --solution", 0, ">Answer</text>", "");
    assert_run("rookery generate rooks:5 --to svg | grep -c 'rookery generate'", 1, "0", "");
}

TEST(an_export_that_loses_its_uniqueness_warns) {
    write_home_file("given", ROOKS_BOARD "R.\n..\n");
    assert_run("rookery convert given --to puzzlink", 0, "akari",
               "but in the puzzlink format it is not");
    assert_run("rookery convert given --to svg 2>&1 | grep -c warning", 1, "0", "");
}

TEST(a_stored_draft_keeps_its_open_clues_and_its_checksum) {
    Saved saved = {0};
    Error error;
    assert_true(
        saved_read(FOLDER_DRAFTS, "tests/samples/version-2/layout-draft.puzzle", &saved, &error));
    assert_int_equal(grid_count(&saved.game.puzzle.board, SYMBOL_OPEN_CLUE), 2);
    assert_int_equal(saved.base, 0x0123456789abcdef);
    saved_free(&saved);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_layout_keeps_its_board_and_its_own_numbers),
        cmocka_unit_test(a_layout_without_a_filling_says_what_was_proved),
        cmocka_unit_test(rules_steer_the_generator_or_are_refused),
        cmocka_unit_test(a_booklet_has_the_rules_once_and_its_answers_last),
        cmocka_unit_test(a_sheet_explains_the_numbers_and_says_that_it_is_an_answer),
        cmocka_unit_test(an_export_that_loses_its_uniqueness_warns),
        cmocka_unit_test(a_stored_draft_keeps_its_open_clues_and_its_checksum),
    };
    return cmocka_run_group_tests(tests, enter_scratch_home, leave_scratch_home);
}
