/* Nothing is lost, and every limit is kept, in every phase of a command. */
#include "support/program.h"
#include "support/testing.h"

#define TITLED "rookery 1\ntype: rooks\ntitle: Mine\nboard:\n.#.\n...\n"

/* A sanitizer cannot start with so little address space. */
static void skip_unless_memory_can_be_capped(void) {
    Run run = run_shell("ulimit -v 60000; rookery --version");
    const bool starts = run.status == 0;
    run_free(&run);
    if (!starts)
        skip();
}

TEST(output_can_be_a_descriptor) {
    assert_run("echo first > log; rookery convert rooks:3 rooks:2 --to tatham --output /dev/stdout "
               ">> log; cat log",
               0, "first\n3x3:i\n2x2:d\n", "");
    assert_run("echo first > log; rookery convert rooks:3 --to tatham --output /dev/fd/3 3>> log; "
               "cat log",
               0, "first\n3x3:i\n", "");
    assert_run("rookery convert rooks:3 --to tatham --output - && test ! -e ./-", 0, "3x3:i", "");
}

TEST(a_final_slash_makes_the_folder) {
    assert_run("rookery convert rooks:3 slant:3 --output new/deep/ && ls new/deep", 0,
               "rooks.puzzle\nslant.puzzle", "");
    assert_run("touch plain; rookery convert rooks:3 --output plain/in/", 2, "", "cannot make");
}

TEST(an_input_is_never_replaced_by_less) {
    write_home_file("p", TITLED);
    assert_run("rookery convert p --to svg --output p", 2, "", "holds less");
    assert_run("ln -s p link; rookery convert p --to tatham --output link", 2, "", "holds less");
    assert_run("rookery convert - --to text --output p < p", 2, "", "holds less");
    assert_run("cat p; ! ls -A | grep rookery-new", 0, TITLED, "");
    assert_run("rookery convert p --solution --output p && rookery check p", 0, "Solved.", "");
}

TEST(work_ends_when_the_output_fails) {
    assert_run("rookery generate rooks:5 --count 1000000 --time-limit 60 > /dev/full", 2, "",
               "No space left");
    assert_run("rookery convert slant:30 --to dimacs > /dev/full", 2, "", "No space left");
    assert_run("rookery --help > /dev/full", 2, "", "No space left");
}

TEST(asking_for_more_puzzles_than_exist_ends) {
    assert_run("rookery generate rooks:2 --count 30 --seed 1", 1, "", "found only");
    /* The tenth that release 1.0.0 makes. */
    assert_run("rookery generate rooks:2,symmetry=none --count 10 --seed 1 --to tatham | tail -n 1",
               0, "2x2:b2a", "leaves out");
}

TEST(a_long_output_stops_at_the_limit_and_leaves_the_old_file) {
    write_home_file("old", "old\n");
    assert_run("rookery convert slant:256 --to dimacs --time-limit 0.01 --output old", 3, "",
               "time limit");
    assert_run("rookery convert dominoes:300,random=40000 --to svg --solution --time-limit 0.001 "
               "--output old",
               3, "", "time limit");
    assert_run("cat old; ! ls -A | grep rookery-new", 0, "old\n", "");
}

TEST(a_drawing_that_cannot_fit_is_not_begun) {
    assert_run("rookery convert dominoes:2000,set=1 --to svg --memory-limit 64M | wc -c", 0, "0",
               "memory limit");
}

TEST(a_formula_is_not_held_in_memory) {
    assert_run("rookery convert slant:60 --to dimacs --memory-limit 1G | awk '/^p/ { n = $4 } "
               "/^-?[0-9]/ { n-- } END { print n, (NR > 500000) }'",
               0, "0 1\n", "");
    skip_unless_memory_can_be_capped();
    assert_run("ulimit -v 60000; rookery convert slant:128 --to dimacs > /dev/null", 0, "", "");
}

TEST(running_out_of_memory_is_status_3) {
    skip_unless_memory_can_be_capped();
    assert_run("ulimit -v 40000; rookery solve dominoes:2000,random=2000000 > /dev/null", 3, "",
               "");
}

TEST(threads_do_not_inherit_a_small_stack) {
    assert_run("ulimit -s 256; rookery solve crowded:48 --threads 2 --time-limit 1 > /dev/null; "
               "test $? -le 3",
               0, "", "");
}

/* The first solution shows that the handlers are in place. */
TEST(an_ignored_interrupt_stays_ignored) {
    assert_run("trap '' INT; mkfifo fifo; rookery solve --all slant:9 --json --time-limit 1 > fifo "
               "& { read -r first; kill -INT $!; tail -n 1; } < fifo",
               0, "\"stopped_by\":\"time\"", "");
}

TEST(a_job_that_cannot_print_still_ends_on_request) {
#ifdef __has_feature
#if __has_feature(thread_sanitizer)
    skip(); /* it holds a signal back until the write returns */
#endif
#endif
    assert_run("mkfifo stalled; rookery convert slant:60 --to dimacs > stalled & "
               "{ read -r first; sleep 1; kill -TERM $!; wait $!; } < stalled; "
               "status=$?; test $status = 143 -o $status = 3",
               0, "", "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(output_can_be_a_descriptor),
        cmocka_unit_test(a_final_slash_makes_the_folder),
        cmocka_unit_test(an_input_is_never_replaced_by_less),
        cmocka_unit_test(work_ends_when_the_output_fails),
        cmocka_unit_test(asking_for_more_puzzles_than_exist_ends),
        cmocka_unit_test(a_long_output_stops_at_the_limit_and_leaves_the_old_file),
        cmocka_unit_test(a_drawing_that_cannot_fit_is_not_begun),
        cmocka_unit_test(a_formula_is_not_held_in_memory),
        cmocka_unit_test(running_out_of_memory_is_status_3),
        cmocka_unit_test(threads_do_not_inherit_a_small_stack),
        cmocka_unit_test(an_ignored_interrupt_stays_ignored),
        cmocka_unit_test(a_job_that_cannot_print_still_ends_on_request),
    };
    return cmocka_run_group_tests(tests, enter_scratch_home, leave_scratch_home);
}
