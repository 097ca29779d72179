/* Holds every way of solving M-Queens to brute force, and to the others where that is too slow. */
#include "kinds/queens/queens.h"
#include "kinds/queens/engines/local_search.h"
#include "solve/engine.h"
#include "support/counts.h"
#include "support/queens.h"
#include "support/testing.h"

enum { PARTS = 3 };

static int32_t count_by(const Puzzle *puzzle, const char *method, CountOptions options) {
    options.method = method;
    Count count = count_with(puzzle, options, (Means){.threads = 1 + options.part});
    assert_int_not_equal(count.status, COUNT_STOPPED);
    const int32_t total = (int32_t)mpz_get_si(count.total);
    count_free(&count);
    return total;
}

static int32_t count_in_parts(const Puzzle *puzzle, const char *method, Classes classes) {
    int32_t total = 0;
    for (int32_t part = 1; part <= PARTS; part++)
        total += count_by(puzzle, method,
                          (CountOptions){.classes = classes, .part = part, .parts = PARTS});
    return total;
}

static void check_counts(const Puzzle *puzzle, const char *method, int32_t total, int32_t classes,
                         bool parts) {
    assert_int_equal(count_by(puzzle, method, (CountOptions){0}), total);
    assert_int_equal(count_by(puzzle, method, (CountOptions){.limit = 3}), smaller(total, 3));
    assert_int_equal(count_by(puzzle, method, (CountOptions){.classes = CLASSES_BOARD}), classes);
    if (parts) {
        assert_int_equal(count_in_parts(puzzle, method, CLASSES_NONE), total);
        assert_int_equal(count_in_parts(puzzle, method, CLASSES_BOARD), classes);
    }
}

static void check_solve(const Puzzle *puzzle, SolveOptions options, const Solutions *solutions) {
    Control control = control_new();
    Answer answer = solve_puzzle(puzzle, &options, &control);
    assert_int_equal(answer.outcome,
                     solutions->all.count > 0 ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE);
    if (answer.found)
        assert_true(solutions_include(solutions, &answer.position));
    answer_free(&answer);
}

/* Returns whether the method applies. */
static bool check_method(const Puzzle *puzzle, const char *method, const Solutions *solutions,
                         int32_t round) {
    Error error;
    if (!method_applies(method, JOB_COUNT, puzzle, &error))
        return false;
    if (!method_applies(method, JOB_LIST, puzzle, &error)) {
        assert_int_equal(count_by(puzzle, method, (CountOptions){0}), solutions->all.count);
        return true;
    }
    check_solve(puzzle, (SolveOptions){.method = method, .no_symmetry_breaking = round % 3 == 0},
                solutions);
    check_counts(puzzle, method, solutions->all.count, solutions_classes(solutions, puzzle),
                 round % 23 == 0);
    return true;
}

TEST(each_engine_matches_brute_force_whole_in_classes_and_in_parts) {
    static const char *const METHODS[] = {"ferrers", "n-queens", "empty-lines", "set-cover",
                                          "as-rooks"};
    int32_t uses[LENGTH(METHODS)] = {0};
    Random random = random_seeded(1, 0);
    for (int32_t round = 0; round < 2700; round++) {
        Puzzle puzzle = random_queens_puzzle(round, &random);
        const int32_t side = smaller(puzzle.position.width, puzzle.position.height);
        if (round % 4 == 0)
            puzzle.goal = goal_exactly(side - random_below(&random, side / 2 + 1));
        Solutions solutions = brute_solutions(&puzzle);
        for (int32_t i = 0; i < LENGTH(METHODS); i++)
            uses[i] += check_method(&puzzle, METHODS[i], &solutions, round);
        solutions_free(&solutions);
        puzzle_free(&puzzle);
    }
    for (int32_t i = 0; i < LENGTH(METHODS); i++)
        assert_in_range(uses[i], 50, INT32_MAX);
}

TEST(the_kind_answers_every_question_as_brute_force_does) {
    Random random = random_seeded(6, 0);
    for (int32_t round = 0; round < 240; round++) {
        Puzzle puzzle = random_queens_puzzle(round, &random);
        assert_agrees_with_brute_force(&puzzle, (Means){.threads = 1 + round % 3}, &random);
        puzzle_free(&puzzle);
    }
}

