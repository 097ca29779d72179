/* The last resort, and the limits that keep it from being needed. */
#include "core/fatal.h"
#include "core/system.h"
#include "solve/parallel.h"
#include "support/scratch.h"

#include <errno.h>
#include <gmp.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { QUIT_STATUS = 3 };

// NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming)
void (*_ZSt15get_new_handlerv(void))(void);

static void quit(void) {
    _Exit(QUIT_STATUS);
}

static void say(void *context, const char *word) {
    if (write(*(int *)context, word, strlen(word)) < 0)
        abort();
}

static void save(void *context) {
    say(context, "saved ");
}

static void restore(void *context) {
    say(context, "restored");
}

/* Lets a child process fail, and holds it to what it said and to how it ended, as a shell would. */
static void assert_ends(void (*go_wrong)(void), const char *words, int ending) {
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    const pid_t child = fork();
    if (child == 0) {
        close(STDERR_FILENO);
        errno = 0;
        (void)signal(SIGABRT, SIG_DFL);
        fatal_install(quit);
        fatal_set_rescue(&(Rescue){.save = save, .restore = restore, .context = &ends[1]});
        go_wrong();
        _Exit(0);
    }
    close(ends[1]);
    int status = 0;
    char said[32] = {0};
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_true(read(ends[0], said, sizeof said - 1) >= 0);
    close(ends[0]);
    assert_string_equal(said, words);
    assert_int_equal(WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), ending);
}

/* A sanitizer's allocator would report the request itself, rather than refuse it. */
// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming)
const char *__asan_default_options(void);
const char *__asan_default_options(void) {
    return "allocator_may_return_null=1";
}
const char *__tsan_default_options(void);
const char *__tsan_default_options(void) {
    return "allocator_may_return_null=1";
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming)

static void exhaust_gmp(void) {
    void *(*allocate_for_gmp)(size_t) = NULL;
    mp_get_memory_functions(&allocate_for_gmp, NULL, NULL);
    allocate_for_gmp(SIZE_MAX);
}

static void exhaust_cadical(void) {
    _ZSt15get_new_handlerv()();
}

static void *exhaust(void *unused) {
    (void)unused;
    fatal_out_of_memory();
}

static void exhaust_another_thread(void) {
    sigset_t ending;
    sigemptyset(&ending);
    sigaddset(&ending, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &ending, NULL);
    pthread_t thread;
    int number = 0;
    if (thread_start(&thread, exhaust, NULL) && pthread_detach(thread) == 0 &&
        sigwait(&ending, &number) == 0)
        fatal_set_rescue(NULL);
}

TEST(a_want_of_memory_saves_restores_and_quits) {
    assert_ends(fatal_out_of_memory, "saved restored", QUIT_STATUS);
    assert_ends(exhaust_gmp, "saved restored", QUIT_STATUS);
    assert_ends(exhaust_cadical, "saved restored", QUIT_STATUS);
}

TEST(another_thread_leaves_the_saving_to_the_first) {
    assert_ends(exhaust_another_thread, "", QUIT_STATUS);
}

TEST(a_crash_saves_restores_and_takes_its_course) {
    assert_ends(abort, "saved restored", 128 + SIGABRT);
}

static Resources resources_in(const char *membership) {
    Resources resources = {.cores = 64, .bytes = 1 << 30};
    system_apply_cgroups(membership, getenv("HOME"), &resources);
    return resources;
}

TEST(the_tightest_control_group_binds) {
    assert_run("mkdir -p a/b memory/c cpu,cpuacct; echo max > a/b/memory.max; echo 5000 > "
               "a/memory.max; echo 150000 100000 > a/b/cpu.max; echo max 100000 > a/cpu.max; "
               "echo 7000 > memory/c/memory.limit_in_bytes; cd cpu,cpuacct; echo 300 > "
               "cpu.cfs_quota_us; echo 100 > cpu.cfs_period_us",
               0, "", "");
    assert_int_equal(resources_in("0::/a/b\n").bytes, 5000);
    assert_int_equal(resources_in("0::/a/b\n").cores, 2);
    assert_int_equal(resources_in("0::/a\n").cores, 64);
    assert_int_equal(resources_in("4:memory:/c\n0::/\n").bytes, 7000);
    assert_int_equal(resources_in("2:cpu,cpuacct:/elsewhere\n").cores, 3);
    assert_int_equal(resources_in("").bytes, 1 << 30);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_want_of_memory_saves_restores_and_quits),
        cmocka_unit_test(another_thread_leaves_the_saving_to_the_first),
        cmocka_unit_test(a_crash_saves_restores_and_takes_its_course),
        IN_SCRATCH_HOME(the_tightest_control_group_binds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
