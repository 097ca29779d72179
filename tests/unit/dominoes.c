#include "kinds/dominoes/dominoes.h"

#include "kinds/dominoes/board/notes.h"
#include "kinds/dominoes/chain.h"
#include "solve/hint.h"
#include "solve/solver.h"
#include "store/saved.h"
#include "support/chains.h"
#include "support/program.h"
#include "support/puzzles.h"
#include "support/samples.h"
#include "support/testing.h"

#include <string.h>

static void assert_key(const Puzzle *puzzle, const char *key, const char *expected) {
    Text value = {0};
    DOMINOES.get_key(puzzle, key, &value);
    assert_string_equal(text_string(&value), expected);
    text_free(&value);
}

static void assert_key_refused(const char *key, const char *value, const char *cause) {
    Puzzle puzzle = puzzle_new(&DOMINOES, 3, 3);
    Error error;
    assert_false(puzzle_set_key(&puzzle, key, value, &error));
    assert_contains(error.cause, cause);
    puzzle_free(&puzzle);
}

TEST(stones_are_read_in_any_order_and_written_in_one) {
    Puzzle puzzle = puzzle_new(&DOMINOES, 3, 3);
    assert_key(&puzzle, "stones", "0-0 0-1 1-1");
    set_key(&puzzle, "stones", "4-2*2,  1-1 2-4 6-0*0");
    assert_key(&puzzle, "stones", "1-1 2-4*3");
    set_key(&puzzle, "stones", "none");
    assert_key(&puzzle, "stones", "none");
    puzzle_free(&puzzle);
}

TEST(bad_keys_are_refused_with_their_cause) {
    assert_key_refused("stones", "0-1 2-7", "0 to 6");
    assert_key_refused("stones", "0-1 2-", "'2-' is not a stone");
    assert_key_refused("stones", "0-1*2000000 1-1", "2,000,000");
    assert_key_refused("stones", "0-1*99999999999999999999", "2,000,000");
    assert_key_refused("set", "7", "limit of 6");
    assert_key_refused("random", "2000001", "2,000,000");
    assert_key_refused("chain", "d1 0r0", "'d1' is not a cell");
    assert_key_refused("chain", "c1 0r0", "leaves the board at c1");
    assert_key_refused("chain", "a1 0r0 l 0d1", "a1 holds a stone");
    assert_key_refused("chain", "a1 0r0 0d1", "needs r, d, l or u");
    assert_key_refused("chain", "a1 0r0 r", "needs a stone");
    assert_key_refused("marks", "a1 a9", "'a9' is not a cell");
}

TEST(the_symbols_of_saved_games_do_not_change) {
    Puzzle puzzle = puzzle_new(&DOMINOES, 3, 3);
    set_key(&puzzle, "marks", "c3");
    set_key(&puzzle, "chain", "a1 3r5 r 5d2 l 2d6 l 6u0");
    assert_rows(&puzzle.position, "dfm Sjq Iux");
    assert_key(&puzzle, "chain", "a1 3r5 r 5d2 l 2d6 l 6u0");
    assert_key(&puzzle, "marks", "c3");
    puzzle_free(&puzzle);
}

static void assert_checked(const char *goal, const char *chain, Standing standing,
                           const char *words) {
    Puzzle puzzle = puzzle_new(&DOMINOES, 4, 2);
    set_key(&puzzle, "stones", "0-1 1-2 2-3");
    set_key(&puzzle, "goal", goal);
    set_key(&puzzle, "chain", chain);
    Report report = check_position(&puzzle);
    assert_int_equal(report.standing, standing);
    if (standing != STANDING_COMPLETE)
        assert_contains(
            (standing == STANDING_BROKEN ? report.broken : report.missing).at[0].message, words);
    report_free(&report);
    puzzle_free(&puzzle);
}

TEST(check_names_what_is_wrong_or_missing) {
    assert_checked("most", "", STANDING_INCOMPLETE, "No stone is laid");
    assert_checked("most", "a1 0r1", STANDING_INCOMPLETE, "from the 1 at b1");
    assert_checked("most", "a1 0r1 r 1r2 d 2l3", STANDING_COMPLETE, NULL);
    assert_checked("any", "a1 0r1", STANDING_COMPLETE, NULL);
    assert_checked("2", "a1 1r0", STANDING_INCOMPLETE, "the goal is 2");
    assert_checked("4", "a1 0r1 r 1r2 d 2l3", STANDING_INCOMPLETE, "cannot go on");
    assert_checked("1", "a1 0r1 r 1r2", STANDING_BROKEN, "the goal is 1");
    assert_checked("most", "a1 0r1 r 2r3", STANDING_BROKEN, "The 2 at c1 does not match");
    assert_checked("most", "a1 0r1 r 1r0", STANDING_BROKEN, "one too many");
}

