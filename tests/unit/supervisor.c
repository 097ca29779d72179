/* A program of its own, since an interrupt is never forgotten. */
#include "cli/supervisor.h"
#include "support/testing.h"

TEST(a_signal_sent_twice_over_stops_the_job_but_not_the_program) {
    Supervisor supervisor;
    supervisor_start(&supervisor, &(Settings){0});
    assert_false(control_stopped(&supervisor.control));
    assert_int_equal(raise(SIGINT), 0);
    assert_int_equal(raise(SIGINT), 0);
    assert_int_equal(control_stop_reason(&supervisor.control), STOP_CANCELLED);
    supervisor_finish(&supervisor);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_signal_sent_twice_over_stops_the_job_but_not_the_program),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
