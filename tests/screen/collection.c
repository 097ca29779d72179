/* A file of many puzzles, in the menu. */
#include "support/screen.h"
#include "support/testing.h"

static void open_own_puzzles(void) {
    screen_start(80, 24, "rookery");
    screen_click_on("Your puzzles");
    screen_keys("Enter");
}

TEST(a_collection_is_listed_ticked_remembered_and_forgotten) {
    write_home_file("week.txt", "Monday: rooks:1\nrooks:2x\nWednesday: 3x2:aBd\n");
    screen_play("rooks:2");
    screen_quit();
    screen_start(80, 24, "rookery play week.txt");
    screen_await("3. Wednesday");
    screen_step("j", "Line 2: ");
    screen_step("k Enter", "placed");
    screen_step("Space", "olved");
    screen_quit();
    open_own_puzzles();
    screen_await("1 of 3");
    screen_step("Enter k k", "Solved; your best time");
    screen_step("Escape x", "stays there");
    screen_step("y", "Nothing here yet");
    assert_run("cat week.txt", 0, "Monday", "");
}

TEST(a_pasted_list_is_kept) {
    screen_start(80, 24, "rookery");
    screen_await("Daily puzzle");
    screen_paste("..1\n...\n...\n\n1..\n...\n...\n");
    screen_await("Open");
    screen_step("Enter", "does not say which");
    screen_step("Enter", "Which puzzle are these");
    screen_step("Enter", "2. Rooks");
    assert_run("cat .local/share/rookery/puzzles/pasted.txt", 0, "1..", "");
}

TEST(a_long_one_has_pages) {
    assert_run("yes rooks:2 | head -n 502 > long", 0, "", "");
    screen_start(80, 24, "rookery play long");
    screen_await("1. Rooks");
    screen_step("End", "from number 501");
    screen_step("Enter", "502. Rooks");
}

TEST(a_doubtful_reading_is_said) {
    screen_start(80, 24, "rookery play 'https://puzz.link/p?akari/5/5/.g'");
    screen_await("cut short");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCREEN_TEST(a_collection_is_listed_ticked_remembered_and_forgotten),
        SCREEN_TEST(a_pasted_list_is_kept),
        SCREEN_TEST(a_long_one_has_pages),
        SCREEN_TEST(a_doubtful_reading_is_said),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
