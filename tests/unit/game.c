/* Gestures, moves, undo and checkpoints. */
#include "core/game.h"
#include "kinds/rooks/rooks.h"
#include "kinds/slant/slant.h"
#include "support/puzzles.h"
#include "support/testing.h"

static bool make_gesture(Game *game, int32_t cell, Gesture gesture) {
    Move move = {0};
    Error refusal = {0};
    const bool played = game->puzzle.kind->act(&game->puzzle, &(Hand){.cursor = cell},
                                               (Input){.gesture = gesture}, &move, &refusal);
    game_play(game, &move);
    return played;
}

TEST(walls_and_givens_cannot_be_played_on) {
    Game game = game_new(puzzle_from_rows(&ROOKS, "R#."));
    assert_false(make_gesture(&game, 0, GESTURE_ERASE));
    assert_false(make_gesture(&game, 1, GESTURE_PLACE));
    assert_int_equal(game.moves.count, 0);
    game_free(&game);
}

TEST(diagonals_cycle_both_ways) {
    Game game = game_new(puzzle_new(&SLANT, 3, 1));
    make_gesture(&game, 0, GESTURE_PLACE);
    make_gesture(&game, 1, GESTURE_ALTERNATE);
    make_gesture(&game, 2, GESTURE_PLACE);
    make_gesture(&game, 2, GESTURE_ALTERNATE);
    assert_rows(&game.puzzle.position, "\\/.");
    game_free(&game);
}

TEST(a_new_move_forgets_what_could_be_redone) {
    Game game = game_new(puzzle_from_rows(&ROOKS, "..."));
    make_gesture(&game, 0, GESTURE_PLACE);
    make_gesture(&game, 1, GESTURE_ALTERNATE);
    game_go_to(&game, 0);
    assert_false(game_undo(&game));
    assert_true(game_redo(&game));
    make_gesture(&game, 2, GESTURE_ALTERNATE);
    assert_false(game_redo(&game));
    assert_rows(&game.puzzle.position, "R.x");
    game_free(&game);
}

TEST(restart_is_one_move_and_keeps_givens) {
    Game game = game_new(puzzle_from_rows(&ROOKS, "R#.."));
    Move pencil = {0};
    LIST_PUSH(&pencil, (Change){.cell = 3, .before = '.', .after = 'R', .layer = LAYER_PENCIL});
    game_play(&game, &pencil);
    make_gesture(&game, 2, GESTURE_PLACE);
    game_restart(&game);
    assert_rows(&game.puzzle.position, "R#..");
    assert_rows(&game.pencil, "....");
    game_undo(&game);
    assert_rows(&game.puzzle.position, "R#R.");
    assert_rows(&game.pencil, "...R");
    game_free(&game);
}

TEST(checkpoints_nest_and_go_with_their_moves) {
    Game game = game_new(puzzle_from_rows(&ROOKS, "...."));
    for (int32_t cell = 0; cell < 3; cell++) {
        make_gesture(&game, cell, GESTURE_ALTERNATE);
        assert_true(game_set_checkpoint(&game));
    }
    assert_false(game_set_checkpoint(&game));
    assert_true(game_return_to_checkpoint(&game));
    assert_rows(&game.puzzle.position, "xx..");
    assert_true(game_return_to_checkpoint(&game));
    assert_false(game_return_to_checkpoint(&game));
    make_gesture(&game, 3, GESTURE_PLACE);
    assert_int_equal(game.checkpoints.count, 1);
    game_free(&game);
}

TEST(a_fingerprint_is_of_the_puzzle_alone) {
    Puzzle puzzle = puzzle_from_rows(&ROOKS, ".#.. ..4. ....");
    const uint64_t plain = puzzle_fingerprint(&puzzle);
    set_key(&puzzle, "title", "First light");
    set_position(&puzzle, "R#.. ..4. ....");
    assert_int_equal(puzzle_fingerprint(&puzzle), plain);
    set_key(&puzzle, "goal", "fewest");
    assert_int_not_equal(puzzle_fingerprint(&puzzle), plain);
    puzzle_free(&puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(walls_and_givens_cannot_be_played_on),
        cmocka_unit_test(diagonals_cycle_both_ways),
        cmocka_unit_test(a_new_move_forgets_what_could_be_redone),
        cmocka_unit_test(restart_is_one_move_and_keeps_givens),
        cmocka_unit_test(checkpoints_nest_and_go_with_their_moves),
        cmocka_unit_test(a_fingerprint_is_of_the_puzzle_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
