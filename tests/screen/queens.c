/* Queens among walls and clues. */
#include "support/screen.h"
#include "support/testing.h"

static void write_puzzle(void) {
    write_home_file("walls.puzzle", "rookery 1\ntype: queens\nboard:\n"
                                    ".....#\n0.....\n.1....\n....#.\n.....#\n1.....\n");
}

TEST(a_board_with_walls_is_played_to_a_win) {
    write_puzzle();
    screen_play("walls.puzzle");
    screen_step("Space", "The 0 at a2");
    screen_keys("u");
    screen_await_gone("The 0 at a2");
    screen_step("l l l Space j j h Space j Home Space End Space j j Home l Space", "Solved!");
}

TEST(hints_alone_win_a_new_puzzle) {
    Run run = run_shell("rookery generate queens:7,density=18 --difficulty medium --seed 1 "
                        "--output new.puzzle");
    assert_int_equal(run.status, 0);
    run_free(&run);
    screen_play("new.puzzle");
    for (int32_t hints = 0; !screen_shows("Solved!"); hints++) {
        assert_in_range(hints, 0, 30);
        screen_step("H", "Esc close");
        screen_keys("a");
        screen_await_gone("Esc close");
    }
}

TEST(the_editor_judges_a_change_of_clue) {
    write_puzzle();
    screen_start(80, 24, "rookery edit walls.puzzle");
    screen_await("One solution: medium");
    screen_step("j 3", "No solution");
    screen_step("u", "One solution: medium");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCREEN_TEST(a_board_with_walls_is_played_to_a_win),
        SCREEN_TEST(hints_alone_win_a_new_puzzle),
        SCREEN_TEST(the_editor_judges_a_change_of_clue),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
