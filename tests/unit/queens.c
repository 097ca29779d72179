#include "kinds/queens/queens.h"
#include "solve/budget.h"
#include "solve/check.h"
#include "solve/hint.h"
#include "store/saved.h"
#include "support/counts.h"
#include "support/puzzles.h"
#include "support/samples.h"
#include "support/testing.h"

static Puzzle board_of(const char *piece, int32_t width, int32_t height, const char *goal) {
    Puzzle puzzle = puzzle_new(&QUEENS, width, height);
    set_key(&puzzle, "piece", piece);
    set_key(&puzzle, "goal", goal);
    return puzzle;
}

static void assert_complete(const Puzzle *puzzle, const Answer *answer) {
    Puzzle solved = *puzzle;
    assert_true(answer->found);
    solved.position = answer->position;
    Report report = check_position(&solved);
    assert_int_equal(report.standing, STANDING_COMPLETE);
    assert_int_equal(report.value, answer->value);
    report_free(&report);
}

TEST(the_pieces_on_the_board_follow_the_piece_key) {
    Puzzle puzzle = puzzle_from_rows(&QUEENS, "Q.. ...");
    Error error;
    set_position(&puzzle, "Q.x ..Q");
    set_key(&puzzle, "piece", "Knights");
    assert_rows(&puzzle.board, "N.. ...");
    assert_rows(&puzzle.position, "N.x ..N");
    assert_false(puzzle_set_key(&puzzle, "piece", "pawn", &error));
    assert_int_equal(queens_piece(&puzzle), PIECE_KNIGHT);
    puzzle_free(&puzzle);
}

TEST(a_zero_is_dimmed_once_its_neighbours_are_covered) {
    Puzzle puzzle = puzzle_from_rows(&QUEENS, "0.. ... ...");
    for (int32_t covered = 0; covered <= 1; covered++) {
        set_position(&puzzle, covered ? "0.. .Q. ..." : "0.. ... ..Q");
        Scene scene = scene_new(&puzzle, NO_TOOL);
        assert_int_equal((scene.spots[0].roles & ROLE_SATISFIED) != 0, covered);
        scene_free(&scene);
    }
    puzzle_free(&puzzle);
}

TEST(known_optima_are_proved_with_the_same_grid_on_any_number_of_threads) {
    static const struct {
        const char *piece;
        int32_t width;
        int32_t height;
        const char *goal;
        int32_t value;
    } CASES[] = {
        {"queen", 12, 12, "fewest", 7},   {"queen", 14, 14, "fewest", 8},
        {"queen", 18, 18, "fewest", 10},  {"queen", 64, 8, "fewest", 8},
        {"queen", 64, 64, "most", 64},    {"queen", 40, 40, "30", 30},
        {"knight", 10, 10, "fewest", 16}, {"knight", 33, 33, "most", 545},
        {"king", 30, 20, "fewest", 70},   {"king", 31, 31, "most", 256},
        {"bishop", 31, 31, "fewest", 31}, {"bishop", 64, 64, "most", 126},
        {"rook", 64, 50, "fewest", 50},
    };
    Control control = control_new();
    for (int32_t i = 0; i < LENGTH(CASES); i++) {
        Puzzle puzzle = board_of(CASES[i].piece, CASES[i].width, CASES[i].height, CASES[i].goal);
        control.threads = 1;
        Answer alone = solve_puzzle(&puzzle, &(SolveOptions){0}, &control);
        control.threads = 4;
        Answer shared = solve_puzzle(&puzzle, &(SolveOptions){0}, &control);
        assert_int_equal(alone.outcome, OUTCOME_SOLVED);
        assert_int_equal(alone.value, CASES[i].value);
        assert_complete(&puzzle, &alone);
        assert_true(grid_equal(&alone.position, &shared.position));
        answer_free(&alone);
        answer_free(&shared);
        puzzle_free(&puzzle);
    }
}

TEST(known_counts_are_met_on_several_threads) {
    static const struct {
        const char *piece;
        const char *goal;
        int32_t side;
        Classes classes;
        const char *total;
    } CASES[] = {
        {"queen", "fewest", 12, CLASSES_NONE, "840"},
        {"queen", "fewest", 13, CLASSES_BOARD, "4"},
        {"queen", "any", 10, CLASSES_NONE, "376692"},
        {"queen", "12", 12, CLASSES_NONE, "14200"},
        {"queen", "most", 11, CLASSES_BOARD, "341"},
        {"rook", "any", 21, CLASSES_NONE, "51090942171709440000"},
    };
    for (int32_t i = 0; i < LENGTH(CASES); i++) {
        Puzzle puzzle = board_of(CASES[i].piece, CASES[i].side, CASES[i].side, CASES[i].goal);
        assert_count(&puzzle, (CountOptions){.classes = CASES[i].classes}, (Means){.threads = 3},
                     CASES[i].total);
        puzzle_free(&puzzle);
    }
}

static void assert_agrees_with_set_cover(Puzzle puzzle) {
    const Means means = {.threads = 1};
    Count count = count_with(&puzzle, (CountOptions){.method = "set-cover"}, means);
    assert_small_count(&puzzle, (CountOptions){0}, means, (int32_t)mpz_get_si(count.total));
    count_free(&count);
    puzzle_free(&puzzle);
}

