#include "support/screen.h"
#include "support/testing.h"

#include <string.h>

static void start(const char *puzzle) {
    screen_start(100, 30, "rookery watch %s", puzzle);
    screen_await("Paused, step 0");
}

static void watch_in_both_modes(const char *puzzle, const char *conclusion) {
    start(puzzle);
    screen_keys("Right");
    screen_await("step 1");
    screen_keys("e");
    screen_await("Solved");
    screen_keys("m d");
    screen_await("Decision  ");
    screen_keys("s");
    screen_await("Solution  ");
    screen_keys("e");
    screen_await("At the end");
    screen_await(conclusion);
    screen_keys("q");
    assert_int_equal(screen_exit_status(), 0);
}

TEST(rooks) {
    watch_in_both_modes("rooks:4", "Finished");
}

TEST(queens) {
    watch_in_both_modes("queens:5", "3 queens is the fewest");
}

TEST(slant) {
    watch_in_both_modes("slant:3", "Finished");
}

TEST(crowded) {
    watch_in_both_modes("crowded:5", "5 knights is the most");
}

TEST(dominoes) {
    watch_in_both_modes("dominoes:4,set=2", "6 stones");
}

TEST(stepping_back_restores_the_screen) {
    start("queens:8");
    screen_keys("m Right Right Right");
    screen_await("step 3");
    Text before = screen_text();
    screen_keys("Right Right Right Right");
    screen_await("step 7");
    screen_keys("Left Left Left Left");
    screen_await("step 3");
    /* The table of runs remembers how far the search was watched. */
    *strstr(before.bytes, "Runs") = '\0';
    screen_await(before.bytes);
    text_free(&before);
}

TEST(playing_runs_to_the_end_and_runs_are_compared) {
    start("queens:6");
    screen_keys("m Up Up Up Up Up Up Space");
    screen_await("At the end");
    screen_await("flat out");
    screen_keys("b s e");
    screen_await_gone("Enter choose");
    screen_await("static  ");
    screen_await("At the end");
    screen_step("y e", "static -s ");
    screen_step("i e", "static -s -i ");
    assert_true(screen_shows("weighted  ") && screen_shows("static  "));
}

TEST(runs_that_have_no_room_are_counted_and_shown_on_request) {
    screen_start(80, 24, "rookery watch queens:6");
    screen_await("Paused, step 0");
    screen_step("m e", "At the end");
    for (const char *keys = "yiybsyiybdyiy"; *keys != '\0'; keys++) {
        screen_keys(*keys == 'b' ? "b %c" : "%c", *keys == 'b' ? keys[1] : *keys);
        keys += *keys == 'b';
        screen_await("step 0");
        screen_step("e", "At the end");
    }
    screen_await("more: press R");
    screen_step("R", "backtracks");
    screen_await("weighted   on        on");
}

TEST(a_showcase_says_what_to_look_for_and_its_gallery_leads_to_a_solution) {
    start("queens/watch-eight-queens");
    screen_await("one of each class");
    screen_step("e", "12 solutions in all");
    screen_step("y e", "92 solutions in all");
    screen_step("g", " Gallery ");
    screen_await("92 solutions");
    screen_step("Right Right Enter", "this is solution 3.");
}

TEST(any_node_of_the_tree_can_be_visited) {
    start("queens:6");
    screen_step("m e", "At the end");
    screen_step("t", "The start.");
    screen_step("Down Right", "Decision Q");
    screen_step("Enter", "Decision  ");
    assert_false(screen_shows("At the end"));
}

TEST(a_switch_without_effect_says_so) {
    start("rooks/watch-many-tricks");
    screen_step("m", "no effect");
    screen_step("y", "Symmetry breaking has no effect");
}

TEST(it_opens_at_the_step_that_trace_numbers) {
    Run run = run_shell("rookery trace queens:6,goal=6 --all --heuristic static | grep 'solution "
                        "1' | tr -dc '0-9 ' | awk '{printf $1}'");
    screen_start(100, 30, "rookery watch queens:6,goal=6 --all --heuristic static --step %s",
                 text_string(&run.out));
    run_free(&run);
    screen_await("this is solution 1.");
}

static void export_as(const char *keys, const char *check) {
    screen_step("x", "Export this run");
    screen_step(keys, "Write it to");
    screen_step("Enter", "Wrote ");
    Run run = run_shell("%s", check);
    assert_int_equal(run.status, 0);
    run_free(&run);
}

TEST(the_run_is_exported_as_a_trace_a_tree_and_a_recording) {
    start("queens:5");
    screen_keys("m");
    export_as("Enter", "tail -1 queens.txt | grep -q '3 queens is the fewest'");
    export_as("Down Down Enter", "dot -Tsvg queens.dot | grep -q solution");
    export_as("Down Down Down Enter", "head -1 queens.cast | grep -q '\"width\":100' && "
                                      "tail -1 queens.cast | grep -q 'is the fewest'");
}

TEST(a_long_search_forgets_its_start) {
    start("queens:9,goal=4");
    screen_keys("m i y b s e");
    screen_await("At the end");
    screen_keys("S");
    screen_await("Earlier steps are forgotten");
    screen_keys("r");
    screen_await("step 0");
}

TEST(a_supposition_is_followed_to_its_contradiction) {
    Run run = run_shell("rookery generate rooks:7 --difficulty hard --seed 1 > hard.puzzle");
    assert_int_equal(run.status, 0);
    run_free(&run);
    start("hard.puzzle");
    screen_keys("d");
    screen_await("Suppose  ");
    screen_keys("c");
    screen_await("Contradiction  ");
    screen_keys("Right");
    screen_await("Therefore  ");
}

TEST(it_starts_from_the_position_or_afresh) {
    write_home_file("wrong.puzzle", "rookery 1\ntype: rooks\nboard:\n.2.\nposition:\nx2.\n");
    start("wrong.puzzle");
    screen_keys("e");
    screen_await("No way on");
    screen_keys("f e");
    screen_await("Solved");
}

TEST(the_watcher_takes_over_and_wins) {
    write_home_file("two.puzzle", "rookery 1\ntype: rooks\nboard:\n.#.\n");
    start("two.puzzle");
    screen_keys("Right");
    screen_await("step 1");
    screen_keys("P");
    screen_await(" Play ");
    screen_keys("End Space");
    screen_await("Solved");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCREEN_TEST(rooks),
        SCREEN_TEST(queens),
        SCREEN_TEST(slant),
        SCREEN_TEST(crowded),
        SCREEN_TEST(dominoes),
        SCREEN_TEST(stepping_back_restores_the_screen),
        SCREEN_TEST(playing_runs_to_the_end_and_runs_are_compared),
        SCREEN_TEST(runs_that_have_no_room_are_counted_and_shown_on_request),
        SCREEN_TEST(a_showcase_says_what_to_look_for_and_its_gallery_leads_to_a_solution),
        SCREEN_TEST(any_node_of_the_tree_can_be_visited),
        SCREEN_TEST(a_switch_without_effect_says_so),
        SCREEN_TEST(the_run_is_exported_as_a_trace_a_tree_and_a_recording),
        SCREEN_TEST(it_opens_at_the_step_that_trace_numbers),
        SCREEN_TEST(a_long_search_forgets_its_start),
        SCREEN_TEST(a_supposition_is_followed_to_its_contradiction),
        SCREEN_TEST(it_starts_from_the_position_or_afresh),
        SCREEN_TEST(the_watcher_takes_over_and_wins),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
