#include "support/screen.h"
#include "support/testing.h"

static void open_menu(void) {
    screen_start(80, 24, "rookery");
    screen_await("Daily puzzle");
}

static void assert_succeeds(const char *command) {
    Run run = run_shell("%s", command);
    assert_int_equal(run.status, 0);
    run_free(&run);
}

TEST(a_game_outlives_kill_9) {
    screen_play("rooks:7");
    screen_step("Space j l Space j l Space", "3 placed");
    screen_signal("KILL");
    assert_int_equal(screen_exit_status(), 137);
    open_menu();
    screen_step("j j j j j Enter", "3 moves in");
    screen_step("Enter", "3 placed");
    screen_step("u", "2 placed");
    screen_quit();
    screen_play("rooks:7");
    screen_await("Resumed");
    screen_step("U", "3 placed");
}

TEST(a_saved_game_can_be_discarded) {
    screen_play("rooks:7");
    screen_keys("Space");
    screen_quit();
    open_menu();
    screen_step("j j j j j Enter x", "will be lost");
    screen_step("y", "Nothing here yet");
}

TEST(a_damaged_save_is_reported_and_kept) {
    screen_play("rooks:7");
    screen_keys("Space");
    screen_quit();
    assert_succeeds("for f in .local/state/rookery/games/*; do echo 'rookery 9' > $f; done");
    screen_play("rooks:7");
    screen_await("cannot be resumed");
    screen_step("Space", "1 placed");
    screen_quit();
    assert_succeeds("grep -qx 'rookery 9' .local/state/rookery/games/*");
}

TEST(a_save_that_fails_is_reported) {
    write_home_file(".local", "a file where the folder should be");
    screen_play("rooks:7");
    screen_step("Space", "Not saved");
    screen_quit();
    screen_await("the game was not saved");
}

TEST(a_win_is_marked_with_its_time) {
    assert_succeeds("mkdir -p .local/share/rookery/puzzles && "
                    "printf 'rookery 1\\ntype: rooks\\ntitle: Speck\\nsize: 1\\n' "
                    "> .local/share/rookery/puzzles/speck.puzzle");
    open_menu();
    screen_step("End k Enter", "Speck");
    screen_step("Enter Space", "Solved!");
    screen_step("Escape", "✓ Speck");
    screen_await("your best time is");
}

TEST(the_library_leads_from_one_puzzle_to_the_next) {
    open_menu();
    screen_step("Enter j", "by Rookery");
    screen_step("Enter", "New to rooks?");
    screen_step("s", "Solved!");
    screen_step("n", "0 placed");
    assert_false(screen_shows("lesson"));
}

TEST(puzzles_are_opened_by_paste_and_by_path) {
    open_menu();
    screen_paste(".#..\n..4.\n....\n");
    screen_await("3 lines pasted");
    screen_step("Enter", "rooks 4×3");
    screen_step("Escape", "Daily puzzle");
    write_home_file("somewhere.puzzle", "rookery 1\ntype: slant\nsize: 0\n");
    screen_step("o s o m Tab Enter", "Line 3:");
    write_home_file("somewhere.puzzle", "rookery 1\ntype: slant\nsize: 4\n");
    screen_step("Enter", "slant 4×4");
}

TEST(a_new_puzzle_is_made_to_order) {
    open_menu();
    screen_step("n 9 9 9 Enter", "256");
    screen_step("C-u 6 x 5 Enter Down Right Enter", "rooks 6×5, medium");
    screen_step("c", "1 solution");
}

TEST(making_one_can_be_cancelled) {
    screen_start(80, 24, "rookery --threads 1");
    screen_await("Daily puzzle");
    screen_step("n Right Right 2 5 6 Enter Down Left Left Enter", "Making a puzzle");
    screen_keys("Escape");
    screen_await_gone("Making a puzzle");
    screen_keys("q");
    screen_quit();
}

