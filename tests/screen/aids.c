/* Notes, trials, shading, what is left to do, and what counts as help. */
#include "core/memory.h"
#include "support/screen.h"
#include "support/testing.h"

#define SMALL_CROWD "crowded:4,queens=4,rooks=4,bishops=0,knights=0"

static void play_speck(void) {
    write_home_file("speck.txt", "..\n#1\n");
    screen_play("speck.txt");
}

TEST(notes_follow_attacks_unless_that_is_switched_off) {
    screen_play("crowded:2,queens=1,rooks=2,bishops=0,knights=0");
    screen_await("1 2 place");
    screen_await("qr");
    screen_step("1", "1 of 1");
    screen_await_gone("qr");
    screen_step("u", "qr");
    screen_step("A", "Notes: manual");
    screen_await_gone("qr");
    assert_run("cat .config/rookery/settings", 0, "notes: manual", "");
}

TEST(notes_are_struck_out_undone_and_saved) {
    screen_play(SMALL_CROWD);
    screen_step("o", "strike out");
    screen_step("1 l 2 l 1 2 u", "0 of 4");
    screen_step("Escape", " Play ");
    screen_step("v", "your notes.");
    screen_quit();
    assert_run("cat .local/state/rookery/games/*", 0, "notes: a1=01 b1=02 c1=01\n", "");
    screen_play(SMALL_CROWD);
    screen_step("U", "0 of 4");
    screen_quit();
    assert_run("cat .local/state/rookery/games/*", 0, "notes: a1=01 b1=02 c1=03\n", "");
}

TEST(a_wrong_note_is_a_mistake_that_a_hint_takes_back) {
    screen_play(SMALL_CROWD);
    screen_step("o l 1 l 1 H", "Esc close");
    if (screen_shows("Hint: where"))
        screen_keys("H");
    screen_await("H take it back");
}

TEST(an_elimination_is_a_hint_that_takes_its_piece_in_hand) {
    assert_run("rookery generate crowded:6 --difficulty hard --seed 3 > hard.puzzle", 0, "", "");
    screen_play("hard.puzzle");
    for (int32_t hints = 0; !screen_shows("strike it out") || screen_shows("▸1"); hints++) {
        assert_in_range(hints, 0, 60);
        screen_keys("a");
        screen_await_gone("Esc close");
        screen_step("H", "Esc close");
    }
    screen_step("a", "Hint: played");
    screen_quit();
    assert_run("cat .local/state/rookery/games/*", 0, "notes: ", "");
}

TEST(a_trial_is_kept_or_discarded_with_one_key) {
    screen_play("rooks:7");
    screen_step("d", "No trial is under way");
    screen_step("Space t j l Space j l Space", "2 moves");
    screen_await(" Trial ");
    screen_await("3 placed");
    screen_step("d", "Discarded the trial's 2 moves");
    screen_await("1 placed");
    screen_step("t Space y", "Kept the trial's 1 move");
    screen_await(" Play ");
    screen_await("2 placed");
}

TEST(the_panel_says_what_is_left) {
    screen_play("queens:5");
    screen_await("3 queens to place,");
    screen_await("25 cells uncovered");
    screen_step("j j l l Space", "2 queens to place,");
    screen_await("8 cells uncovered");
}

TEST(a_win_on_ones_own_is_one_without_help) {
    play_speck();
    screen_step("l Space", "with no help");
}

TEST(the_verdict_and_rewinding_count_as_help) {
    play_speck();
    screen_step("Space v", "dead end");
    screen_step("b", "Took back 1 move");
    screen_step("l Space", "with 2 checks");
}

TEST(a_verdict_that_is_always_shown_counts_as_help) {
    assert_run("mkdir -p .config/rookery && echo 'verdict: always' > .config/rookery/settings", 0,
               "", "");
    play_speck();
    screen_step("x l Space", "with 1 check");
}

TEST(shading_is_switched_where_there_are_lines) {
    screen_play("slant:4");
    screen_step("g", "Shade diagonals: border");
    screen_step("g g", "Shade diagonals: both");
    screen_play("rooks:4");
    screen_step("g", "has no shading");
}

TEST(an_old_binding_wins_over_a_new_default_key) {
    assert_run("mkdir -p .config/rookery && echo 'key play.undo: t' > .config/rookery/settings", 0,
               "", "");
    screen_play("rooks:7");
    screen_await("m trial");
    screen_step("Space", "1 placed");
    screen_step("t", "0 placed");
}

TEST(hints_lead_through_a_lesson_step_by_step) {
    screen_play(SMALL_CROWD);
    screen_step("L", "Step 1 of");
    screen_step("l 1 j l l 1 j Home 1 j l l 1", "Step 3 of");
    screen_step("H", "Esc close");
    screen_step("a", "Hint: played");
    screen_step("Escape", "Step 4 of");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCREEN_TEST(notes_follow_attacks_unless_that_is_switched_off),
        SCREEN_TEST(notes_are_struck_out_undone_and_saved),
        SCREEN_TEST(a_wrong_note_is_a_mistake_that_a_hint_takes_back),
        SCREEN_TEST(an_elimination_is_a_hint_that_takes_its_piece_in_hand),
        SCREEN_TEST(a_trial_is_kept_or_discarded_with_one_key),
        SCREEN_TEST(the_panel_says_what_is_left),
        SCREEN_TEST(a_win_on_ones_own_is_one_without_help),
        SCREEN_TEST(the_verdict_and_rewinding_count_as_help),
        SCREEN_TEST(a_verdict_that_is_always_shown_counts_as_help),
        SCREEN_TEST(shading_is_switched_where_there_are_lines),
        SCREEN_TEST(an_old_binding_wins_over_a_new_default_key),
        SCREEN_TEST(hints_lead_through_a_lesson_step_by_step),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
