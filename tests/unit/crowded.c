#include "kinds/crowded/crowded.h"
#include "core/clock.h"
#include "kinds/chess/groups.h"
#include "solve/check.h"
#include "solve/solve.h"
#include "support/program.h"
#include "support/puzzles.h"
#include "support/testing.h"

enum { WIDTH = 5, HEIGHT = 4, CELLS = WIDTH * HEIGHT };

TEST(attacks_lists_and_groups_agree) {
    const Grid cells = {.width = WIDTH, .height = HEIGHT, .at = (char[CELLS]){0}};
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++) {
        bool together[CELLS * CELLS] = {false};
        for (AttackGroup group = {.piece = piece, .board = &cells}; next_group(&group);)
            for (int32_t i = 0; i < group.count; i++)
                for (int32_t j = 0; j < group.count; j++)
                    together[group.cells[i] * CELLS + group.cells[j]] |= i != j;
        for (int32_t from = 0; from < CELLS; from++) {
            IntList attacked = {0};
            piece_add_attacked(piece, &cells, from, &attacked);
            for (int32_t to = 0; to < CELLS; to++) {
                const bool attacks = piece_attacks(piece, &cells, from, to);
                assert_int_equal(int_list_has(&attacked, to), attacks);
                assert_int_equal(together[from * CELLS + to], attacks);
            }
            LIST_FREE(&attacked);
        }
    }
}

static void assert_goal(const Puzzle *puzzle, const char *sentence) {
    Text text = {0};
    CROWDED.describe_goal(puzzle, &text);
    assert_string_equal(text_string(&text), sentence);
    text_free(&text);
}

TEST(the_goal_follows_the_count_that_is_max) {
    Puzzle puzzle = puzzle_new(&CROWDED, 8, 8);
    Error error;
    assert_goal(&puzzle, "Place 8 queens, 8 rooks, 14 bishops and the most knights, none attacking "
                         "its own kind.");
    set_key(&puzzle, "kings", "MAX");
    assert_false(puzzle_validate(&puzzle, &error));
    assert_contains(error.cause, "knights and kings both are");
    set_key(&puzzle, "knights", "21");
    assert_true(puzzle_validate(&puzzle, &error));
    assert_int_equal(puzzle.goal.kind, GOAL_MOST);
    assert_string_equal(CROWDED.piece_name(&puzzle), "king");
    set_key(&puzzle, "kings", "1");
    assert_int_equal(puzzle.goal.kind, GOAL_ANY);
    set_key(&puzzle, "goal", "most");
    assert_false(puzzle_validate(&puzzle, &error));
    assert_false(puzzle_set_key(&puzzle, "rooks", "-1", &error));
    assert_false(puzzle_set_key(&puzzle, "rooks", "4097", &error));
    assert_contains(error.cause, "the limit is 4096");
    puzzle_free(&puzzle);
}

TEST(max_lies_below_zero_for_the_designer) {
    Puzzle puzzle = puzzle_new(&CROWDED, 5, 5);
    Error error;
    assert_false(CROWDED.adjust_supply(&puzzle, PIECE_KING, -1, &error));
    assert_true(CROWDED.adjust_supply(&puzzle, PIECE_KNIGHT, 1, &error));
    assert_true(CROWDED.adjust_supply(&puzzle, PIECE_KING, -1, &error));
    assert_goal(&puzzle, "Place 5 queens, 5 rooks, 8 bishops and the most kings, none attacking "
                         "its own kind.");
    puzzle_free(&puzzle);
}

static bool press(Puzzle *puzzle, Hand *hand, Input input, Error *refusal) {
    Move move = {0};
    const bool played = CROWDED.act(puzzle, hand, input, &move, refusal);
    move_apply(&move, &puzzle->position);
    LIST_FREE(&move);
    hand->cursor++;
    return played;
}

