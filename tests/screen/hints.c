#include "core/memory.h"
#include "support/screen.h"
#include "support/testing.h"

/* A hint that has nothing to point at starts with its reason. */
static void ask_for_reason(void) {
    screen_step("H", "Esc close");
    if (screen_shows("Hint: where"))
        screen_step("H", "Hint: why");
}

TEST(a_hint_goes_from_where_to_why_to_the_move) {
    write_home_file("small.txt", ".....\n.4.#.\n.....\n.#...\n....#\n");
    screen_play("small.txt");
    screen_step("H", "Hint: where");
    screen_await("4 at b2");
    screen_step("H", "Hint: why");
    screen_await("0 placed");
    screen_step("H", "4 placed");
    screen_step("u", "0 placed");
    assert_false(screen_shows("Hint:"));
}

TEST(hints_alone_win_each_kind) {
    static const char *const PUZZLES[] = {"rooks:2", "slant:2", "queens:3",
                                          "crowded:2,queens=1,rooks=1,bishops=1",
                                          "dominoes:3,set=1"};
    for (int32_t i = 0; i < LENGTH(PUZZLES); i++) {
        screen_play(PUZZLES[i]);
        for (int32_t hints = 0; !screen_shows("Solved!"); hints++) {
            assert_in_range(hints, 0, 20);
            ask_for_reason();
            screen_keys("a");
            screen_await_gone("Esc close");
        }
        screen_await("hint");
        assert_false(screen_shows("no help"));
    }
}

TEST(a_mistake_is_named_and_taken_back) {
    write_home_file("small.txt", ".#..\n..4.\n....\n");
    screen_play("small.txt");
    screen_step("j j Space", "1 placed");
    screen_step("Up H", "Esc close");
    if (screen_shows("Hint: where"))
        screen_keys("H");
    screen_await("H take it back");
    screen_step("a", "0 placed");
    screen_await("a3");
}

TEST(a_supposition_is_shown_link_by_link) {
    Run run = run_shell("rookery generate rooks:7 --difficulty hard --seed 1 > hard.puzzle");
    assert_int_equal(run.status, 0);
    run_free(&run);
    screen_play("hard.puzzle");
    for (ask_for_reason(); !screen_shows("follow it"); ask_for_reason()) {
        screen_keys("a");
        screen_await_gone("Esc close");
        assert_false(screen_shows("Solved!"));
    }
    screen_step("H", "Step 1 of");
    screen_await("Suppose");
    screen_step("H", "Step 2 of");
    screen_step("[ [", "Hint: why");
    screen_step("a", "Hint: played");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCREEN_TEST(a_hint_goes_from_where_to_why_to_the_move),
        SCREEN_TEST(hints_alone_win_each_kind),
        SCREEN_TEST(a_mistake_is_named_and_taken_back),
        SCREEN_TEST(a_supposition_is_shown_link_by_link),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
