/* Broken rules and work left undone are named in words. */
#include "solve/check.h"
#include "kinds/rooks/rooks.h"
#include "kinds/slant/slant.h"
#include "support/puzzles.h"
#include "support/testing.h"

static void assert_finds(const Kind *kind, const char *board, const char *position,
                         Standing standing, const char *message) {
    Puzzle puzzle = puzzle_from_rows(kind, board);
    set_position(&puzzle, position);
    Report report = check_position(&puzzle);
    assert_int_equal(report.standing, standing);
    const ProblemList *problems = standing == STANDING_BROKEN ? &report.broken : &report.missing;
    assert_string_equal(problems->at[0].message, message);
    assert_true(problems->at[0].sites.count > 0);
    report_free(&report);
    puzzle_free(&puzzle);
}

TEST(rooks_that_attack_are_named) {
    assert_finds(&ROOKS, "...", "R.R", STANDING_BROKEN,
                 "The rooks at a1 and c1 attack each other.");
}

TEST(a_clue_with_too_many_is_named) {
    assert_finds(&ROOKS, ".1.", "R1R", STANDING_BROKEN, "The 1 at b1 has two rooks beside it.");
}

TEST(a_bare_cell_is_named) {
    assert_finds(&ROOKS, ".#.", "R#.", STANDING_INCOMPLETE, "No rook covers c1.");
}

TEST(a_loop_is_named) {
    assert_finds(&SLANT, "... ... ...", "/\\ \\/", STANDING_BROKEN,
                 "The diagonals in a1, b1, a2 and b2 form a loop.");
}

TEST(a_gap_is_named) {
    assert_finds(&SLANT, "... ...", "/.", STANDING_INCOMPLETE, "b1 is still empty.");
}

TEST(a_full_board_says_why_it_is_not_solved) {
    Puzzle puzzle = puzzle_from_rows(&ROOKS, "..1");
    set_position(&puzzle, "R.1");
    Report report = check_position(&puzzle);
    assert_true(report.full);
    assert_int_equal(report.broken.count, 1);
    assert_int_equal(report.broken.at[0].sites.at[0], 2);
    report_free(&report);
    puzzle_free(&puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rooks_that_attack_are_named),
        cmocka_unit_test(a_clue_with_too_many_is_named),
        cmocka_unit_test(a_bare_cell_is_named),
        cmocka_unit_test(a_loop_is_named),
        cmocka_unit_test(a_gap_is_named),
        cmocka_unit_test(a_full_board_says_why_it_is_not_solved),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
