/* Published counts, and what the counter does at its limits. */
#include "core/clock.h"
#include "kinds/rooks/rooks.h"
#include "kinds/slant/slant.h"
#include "solve/check.h"
#include "support/counts.h"
#include "support/puzzles.h"
#include "support/testing.h"

#include <string.h>

static const Means ALONE = {.threads = 1};
static const CountOptions ALL = {0};
static const CountOptions BY_BOARD = {.classes = CLASSES_BOARD};
static const CountOptions BY_LINES = {.classes = CLASSES_LINES};

static void assert_empty_boards(const Kind *kind, CountOptions options, const char *const *counts,
                                int32_t longest_side) {
    for (int32_t side = 1; side <= longest_side; side++) {
        Puzzle puzzle = puzzle_new(kind, side, side);
        assert_count(&puzzle, options, ALONE, counts[side - 1]);
        puzzle_free(&puzzle);
    }
}

TEST(empty_slant_boards) {
    static const char *const COUNTS[] = {
        "2", "15", "384", "32625", "9085440", "8238791743", "24233379889152", "230629380093001665"};
    assert_empty_boards(&SLANT, ALL, COUNTS, LENGTH(COUNTS));
}

TEST(empty_rooks_boards_up_to_symmetry) {
    static const char *const COUNTS[] = {"1", "1", "2", "7", "23", "115", "694", "5282", "46066"};
    assert_empty_boards(&ROOKS, BY_BOARD, COUNTS, LENGTH(COUNTS));
}

TEST(a_stripe_of_walls) {
    Puzzle puzzle = puzzle_from_rows(&ROOKS, ".#... .#... .#... .#... .#...");
    assert_count(&puzzle, ALL, ALONE, "300");
    assert_count(&puzzle, BY_BOARD, ALONE, "150");
    assert_count(&puzzle, BY_LINES, ALONE, "4");
    puzzle_free(&puzzle);
}

/* A mark rules out the permutations that use its cell: n! - (n - 1)!. */
TEST(the_largest_open_board_with_a_mark) {
    Puzzle puzzle = puzzle_new(&ROOKS, 256, 256);
    puzzle.position.at[1000] = SYMBOL_MARK;
    Count count = count_with(&puzzle, ALL, ALONE);
    mpz_t expected;
    mpz_init(expected);
    mpz_fac_ui(expected, 255);
    mpz_mul_ui(expected, expected, 255);
    assert_int_equal(count.status, COUNT_EXACT);
    assert_int_equal(mpz_cmp(count.total, expected), 0);
    mpz_clear(expected);
    count_free(&count);
    puzzle_free(&puzzle);
}

TEST(options_that_do_not_apply_are_refused) {
    Puzzle slant = puzzle_new(&SLANT, 2, 2);
    Puzzle rooks = puzzle_new(&ROOKS, 2, 2);
    Error error;
    assert_false(count_options_apply(&slant, &BY_LINES, &error));
    assert_non_null(strstr(error.cause, "lines"));
    assert_true(count_options_apply(&rooks, &BY_LINES, &error));
    assert_true(count_options_apply(&slant, &(CountOptions){.part = 3, .parts = 3}, &error));
    assert_false(count_options_apply(&slant, &(CountOptions){.part = 4, .parts = 3}, &error));
    assert_false(count_options_apply(&slant, &(CountOptions){.part = 0, .parts = 3}, &error));
    puzzle_free(&slant);
    puzzle_free(&rooks);
}

TEST(limits_are_reached_on_boards_too_large_to_count) {
    static const uint64_t LIMITS[] = {2, 1000, 1000000000000};
    Random random = random_seeded(1, 0);
    Puzzle puzzles[] = {puzzle_new(&SLANT, 70, 70), random_loose_rooks(70, 70, 20, &random)};
    for (int32_t i = 0; i < LENGTH(puzzles); i++) {
        for (int32_t j = 0; j < LENGTH(LIMITS); j++) {
            Count count = count_with(&puzzles[i], (CountOptions){.limit = LIMITS[j]}, ALONE);
            assert_int_equal(count.status, COUNT_LIMIT);
            assert_int_equal(mpz_get_ui(count.total), LIMITS[j]);
            count_free(&count);
        }
        puzzle_free(&puzzles[i]);
    }
}

TEST(a_board_that_no_memory_would_do_for_is_out_of_reach) {
    Puzzle puzzle = puzzle_new(&SLANT, 70, 70);
    Count count = count_with(&puzzle, ALL, ALONE);
    assert_int_equal(count.status, COUNT_STOPPED);
    assert_non_null(count.obstacle);
    assert_true(mpz_sgn(count.total) > 0);
    count_free(&count);
    puzzle_free(&puzzle);
}