/* Digits are the kind's keys; _ places, t turns, x marks and < erases. False at a refusal. */
static bool play(Puzzle *puzzle, Hand *hand, const char *keys, Error *refusal) {
    static const char GESTURES[] = {[GESTURE_PLACE] = '_',
                                    [GESTURE_ALTERNATE] = 'x',
                                    [GESTURE_ERASE] = '<',
                                    [GESTURE_TURN] = 't',
                                    '\0'};
    bool played = true;
    for (; *keys != '\0' && played; keys++) {
        const char *named = strchr(GESTURES, *keys);
        const Input input = {named != NULL ? (Gesture)(named - GESTURES) : GESTURE_KEY, *keys};
        Move move = {0};
        played = DOMINOES.act(puzzle, hand, input, &move, refusal);
        assert_true(played || move.count == 0);
        move_apply(&move, &puzzle->position);
        LIST_FREE(&move);
    }
    return played;
}

TEST(a_chain_that_fills_the_board_takes_one_key_a_stone) {
    Error refusal;
    for (int32_t side = 2; side <= 12; side++) {
        Puzzle puzzle = puzzle_new(&DOMINOES, side, side + side % 3);
        set_key(&puzzle, "stones", "1-1*99");
        Hand hand = {0};
        while (play(&puzzle, &hand, "1", &refusal))
            continue;
        assert_contains(refusal.cause, "no room");
        assert_in_range(grid_count(&puzzle.position, SYMBOL_EMPTY), 0, 1);
        puzzle_free(&puzzle);
    }
}

TEST(stones_are_turned_taken_back_and_refused) {
    Puzzle puzzle = puzzle_new(&DOMINOES, 4, 4);
    set_key(&puzzle, "stones", "3-5 2-5 2-2");
    Hand hand = {0};
    Error refusal;
    assert_true(play(&puzzle, &hand, "t35", &refusal));
    assert_key(&puzzle, "chain", "a1 3d5");
    assert_false(play(&puzzle, &hand, "3", &refusal));
    assert_string_equal(refusal.cause, "There is no 5-3 left.");
    hand.cursor = 15;
    assert_true(play(&puzzle, &hand, "x", &refusal));
    assert_false(play(&puzzle, &hand, "2", &refusal));
    assert_contains(refusal.cause, "beside an end of the chain, at a1 or a2");
    assert_true(play(&puzzle, &hand, "2_", &refusal));
    assert_int_equal(sequence_of(&puzzle.position), 013522);
    Grid laid = grid_copy(&puzzle.position);
    assert_true(play(&puzzle, &hand, "<_", &refusal));
    assert_true(grid_equal(&laid, &puzzle.position));
    hand.cursor = 0;
    assert_true(play(&puzzle, &hand, "<", &refusal));
    assert_rows(&puzzle.position, ".... .... .... ...x");
    grid_free(&laid);
    puzzle_free(&puzzle);
}

TEST(a_wall_is_named_on_a_board_too_large_for_a_model) {
    Puzzle puzzle = puzzle_new(&DOMINOES, 65, 65);
    puzzle.board.at[1] = SYMBOL_WALL;
    puzzle_clear_position(&puzzle);
    Error refusal;
    assert_false(
        DOMINOES.act(&puzzle, &(Hand){0}, (Input){.gesture = GESTURE_PLACE}, &(Move){0}, &refusal));
    assert_string_equal(refusal.cause, "b1 is a wall.");
    puzzle_free(&puzzle);
}

TEST(turning_offers_every_place_once) {
    Puzzle puzzle = puzzle_new(&DOMINOES, 7, 7);
    set_key(&puzzle, "chain", "c4 0r1");
    Hand hand = {0};
    Error refusal;
    IntList places = {0};
    for (int32_t turn = 0; turn < 20; turn++) {
        assert_true(play(&puzzle, &hand, "t", &refusal));
        LIST_PUSH(&places, hand.cursor * DIRECTION_COUNT + (int32_t)hand.facing);
    }
    int_list_sort_unique(&places);
    assert_int_equal(places.count, 9);
    LIST_FREE(&places);
    puzzle_free(&puzzle);
}

static void assert_hint_mends(Puzzle *puzzle, Control *control) {
    Step step;
    assert_true(find_hint(puzzle, control, &step));
    move_apply(&step.move, &puzzle->position);
    Report report = check_position(puzzle);
    assert_int_not_equal(report.standing, STANDING_BROKEN);
    report_free(&report);
    step_free(&step);
}

TEST(any_jumble_of_symbols_is_drawn_judged_and_mended) {
    Random random = random_seeded(1, 0);
    Control control = control_new();
    for (int32_t round = 0; round < 2000; round++) {
        Puzzle puzzle = puzzle_new(&DOMINOES, 1 + round % 4, 1 + round % 3);
        const Alphabet symbols = DOMINOES.alphabet(&puzzle);
        set_key(&puzzle, "set", "6");
        for (int32_t cell = 0; cell < grid_area(&puzzle.position); cell++)
            if (random_below(&random, 5) > 0)
                puzzle.position.at[cell] =
                    symbols.position[random_below(&random, (int32_t)strlen(symbols.position))];
        Scene scene = scene_new(&puzzle, NO_TOOL);
        scene_free(&scene);
        Error refusal;
        play(&puzzle, &(Hand){0}, &"t<_12"[round % 5], &refusal);
        Report report = check_position(&puzzle);
        Answer answer = solve_puzzle(&puzzle, &(SolveOptions){0}, &control);
        assert_true(report.standing != STANDING_BROKEN || answer.outcome == OUTCOME_UNSOLVABLE);
        assert_hint_mends(&puzzle, &control);
        answer_free(&answer);
        report_free(&report);
        puzzle_free(&puzzle);
    }
}

