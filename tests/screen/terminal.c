#include "core/memory.h"
#include "support/screen.h"
#include "support/testing.h"

#define MODES "#{alternate_on}#{mouse_any_flag}#{cursor_flag}"
#define TAKEN "110"
#define GIVEN_BACK "001"

/* The command's terminal has line editing and echo again. */
static void assert_given_back(void) {
    screen_await_state(MODES, GIVEN_BACK);
    Run run = run_shell("stty -a < $(tmux -S .tmux display-message -p '#{pane_tty}')");
    assert_contains(text_string(&run.out), " icanon ");
    assert_contains(text_string(&run.out), " echo ");
    assert_contains(text_string(&run.out), " ixon ");
    run_free(&run);
}

TEST(the_terminal_is_given_back_however_it_ends) {
    static const struct {
        const char *key;
        const char *signal;
        int32_t status;
    } ENDINGS[] = {{"q", NULL, 0}, {"C-c", NULL, 130}, {NULL, "TERM", 143}, {NULL, "HUP", 129}};
    for (int32_t i = 0; i < LENGTH(ENDINGS); i++) {
        screen_play("rooks:7");
        screen_await_state(MODES, TAKEN);
        if (ENDINGS[i].key != NULL)
            screen_keys("%s", ENDINGS[i].key);
        else
            screen_signal(ENDINGS[i].signal);
        assert_int_equal(screen_exit_status(), ENDINGS[i].status);
        assert_given_back();
    }
}

TEST(it_can_be_suspended_and_continued) {
    screen_start(80, 24, "PS1='ready> ' sh -i");
    screen_await("ready>");
    screen_type("rookery play rooks:7\r");
    screen_await("Verdict");
    screen_step("C-z", "Stopped");
    assert_given_back();
    screen_type("fg\r");
    screen_await_state(MODES, TAKEN);
    screen_step("Space", "1 placed");
    screen_step("C-z", "Stopped");
    screen_type("kill %1; bg; wait; echo over-$((6 * 7))\r");
    screen_await("over-42");
    assert_given_back();
}

TEST(any_size_is_safe) {
    static const char *const PUZZLES[] = {"rooks:9", "queens:8", "slant:8", "crowded:6",
                                          "dominoes:8"};
    static const int32_t SIZES[][2] = {{1, 1}, {12, 3}, {40, 12}, {200, 50}};
    for (int32_t i = 0; i < LENGTH(PUZZLES); i++) {
        screen_play(PUZZLES[i]);
        for (int32_t size = 0; size < LENGTH(SIZES); size++) {
            screen_resize(SIZES[size][0], SIZES[size][1]);
            screen_keys("Home k k k j");
        }
        screen_await("       b       ");
        screen_resize(80, 24);
        screen_await_gone("       b       ");
        screen_await("q quit");
        screen_quit();
    }
}

TEST(plain_terminals_get_plain_characters) {
    static const char *const SETTINGS[][2] = {
        {"TERM=xterm", "♜"},
        {"TERM=xterm-256color", "♜"},
        {"TERM=tmux-256color", "♜"},
        {"TERM=linux", "R ]"},
        {"TERM=vt100", "R ]"},
        {"LC_ALL= LANG=C", "R ]"},
        {"TERM=xterm-newfangled", "♜"},
        {"TERM=vte-256color", "♜"},
        {"LC_ALL=xx_XX.UTF-8", "♜"},
    };
    for (int32_t i = 0; i < LENGTH(SETTINGS); i++) {
        screen_start(80, 24, "%s rookery play rooks:7", SETTINGS[i][0]);
        screen_await("Verdict");
        screen_step("X Down Right Space", "1 placed");
        screen_await("b2");
        screen_await(SETTINGS[i][1]);
        screen_quit();
    }
}

TEST(a_key_with_alt_is_no_escape_and_no_letter) {
    screen_play("rooks:7");
    screen_step("M-q M-Space Right Space", "1 placed");
    screen_await("b1");
    screen_type("\033");
    screen_await("Press q to quit");
}

/* Elsewhere, a VT100's F5 is the keypad's 4. */
TEST(keys_are_taken_from_terminfo) {
    screen_start(80, 24,
                 "mkdir -p .config/rookery; echo 'key play.place: F5' > .config/rookery/settings; "
                 "TERM=vt100 rookery play rooks:7");
    screen_await("Verdict");
    screen_type("\033Ot");
    screen_await("1 placed");
}

static bool screen_has_escape(const char *pattern) {
    Run run = run_shell("tmux -S .tmux capture-pane -ep | grep -qE '%s'", pattern);
    const bool found = run.status == 0;
    run_free(&run);
    return found;
}

TEST(colours_follow_the_terminal) {
    screen_play("rooks:7");
    assert_true(screen_has_escape("48;5;248m"));
    screen_type("\033]11;rgb:ffff/ffff/ffff\a ");
    screen_await("1 placed");
    assert_true(screen_has_escape("48;5;252m"));
    screen_start(80, 24, "NO_COLOR=1 rookery play rooks:7");
    screen_await("Verdict");
    assert_false(screen_has_escape("[[;][34][0-8][;m]"));
}

TEST(without_a_usable_terminal_it_says_so) {
    Run run = run_shell("rookery play rooks:7");
    assert_int_equal(run.status, 2);
    assert_contains(text_string(&run.err), "needs a terminal");
    run_free(&run);
    screen_start(80, 24, "TERM=dumb rookery");
    assert_int_equal(screen_exit_status(), 2);
    screen_await("check TERM");
}

TEST(the_puzzle_can_come_down_a_pipe) {
    screen_start(80, 24, "printf '.#.\\n...\\n' | rookery play -");
    screen_await("Verdict");
    screen_step("Space", "1 placed");
    screen_quit();
}

TEST(a_title_stays_text) {
    write_home_file("odd.puzzle",
                    "rookery 1\ntype: rooks\nsize: 3\ntitle: 美術館 cafe\u0301 \033[2J\n");
    screen_play("odd.puzzle");
    screen_await("美術館 cafe\u0301 \uFFFD[2J  rooks 3");
}

TEST(a_dialog_fades_what_is_behind_it) {
    static const char BADGE[] = "48;5;221m";
    screen_play("rooks:7");
    assert_true(screen_has_escape(BADGE));
    screen_step("e", "Enter choose");
    assert_false(screen_has_escape(BADGE));
    screen_step("Escape", "? help");
    assert_true(screen_has_escape(BADGE));
}

TEST(the_shade_of_differences_keeps_the_cells_apart) {
    screen_start(80, 24, "rookery edit rooks:7");
    screen_await("They differ on 49 cells");
    screen_await("q quit");
    assert_true(screen_has_escape("48;5;189m") && screen_has_escape("48;5;183m"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCREEN_TEST(the_terminal_is_given_back_however_it_ends),
        SCREEN_TEST(it_can_be_suspended_and_continued),
        SCREEN_TEST(any_size_is_safe),
        SCREEN_TEST(plain_terminals_get_plain_characters),
        SCREEN_TEST(a_key_with_alt_is_no_escape_and_no_letter),
        SCREEN_TEST(keys_are_taken_from_terminfo),
        SCREEN_TEST(colours_follow_the_terminal),
        SCREEN_TEST(without_a_usable_terminal_it_says_so),
        SCREEN_TEST(the_puzzle_can_come_down_a_pipe),
        SCREEN_TEST(a_title_stays_text),
        SCREEN_TEST(a_dialog_fades_what_is_behind_it),
        SCREEN_TEST(the_shade_of_differences_keeps_the_cells_apart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
