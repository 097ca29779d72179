#include "core/memory.h"
#include "support/screen.h"
#include "support/screen_board.h"
#include "support/testing.h"

/* Its one solution has rooks on b1, a2, c2, e2, b3 and b5. */
static void play_small_rooks(void) {
    write_home_file("small.txt", ".....\n.4.#.\n.....\n.#.0.\n....#\n");
    screen_play("small.txt");
}

TEST(each_kind_is_won_from_the_menu_by_its_lesson) {
    static const char *const STEPS[][8] = {
        {"l Space", "j h Space l l Space j h Space", "j l l l x j h x", "h h Space",
         "k k k End Space"},
        {"x j l x j h x", "j j x", "j l Space", "k k k l Space",
         "j Home Space End Space k k k h h Space"},
        {"l l \\", "h / h \\ j / l \\", "j h /", "l /", "k l \\", "j \\"},
        {"l 1", "j l l 1 j Home 1 j l l 1", "k k k 2 j Home 2", "o j l 2", "o l l 2 j h h 2",
         "k k k h 3 End 3", "j h 4 h 4 j 4 l 4"},
        {"Space", "l l 2 4", "h h j 0", "j x", "l 4 l l k 4"},
    };
    screen_start(80, 24, "rookery");
    for (int32_t kind = 0; kind < LENGTH(STEPS); kind++) {
        screen_await("Daily puzzle");
        screen_step("Enter Enter", "Step 1 of");
        for (int32_t step = 0; step < LENGTH(STEPS[0]) && STEPS[kind][step] != NULL; step++) {
            Text heading = {0};
            text_format(&heading, "Step %d of", step + 1);
            screen_await(text_string(&heading));
            screen_keys("%s", STEPS[kind][step]);
            text_free(&heading);
        }
        screen_await("Solved!");
        screen_step("Escape", "Learn the rules");
        screen_keys("Left Down");
    }
    screen_quit();
}

TEST(broken_rules_are_named_and_shown_without_colour) {
    screen_start(80, 24, "NO_COLOR=1 rookery play queens:8");
    screen_await("queens 8");
    screen_step("Space l l Space", "a1 and c1");
    screen_await("!♛!");
    screen_keys("u");
    screen_await_gone("!♛!");
    screen_step("U", "!♛!");
}

TEST(errors_can_wait_for_a_check) {
    screen_play("queens:8");
    screen_step(", j j Enter q Space l l Space", "3 queens to place");
    assert_false(screen_shows("a1 and c1"));
    screen_step("v", "a1 and c1");
}

TEST(a_full_board_says_why_it_is_not_solved) {
    screen_play("queens:4,goal=4");
    screen_step("j l Space j l l Space j Home Space", "Not solved yet");
}

TEST(a_number_stands_beside_the_proven_best) {
    screen_play("queens:3");
    screen_step("Space j l l Space", "2 queens, but it can be");
    assert_false(screen_shows("Solved!"));
    screen_step("X Home l Space", "Solved!");
    screen_await("1 queen: the proven best");
}

TEST(the_solver_judges_rewinds_and_completes) {
    play_small_rooks();
    screen_step("l Space v", "on track");
    screen_step("j j j j h Space l l x v", "dead end");
    screen_step("s", "cannot be completed. b goes back to one");
    screen_step("b", "Took back 2 moves");
    screen_await("1 placed");
    screen_step("s", "The solver had a hand");
    screen_step("u", "1 placed");
}

TEST(pencil_marks_and_checkpoints_cost_nothing) {
    play_small_rooks();
    screen_step("p Space l Space", "♜?");
    screen_await("0 placed");
    screen_step("p Space m j h Space l l Space", "3 placed");
    screen_step("M", "1 placed");
    screen_step("X", "0 placed");
    assert_false(screen_shows("♜?"));
    screen_step("u", "♜?");
}

TEST(the_mouse_places_marks_and_drags) {
    screen_play("rooks:8");
    screen_click_cell(0, "c2");
    screen_await("1 placed");
    screen_await("c2");
    screen_drag_cells(2, "a4", "d4");
    screen_await("×    ×    ×");
    screen_click_on("u undo");
    screen_await_gone("×    ×");
    screen_await("1 placed");
}

TEST(a_stone_is_aimed_by_dragging) {
    screen_play("dominoes:8,set=6");
    screen_click_on("3│5");
    screen_drag_cells(0, "d3", "c3");
    screen_await("5 │ 3");
    screen_await("27 stones to lay");
}

TEST(solutions_are_counted_and_browsed) {
    screen_play("queens:8");
    screen_step("c", "728 solutions");
    screen_step("] ] ]", "Showing solution 3");
    screen_step("[", "Showing solution 2");
    screen_step("Enter", "5 queens: the proven best");
}

TEST(a_long_job_is_stopped_and_keys_do_not_wait) {
    screen_start(80, 24, "rookery play queens:40 --threads 1");
    screen_await("Verdict");
    screen_step("s", "Solving");
    screen_step("j l", "b2");
    screen_keys("Escape");
    screen_await_gone("Solving");
    screen_step("c", "Counting");
    screen_step("Escape", "Count stopped");
    screen_quit();
}

TEST(a_large_board_scrolls_and_says_so) {
    screen_play("rooks:60");
    screen_await("↓");
    screen_step("End NPage NPage NPage NPage", "bh60");
    screen_await("↑");
    assert_false(screen_shows("↓"));
}

TEST(help_has_the_rules_and_the_keys) {
    screen_play("slant:5");
    screen_step("?", "must not form a closed loop");
    screen_step("End", "redraw the screen");
}

TEST(a_lesson_says_how_to_mend_a_slip) {
    screen_play("rooks:7");
    screen_step("L", "Step 1 of");
    screen_step("Space", "u takes a move back");
    screen_keys("u");
    screen_await_gone("u takes a move back");
}

TEST(a_long_count_breaks_between_its_groups) {
    screen_play("rooks:30");
    screen_step("c", "Counted");
    screen_await("  636,308,480,000,000");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCREEN_TEST(each_kind_is_won_from_the_menu_by_its_lesson),
        SCREEN_TEST(broken_rules_are_named_and_shown_without_colour),
        SCREEN_TEST(errors_can_wait_for_a_check),
        SCREEN_TEST(a_full_board_says_why_it_is_not_solved),
        SCREEN_TEST(a_number_stands_beside_the_proven_best),
        SCREEN_TEST(the_solver_judges_rewinds_and_completes),
        SCREEN_TEST(pencil_marks_and_checkpoints_cost_nothing),
        SCREEN_TEST(the_mouse_places_marks_and_drags),
        SCREEN_TEST(a_stone_is_aimed_by_dragging),
        SCREEN_TEST(solutions_are_counted_and_browsed),
        SCREEN_TEST(a_long_job_is_stopped_and_keys_do_not_wait),
        SCREEN_TEST(a_large_board_scrolls_and_says_so),
        SCREEN_TEST(help_has_the_rules_and_the_keys),
        SCREEN_TEST(a_lesson_says_how_to_mend_a_slip),
        SCREEN_TEST(a_long_count_breaks_between_its_groups),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