TEST(the_designer_adds_and_removes_stones) {
    Puzzle puzzle = puzzle_new(&DOMINOES, 2, 1);
    Error refusal;
    assert_true(DOMINOES.adjust_supply(&puzzle, stone_sort((Stone){5, 2}), 2, &refusal));
    assert_true(DOMINOES.adjust_supply(&puzzle, 0, -1, &refusal));
    assert_false(DOMINOES.adjust_supply(&puzzle, 0, -1, &refusal));
    assert_false(DOMINOES.adjust_supply(&puzzle, 0, MOST_STONES, &refusal));
    assert_key(&puzzle, "stones", "2-5*2");
    puzzle_free(&puzzle);
}

TEST(pieces_of_chain_on_a_board_are_read_from_either_end) {
    Puzzle puzzle = puzzle_new(&DOMINOES, 3, 3);
    memcpy(puzzle.board.at, "3...#...1", 9);
    puzzle_clear_position(&puzzle);
    set_key(&puzzle, "chain", "b1 5l3 d 3d0, c3 1u2");
    assert_key(&puzzle, "chain", "a3 0u3 u 3r5, c3 1u2");
    Error error;
    assert_false(puzzle_set_key(&puzzle, "chain", "b1 0d0", &error));
    assert_contains(error.cause, "b2 is a wall");
    assert_false(puzzle_set_key(&puzzle, "marks", "a1", &error));
    assert_contains(error.cause, "printed pips");
    puzzle_free(&puzzle);
}

TEST(the_stones_of_a_spec_leave_its_density_alone) {
    Puzzle puzzle = puzzle_new(&DOMINOES, 6, 6);
    set_key(&puzzle, "density", "15");
    set_key(&puzzle, "set", "4");
    set_key(&puzzle, "stones", "0-1");
    assert_key(&puzzle, "density", "15");
    puzzle_free(&puzzle);
}

TEST(a_count_among_the_walls_of_a_huge_board_is_only_a_bound) {
    Puzzle puzzle = puzzle_new(&DOMINOES, 70, 70);
    puzzle.board.at[0] = puzzle.position.at[0] = SYMBOL_WALL;
    set_key(&puzzle, "stones", "0-1 1-2");
    Control control = control_new();
    Count count = count_new();
    count_solutions(&puzzle, &(CountOptions){0}, &control, &count);
    assert_int_equal(count.status, COUNT_STOPPED);
    count_free(&count);
    puzzle_free(&puzzle);
}

TEST(a_saved_game_on_a_board_opens_whole) {
    Text text = sample_text("version-2/dominoes-board-game.puzzle");
    Saved saved = {0};
    assert_true(saved_parse(FOLDER_GAMES, text_string(&text), &saved, &(Error){0}));
    Puzzle *puzzle = &saved.game.puzzle;
    assert_key(puzzle, "chain", "a1 1r2, d2 4d4");
    assert_int_equal(noted_pips(puzzle, 2), 2);
    assert_int_equal(noted_side(puzzle, 1, 2), SIDE_JOINT);
    assert_true(noted_end(puzzle, 4));
    game_go_to(&saved.game, 0);
    assert_true(grid_equal(&puzzle->position, &puzzle->board));
    saved_free(&saved);
    text_free(&text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pieces_of_chain_on_a_board_are_read_from_either_end),
        cmocka_unit_test(the_stones_of_a_spec_leave_its_density_alone),
        cmocka_unit_test(a_count_among_the_walls_of_a_huge_board_is_only_a_bound),
        cmocka_unit_test(a_saved_game_on_a_board_opens_whole),
        cmocka_unit_test(stones_are_read_in_any_order_and_written_in_one),
        cmocka_unit_test(bad_keys_are_refused_with_their_cause),
        cmocka_unit_test(the_symbols_of_saved_games_do_not_change),
        cmocka_unit_test(check_names_what_is_wrong_or_missing),
        cmocka_unit_test(a_chain_that_fills_the_board_takes_one_key_a_stone),
        cmocka_unit_test(stones_are_turned_taken_back_and_refused),
        cmocka_unit_test(a_wall_is_named_on_a_board_too_large_for_a_model),
        cmocka_unit_test(turning_offers_every_place_once),
        cmocka_unit_test(any_jumble_of_symbols_is_drawn_judged_and_mended),
        cmocka_unit_test(the_designer_adds_and_removes_stones),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