TEST(formulas_and_frontiers_agree_with_visiting_every_solution) {
    assert_agrees_with_set_cover(board_of("bishop", 9, 9, "fewest"));
    assert_agrees_with_set_cover(board_of("bishop", 11, 6, "any"));
    assert_agrees_with_set_cover(board_of("king", 9, 7, "any"));
    assert_agrees_with_set_cover(board_of("knight", 14, 5, "any"));
}

TEST(a_search_that_is_cut_short_has_a_best_so_far_and_a_bound) {
    Puzzle puzzle = board_of("queen", 40, 40, "fewest");
    Control control = control_new();
    Control limited = control_limited(&control, 400 * TICKS_PER_MILLISECOND);
    Answer answer = solve_puzzle(&puzzle, &(SolveOptions){0}, &limited);
    assert_int_equal(answer.outcome, OUTCOME_STOPPED);
    assert_complete(&puzzle, &answer);
    assert_true(answer.bounded);
    assert_int_equal(answer.bound, 20);
    assert_in_range(answer.value, 21, 27);
    answer_free(&answer);

    control_cancel(&control);
    answer = solve_puzzle(&puzzle, &(SolveOptions){0}, &control);
    assert_int_equal(answer.outcome, OUTCOME_STOPPED);
    answer_free(&answer);
    puzzle_free(&puzzle);
}

TEST(a_small_limit_is_reached_on_a_board_too_large_to_search) {
    Puzzle puzzle = board_of("queen", 40, 40, "29");
    Count count = count_with(&puzzle, (CountOptions){.limit = 2}, (Means){.threads = 1});
    assert_int_equal(count.status, COUNT_LIMIT);
    count_free(&count);
    puzzle_free(&puzzle);
}

TEST(the_hint_for_the_last_queen_names_the_cells_it_must_cover) {
    Puzzle puzzle = puzzle_from_rows(&QUEENS, "... ... ...");
    Control control = control_new();
    Step step;
    assert_true(find_hint(&puzzle, &control, &step));
    assert_string_equal(step.rule, "last-piece");
    assert_string_equal(step.text,
                        "One queen is left, and only from b2 can it cover a1, b1, b3 and c3.");
    step_free(&step);
    puzzle_free(&puzzle);
}

static void assert_hint(const char *board, const char *goal, const char *rule, const char *text) {
    Puzzle puzzle = puzzle_from_rows(&QUEENS, board);
    Control control;
    Step step;
    set_key(&puzzle, "goal", goal);
    control = control_new();
    assert_true(find_hint(&puzzle, &control, &step));
    assert_string_equal(step.rule, rule);
    assert_string_equal(step.text, text);
    step_free(&step);
    puzzle_free(&puzzle);
}

TEST(hints_about_clues_name_the_places) {
    assert_hint(".2. ... ...", "any", "opposite-sides",
                "The queens of the 2 at b1 must be on opposite sides of it, or they would attack "
                "each other. So b2 stays empty: the cell opposite is not free.");
    assert_hint(
        "1... .... .... ....", "any", "clue-crossfire",
        "The 1 at a1 needs a queen at b1 or a2. From either it attacks b2, c2 and b3, which "
        "must stay empty.");
}

TEST(a_diagonal_passes_between_walls_and_a_knight_jumps) {
    Puzzle queens = puzzle_from_rows(&QUEENS, "Q# #.");
    Puzzle knights = puzzle_from_rows(&QUEENS, "Q## ##.");
    set_key(&knights, "piece", "knight");
    for (int32_t i = 0; i < 2; i++) {
        Report report = check_position(i == 0 ? &queens : &knights);
        assert_int_equal(report.standing, STANDING_COMPLETE);
        report_free(&report);
    }
    puzzle_free(&queens);
    puzzle_free(&knights);
}

TEST(a_saved_game_among_walls_opens_whole) {
    Text text = sample_text("version-2/queens-walls-game.puzzle");
    Saved saved = {0};
    assert_true(saved_parse(FOLDER_GAMES, text_string(&text), &saved, &(Error){0}));
    Puzzle *puzzle = &saved.game.puzzle;
    assert_rows(&puzzle->board, ".....# 0..... .1.... ....#. .....# 1.....");
    assert_rows(&puzzle->position, "x....# 0..... .1.... ....#. .....# 1Q....");
    assert_true(game_undo(&saved.game));
    assert_int_equal(grid_count(&puzzle->position, 'Q'), 0);
    saved_free(&saved);
    text_free(&text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_pieces_on_the_board_follow_the_piece_key),
        cmocka_unit_test(a_zero_is_dimmed_once_its_neighbours_are_covered),
        cmocka_unit_test(known_optima_are_proved_with_the_same_grid_on_any_number_of_threads),
        cmocka_unit_test(known_counts_are_met_on_several_threads),
        cmocka_unit_test(formulas_and_frontiers_agree_with_visiting_every_solution),
        cmocka_unit_test(a_search_that_is_cut_short_has_a_best_so_far_and_a_bound),
        cmocka_unit_test(a_small_limit_is_reached_on_a_board_too_large_to_search),
        cmocka_unit_test(the_hint_for_the_last_queen_names_the_cells_it_must_cover),
        cmocka_unit_test(hints_about_clues_name_the_places),
        cmocka_unit_test(a_diagonal_passes_between_walls_and_a_knight_jumps),
        cmocka_unit_test(a_saved_game_among_walls_opens_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
