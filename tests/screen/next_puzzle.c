/* From one puzzle to the next: new ones, daily ones, and the statistics. */
#include "support/screen.h"
#include "support/testing.h"

/* In a time zone where it is noon, so that the day does not change during a test. */
static void open_menu(void) {
    screen_start(80, 24, "%s", "TZ=UTC$(($(date -u +%k) - 12)) rookery");
    screen_await("Daily puzzle");
}

static void win_by_hints(void) {
    screen_await("Verdict");
    for (int32_t hints = 0; !screen_shows("Solved!"); hints++) {
        assert_in_range(hints, 0, 80);
        screen_step("H", "Esc close");
        screen_keys("a");
        screen_await_gone("Esc close");
    }
}

TEST(after_a_generated_puzzle_comes_another_like_it) {
    assert_run("rookery generate rooks:8x6,density=30 --difficulty hard --seed 1 > hard.puzzle", 0,
               "", "");
    screen_play("hard.puzzle");
    screen_step("x l x l x n", "under Resume");
    screen_await("rooks 8×6, hard");
    screen_step("H", "Esc close");
    screen_keys("a");
    screen_await_gone("Esc close");
    screen_quit();
    assert_run(
        "grep -l 'rooks:8x6,density=30 --difficulty hard' .local/state/rookery/games/* | wc -l", 0,
        "2", "");
}

TEST(the_library_passes_over_solved_puzzles) {
    screen_play("slant/02");
    win_by_hints();
    screen_quit();
    screen_play("slant/01");
    screen_step("n", "Verdict");
    screen_await_gone("First strokes");
    screen_keys("Space");
    screen_quit();
    assert_run(
        "grep -qx \"$(rookery convert slant/03 | grep title:)\" .local/state/rookery/games/*", 0,
        "", "");
}

TEST(a_collection_leads_from_one_puzzle_to_the_next) {
    write_home_file("three.txt", "rookery 1\ntype: rooks\ntitle: Ash\nsize: 2\n"
                                 "rookery 1\ntype: slant\ntitle: Birch\nsize: 2\n"
                                 "rookery 1\ntype: rooks\ntitle: Cedar\nsize: 3\n");
    screen_start(80, 24, "rookery play three.txt");
    screen_await("Cedar");
    screen_step("Enter", "Ash  rooks");
    screen_step("n", "Birch  slant");
    screen_step("n", "Cedar  rooks");
}

TEST(new_puzzles_have_walls_unless_the_classic_board_is_chosen) {
    open_menu();
    screen_step("n Right", "walls and numbers");
    screen_step("Enter", "queens 9×9");
    screen_await("cells uncovered");
    assert_false(screen_shows("81 cells"));
    screen_step("Escape n Left Left", "dominoes");
    screen_await("15%");
    screen_step("Down Down Down Right", "classic, open");
    screen_step("Enter", "stones to lay");
    screen_quit();
    assert_run("grep choice .local/share/rookery/records", 0,
               "queens:9x9,density=18 --difficulty easy\nchoice dominoes:6x6 --", "");
}

TEST(new_puzzle_has_presets_and_remembers_the_last_choice) {
    open_menu();
    screen_step("n Right Right Down Right", "large, 9×9");
    screen_step("Down Right Enter", "slant 9×9, medium");
    screen_quit();
    open_menu();
    screen_step("n", "large, 9×9");
    screen_step("Left Left", "usual, 7×7");
    screen_step("Right Right Enter", "slant 9×9, medium");
}

TEST(new_puzzle_steers_the_generator) {
    open_menu();
    screen_step("n Down Down Down 3 0 Enter", "30%");
    screen_step("Down Right Right", "half-turn");
    screen_step("Down Right Right Right Right Right Right", "From the level medium");
    screen_step("Enter", "rooks 7×7, medium");
    /* The seed comes from the clock, so any few cells may all be walls. */
    screen_keys("x l x l x l x l x l x l x j x h x h x h x h x h x h x");
    screen_quit();
    assert_run(
        "f=$(ls .local/state/rookery/games/*) && grep source: $f && "
        "rule=$(sed -n 's/.*--with \\([a-z-]*\\).*/\\1/p' $f) && "
        "sed '/^position:/,$d' $f | rookery explain - --json | grep -q \"rule\\\":.\\?\\\"$rule\"",
        0, "density=30,symmetry=half-turn --difficulty medium --with ", "");
}