TEST(keys_place_the_pieces_that_the_puzzle_has) {
    Puzzle puzzle = puzzle_new(&CROWDED, 5, 2);
    set_key(&puzzle, "queens", "0");
    Hand hand = {0};
    Error refusal;
    assert_true(press(&puzzle, &hand, (Input){.gesture = GESTURE_PLACE}, &refusal));
    assert_true(press(&puzzle, &hand, (Input){GESTURE_KEY, '3'}, &refusal));
    assert_true(press(&puzzle, &hand, (Input){GESTURE_KEY, 'N'}, &refusal));
    assert_false(press(&puzzle, &hand, (Input){GESTURE_KEY, '5'}, &refusal));
    assert_string_equal(refusal.cause, "This puzzle has no kings.");
    assert_true(press(&puzzle, &hand, (Input){.gesture = GESTURE_PLACE}, &refusal));
    assert_rows(&puzzle.position, "RBN.N .....");
    puzzle_free(&puzzle);
}

TEST(only_a_piece_of_the_same_kind_is_attacked) {
    Puzzle puzzle = puzzle_new(&CROWDED, 3, 3);
    set_position(&puzzle, "QRQ B.. ...");
    Report report = check_position(&puzzle);
    assert_int_equal(report.broken.count, 1);
    assert_string_equal(report.broken.at[0].message, "The queens at a1 and c1 attack each other.");
    report_free(&report);
    puzzle_free(&puzzle);
}

TEST(the_published_optima_are_proven) {
    static const int32_t KNIGHTS[] = {5, 9, 15, 21, 29, 37, 47, 57, 69, 81};
    static const int32_t KINGS[] = {1, 3, 6, 9, 12};
    Control control = control_new();
    for (int32_t i = 0; i < LENGTH(KNIGHTS) + LENGTH(KINGS); i++) {
        const int32_t size = i % LENGTH(KNIGHTS);
        Puzzle puzzle = puzzle_new(&CROWDED, 5 + size, 5 + size);
        if (i > size) {
            puzzle.amounts[PIECE_KNIGHT] = KNIGHTS[size];
            puzzle.amounts[PIECE_KING] = BY_GOAL;
        }
        Answer answer = solve_puzzle(&puzzle, &(SolveOptions){0}, &control);
        assert_int_equal(answer.outcome, OUTCOME_SOLVED);
        assert_int_equal(answer.value, i > size ? KINGS[size] : KNIGHTS[size]);
        answer_free(&answer);
        puzzle_free(&puzzle);
    }
}

TEST(a_stopped_search_claims_only_what_it_has) {
    Puzzle puzzle = puzzle_new(&CROWDED, 30, 30);
    Answer answer = {0};
    for (int32_t twentieths = 1; !answer.found; twentieths *= 2) {
        Control control = control_new();
        control.deadline = clock_seconds() + twentieths / 20.0;
        answer = solve_puzzle(&puzzle, &(SolveOptions){0}, &control);
        assert_int_equal(answer.outcome, OUTCOME_STOPPED);
        assert_int_equal(control.reserved, 0);
    }
    assert_true(answer.bounded && answer.value < answer.bound);
    Puzzle solved = puzzle;
    solved.position = answer.position;
    Report report = check_position(&solved);
    assert_int_equal(report.standing, STANDING_COMPLETE);
    assert_int_equal(report.value, answer.value);
    report_free(&report);
    answer_free(&answer);
    puzzle_free(&puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(attacks_lists_and_groups_agree),
        cmocka_unit_test(the_goal_follows_the_count_that_is_max),
        cmocka_unit_test(max_lies_below_zero_for_the_designer),
        cmocka_unit_test(keys_place_the_pieces_that_the_puzzle_has),
        cmocka_unit_test(only_a_piece_of_the_same_kind_is_attacked),
        cmocka_unit_test(the_published_optima_are_proven),
        cmocka_unit_test(a_stopped_search_claims_only_what_it_has),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