TEST(empty_lines_and_set_cover_agree_on_boards_of_several_words) {
    Random random = random_seeded(3, 0);
    for (int32_t round = 0; round < 25; round++) {
        Puzzle puzzle = random_queens_board(PIECE_QUEEN, 8, 11, &random);
        puzzle.goal = goal_exactly(6);
        check_counts(&puzzle, "empty-lines", count_by(&puzzle, "set-cover", (CountOptions){0}),
                     count_by(&puzzle, "set-cover", (CountOptions){.classes = CLASSES_BOARD}),
                     false);
        puzzle_free(&puzzle);
    }
}

TEST(choices_that_slide_on_a_blank_board_miss_nothing) {
    for (int32_t width = 6; width <= 10; width++) {
        for (int32_t height = width - 1; height <= width + 1; height++) {
            Puzzle puzzle = puzzle_new(&QUEENS, width, height);
            puzzle.goal = goal_exactly(width / 2 + 1);
            const CountOptions classes = {.classes = CLASSES_BOARD};
            check_counts(&puzzle, "empty-lines", count_by(&puzzle, "set-cover", (CountOptions){0}),
                         count_by(&puzzle, "set-cover", classes), width < 9);
            puzzle_free(&puzzle);
        }
    }
}

TEST(neighbours_are_counted_up_to_the_largest_board) {
    Random random = random_seeded(4, 0);
    int32_t counts[MOST_CELLS];
    IntList attacked = {0};
    for (int32_t round = 0; round < 15; round++) {
        const int32_t shortest = round < PIECE_COUNT ? CHESS_LONGEST_SIDE : 1;
        Puzzle puzzle = random_queens_board((Piece)(round % PIECE_COUNT), shortest,
                                            CHESS_LONGEST_SIDE, &random);
        Bitboard board = bitboard_new(&puzzle);
        count_neighbours(&board, board.start.free, board.start.uncovered, counts);
        for (SetIterator each = set_iterate(board.start.free, board.words); set_next(&each);) {
            int32_t expected = 1;
            attacked.count = 0;
            piece_add_attacked(board.piece, &puzzle.board, each.cell, &attacked);
            for (int32_t i = 0; i < attacked.count; i++)
                expected += set_has(board.start.uncovered, attacked.at[i]);
            assert_int_equal(counts[each.cell], expected);
        }
        bitboard_free(&board);
        puzzle_free(&puzzle);
    }
    LIST_FREE(&attacked);
}

TEST(local_search_finds_only_solutions_and_nearly_always_one) {
    Random random = random_seeded(5, 0);
    Control control = control_new();
    IntList cells = {0};
    int32_t solvable = 0;
    int32_t found = 0;
    for (int32_t round = 0; round < 500; round++) {
        Puzzle puzzle = random_queens_puzzle(round, &random);
        Solutions solutions = brute_solutions(&puzzle);
        Bitboard board = bitboard_new(&puzzle);
        if (solutions.all.count > 0 && board.clues.count == 0) {
            const char symbol = piece_symbol(board.piece);
            const int32_t adding = grid_count(&solutions.all.at[0], symbol) - board.standing;
            const LocalSearchOptions options = {
                .wanted = {adding, adding}, .idle_moves = 2000, .lattice_bias = round % 3 * 5};
            solvable++;
            if (local_search(&board, &options, &control, &cells)) {
                Grid solution = bitboard_complete(&board, &cells);
                assert_true(solutions_include(&solutions, &solution));
                grid_free(&solution);
                found++;
            }
        }
        bitboard_free(&board);
        solutions_free(&solutions);
        puzzle_free(&puzzle);
    }
    assert_in_range(found, solvable * 9 / 10, solvable);
    LIST_FREE(&cells);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_engine_matches_brute_force_whole_in_classes_and_in_parts),
        cmocka_unit_test(the_kind_answers_every_question_as_brute_force_does),
        cmocka_unit_test(empty_lines_and_set_cover_agree_on_boards_of_several_words),
        cmocka_unit_test(choices_that_slide_on_a_blank_board_miss_nothing),
        cmocka_unit_test(neighbours_are_counted_up_to_the_largest_board),
        cmocka_unit_test(local_search_finds_only_solutions_and_nearly_always_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