TEST(a_won_daily_leaves_a_tick_a_time_and_a_streak) {
    open_menu();
    screen_step("d", "Win one to begin a streak");
    screen_step("3", "Daily 2");
    win_by_hints();
    screen_await("daily streak: 1 day");
    screen_step("Escape", "✓ Slant");
    screen_await("won in 0:");
}

TEST(a_past_day_can_be_caught_up_on) {
    open_menu();
    screen_step("d", "Yesterday");
    int32_t column = 0;
    int32_t last_kind = 0;
    int32_t first_day = 0;
    screen_find("Dominoes", &column, &last_kind);
    screen_find("Yesterday", &column, &first_day);
    assert_int_equal(first_day, last_kind + 2);
    screen_keys("Down Down Down Down Down Enter");
    screen_await_gone("Yesterday");
    screen_step("3", "Daily 2");
    win_by_hints();
    screen_step("Escape", "✓ Slant");
    screen_step("Escape", "✓ Yesterday");
    screen_await("· · ✓ · ·");
    screen_step("Home", "Your streak: 1 day");
}

TEST(statistics_give_wins_and_best_times_by_kind_and_level) {
    assert_run("mkdir -p .local/share/rookery", 0, "", "");
    write_home_file(".local/share/rookery/records",
                    "rookery-records 2\n"
                    "puzzle 0000000000000001 solved wins 1 value 2 milliseconds 83000 help 0 type "
                    "slant level hard\n"
                    "puzzle 0000000000000002 solved wins 1 value 2 milliseconds 9000 help 3 type "
                    "slant level hard\n"
                    "puzzle 0000000000000003 helped wins 1 value 2 milliseconds 5000 help 0 type "
                    "slant level hard\n"
                    "end\n");
    open_menu();
    screen_click_on("Statistics");
    screen_step("Enter", "2 puzzles won in all, 1 without help");
    int32_t hard = 0;
    int32_t slant = 0;
    int32_t column = 0;
    int32_t row = 0;
    screen_find("hard", &hard, &row);
    screen_find("│ Slant", &column, &slant);
    screen_find("2 won", &column, &row);
    assert_int_equal(column, hard);
    assert_int_equal(row, slant);
    screen_await("best 1:23");
}

TEST(a_booklet_is_gathered_from_lists_and_from_the_generator) {
    open_menu();
    screen_step("Enter Down b Down b Down b b", "The booklet has 2 puzzles");
    screen_step("Escape End Up Up Up Enter", "no. 2");
    screen_step("Enter 3 Enter", "New puzzles");
    screen_step("Right Right Enter", "no. 5");
    screen_step("End b", "The booklet has 4 puzzles");
    screen_step("Home Down Enter", "booklet's title");
    screen_type("Rainy day\r");
    screen_step("Enter", "rainy-day.html");
    screen_step("Enter", "Wrote");
    assert_run("grep -q 'Rainy day' rainy-day.html && grep -o '<figure' rainy-day.html | wc -l", 0,
               "8", "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCREEN_TEST(after_a_generated_puzzle_comes_another_like_it),
        SCREEN_TEST(the_library_passes_over_solved_puzzles),
        SCREEN_TEST(a_collection_leads_from_one_puzzle_to_the_next),
        SCREEN_TEST(new_puzzles_have_walls_unless_the_classic_board_is_chosen),
        SCREEN_TEST(new_puzzle_has_presets_and_remembers_the_last_choice),
        SCREEN_TEST(new_puzzle_steers_the_generator),
        SCREEN_TEST(a_won_daily_leaves_a_tick_a_time_and_a_streak),
        SCREEN_TEST(a_past_day_can_be_caught_up_on),
        SCREEN_TEST(statistics_give_wins_and_best_times_by_kind_and_level),
        SCREEN_TEST(a_booklet_is_gathered_from_lists_and_from_the_generator),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