TEST(parts_are_even) {
    Puzzle puzzles[] = {puzzle_new(&SLANT, 5, 5), puzzle_new(&ROOKS, 7, 7),
                        puzzle_new(&ROOKS, 40, 40)};
    for (int32_t i = 0; i < LENGTH(puzzles); i++) {
        Count whole = count_with(&puzzles[i], ALL, ALONE);
        const double fair = mpz_get_d(whole.total) / 7;
        for (int32_t part = 1; part <= 7; part++) {
            Count count = count_with(&puzzles[i], (CountOptions){.part = part, .parts = 7}, ALONE);
            assert_true(mpz_get_d(count.total) > fair / 1.5 && mpz_get_d(count.total) < fair * 1.5);
            mpz_sub(whole.total, whole.total, count.total);
            count_free(&count);
        }
        assert_int_equal(mpz_sgn(whole.total), 0);
        count_free(&whole);
        puzzle_free(&puzzles[i]);
    }
}

/* Wherever the deadline falls, the answer is the count or a bound below it. */
TEST(a_stopped_count_is_a_lower_bound) {
    Random random = random_seeded(2, 0);
    Puzzle puzzle = random_loose_rooks(20, 20, 20, &random);
    for (int32_t round = 0; round < 24; round++) {
        puzzle.goal = round % 3 == 2 ? goal_exactly(55) : (Goal){.kind = (GoalKind)(round % 3)};
        Count whole = count_with(&puzzle, ALL, ALONE);
        Control control = control_new();
        control.deadline = clock_seconds() + 0.0002 * (1 << round / 3) * (round >= 3);
        Count count = count_new();
        count_solutions(&puzzle, &ALL, &control, &count);
        const int order = mpz_cmp(count.total, whole.total);
        assert_true(count.status == COUNT_EXACT ? order == 0 : order <= 0);
        assert_true(round >= 3 || count.status == COUNT_STOPPED);
        assert_int_equal(control.reserved, 0);
        count_free(&count);
        count_free(&whole);
    }
    puzzle_free(&puzzle);
}

TEST(progress_never_overstates_a_huge_count) {
    Control control = control_new();
    mpz_t number;
    mpz_init_set_str(number, "1999999999999999999999999999999", 10);
    count_report(&control, 0.5, number);
    assert_string_equal(control_progress(&control).note, "at least 1.999e30 solutions");
    mpz_set_ui(number, 1);
    count_report(&control, 0.5, number);
    assert_string_equal(control_progress(&control).note, "at least 1 solution");
    mpz_clear(number);
}

static void assert_solved_with(Puzzle *puzzle, int32_t rooks) {
    Control control = control_new();
    puzzle->goal = goal_exactly(rooks);
    Answer answer = solve_puzzle(puzzle, &(SolveOptions){0}, &control);
    assert_int_equal(answer.outcome, OUTCOME_SOLVED);
    assert_int_equal(grid_count(&answer.position, SYMBOL_ROOK), rooks);
    Puzzle solved = *puzzle;
    solved.position = answer.position;
    Report report = check_position(&solved);
    assert_int_equal(report.standing, STANDING_COMPLETE);
    report_free(&report);
    answer_free(&answer);
}

TEST(an_exact_goal_is_met_on_a_board_too_wide_to_sweep) {
    Random random = random_seeded(3, 0);
    Puzzle puzzle = random_loose_rooks(60, 60, 20, &random);
    assert_solved_with(&puzzle, 440);
    puzzle.goal = goal_exactly(100);
    assert_count(&puzzle, ALL, ALONE, "0");
    puzzle_free(&puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(empty_slant_boards),
        cmocka_unit_test(empty_rooks_boards_up_to_symmetry),
        cmocka_unit_test(a_stripe_of_walls),
        cmocka_unit_test(the_largest_open_board_with_a_mark),
        cmocka_unit_test(options_that_do_not_apply_are_refused),
        cmocka_unit_test(limits_are_reached_on_boards_too_large_to_count),
        cmocka_unit_test(parts_are_even),
        cmocka_unit_test(a_board_that_no_memory_would_do_for_is_out_of_reach),
        cmocka_unit_test(a_stopped_count_is_a_lower_bound),
        cmocka_unit_test(progress_never_overstates_a_huge_count),
        cmocka_unit_test(an_exact_goal_is_met_on_a_board_too_wide_to_sweep),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
