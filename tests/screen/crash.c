/* However the program ends, the game is kept and the terminal is whole. */
#include "support/screen.h"
#include "support/testing.h"

static void assert_survives(const char *signal) {
    assert_run("rm -rf .local/state", 0, "", "");
    /* Saving in a crash's handler is a last resort, and knowingly unsafe. */
    screen_start(80, 24,
                 "TSAN_OPTIONS=\"$TSAN_OPTIONS report_signal_unsafe=0\" rookery play rooks:3");
    screen_await("Verdict");
    screen_keys("Space");
    assert_run("for i in $(seq 200); do ls .local/state/rookery/games/*.puzzle && break; "
               "sleep 0.05; done",
               0, "rooks-", "");
    screen_signal(signal);
    assert_int_not_equal(screen_exit_status(), 0);
    screen_await_state("#{alternate_on}#{mouse_any_flag}#{cursor_flag}", "001");
    assert_run("grep -c R .local/state/rookery/games/*.puzzle", 0, "", "");
}

TEST(a_fatal_signal_leaves_the_terminal_whole) {
    assert_survives("SEGV");
    assert_survives("ABRT");
    assert_survives("USR1");
}

int main(void) {
    const struct CMUnitTest tests[] = {SCREEN_TEST(a_fatal_signal_leaves_the_terminal_whole)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