/* Were it another puzzle the second time, there would be no game of it to resume. */
TEST(the_daily_puzzle_is_the_same_all_day) {
    static const char AT_NOON[] = "TZ=UTC$(($(date -u +%k) - 12)) rookery";
    for (int32_t visit = 0; visit < 2; visit++) {
        screen_start(80, 24, "%s", AT_NOON);
        screen_await("Daily puzzle");
        screen_step("d 3", visit == 0 ? "Verdict" : "Resumed");
        screen_step("Space", "Daily 2");
        screen_quit();
    }
}

TEST(an_export_asks_before_it_overwrites) {
    write_home_file("out.puzzle", "mine");
    screen_play("queens:5");
    screen_step("e Enter j Enter", "queens.puzzle");
    screen_keys("C-u");
    screen_type("out.puzzle\r");
    screen_await("a file of that name");
    assert_succeeds("grep -qx mine out.puzzle");
    screen_step("y", "Wrote out.puzzle");
    assert_succeeds("rookery check out.puzzle --json | grep -q '\"solved\"'");
}

TEST(an_export_offers_the_formats_that_suit) {
    screen_play("queens:5,goal=5");
    screen_step("e", "dimacs");
    assert_false(screen_shows("tatham"));
    screen_click_on("dimacs");
    screen_step("Enter", "queens.cnf");
}

TEST(settings_are_kept_and_keys_rebound) {
    screen_play("rooks:7");
    screen_step(", j Left j j Right q Space", "on track");
    screen_await("R ]");
    screen_quit();
    assert_succeeds("printf 'key play.undo: h\\ntheme: pink\\n' >> .config/rookery/settings");
    screen_start(80, 24, "rookery play rooks:7");
    screen_await("theme cannot be 'pink'");
    screen_await("~/.config/rookery/settings:");
    screen_step("Enter", "h undo");
    screen_step("h", "0 placed");
    screen_await("on track");
}

TEST(newer_settings_are_left_alone) {
    assert_succeeds(
        "mkdir -p .config/rookery && echo 'rookery-settings 2' > .config/rookery/settings");
    screen_start(80, 24, "rookery");
    screen_await("settings:1: this Rookery reads");
    screen_step("Enter , Enter", "was not saved");
    assert_succeeds("test \"$(cat .config/rookery/settings)\" = 'rookery-settings 2'");
}

TEST(one_key_switches_between_play_watch_and_edit) {
    screen_play("rooks:7");
    screen_step("Space W", " Watch ");
    screen_step("P", " Play ");
    screen_step("E", " Edit ");
    screen_step("P", " Play ");
    screen_await("placed");
    screen_quit();
}

TEST(watching_is_reached_from_the_menu) {
    open_menu();
    screen_click_on("Watch");
    screen_step("Enter", "choose a puzzle to watch");
    screen_step("Enter Enter", "Paused, step 0");
}

TEST(the_options_of_a_new_puzzle_are_explained) {
    open_menu();
    screen_step("n Down Down Down", "percent of the cells");
    screen_step("Home Right End Space", "piece (queen, king");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCREEN_TEST(a_game_outlives_kill_9),
        SCREEN_TEST(a_saved_game_can_be_discarded),
        SCREEN_TEST(a_damaged_save_is_reported_and_kept),
        SCREEN_TEST(a_save_that_fails_is_reported),
        SCREEN_TEST(a_win_is_marked_with_its_time),
        SCREEN_TEST(the_library_leads_from_one_puzzle_to_the_next),
        SCREEN_TEST(puzzles_are_opened_by_paste_and_by_path),
        SCREEN_TEST(a_new_puzzle_is_made_to_order),
        SCREEN_TEST(making_one_can_be_cancelled),
        SCREEN_TEST(the_daily_puzzle_is_the_same_all_day),
        SCREEN_TEST(an_export_asks_before_it_overwrites),
        SCREEN_TEST(an_export_offers_the_formats_that_suit),
        SCREEN_TEST(settings_are_kept_and_keys_rebound),
        SCREEN_TEST(newer_settings_are_left_alone),
        SCREEN_TEST(one_key_switches_between_play_watch_and_edit),
        SCREEN_TEST(watching_is_reached_from_the_menu),
        SCREEN_TEST(the_options_of_a_new_puzzle_are_explained),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
