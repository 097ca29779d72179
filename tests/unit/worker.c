/* The solver thread, and the limits on a job. */
#include "solve/worker.h"
#include "support/testing.h"

#include <poll.h>
#include <sched.h>

enum { PATIENCE_MILLISECONDS = 60000 };

typedef struct {
    bool endless; /* runs until it is stopped */
    atomic_bool started;
    atomic_int discards;
} Probe;

static void run_probe(void *data, Control *control) {
    Probe *probe = data;
    control_report(control, 0.5, "half");
    atomic_store(&probe->started, true);
    while (probe->endless && !control_stopped(control))
        sched_yield();
}

static void discard_probe(void *data) {
    atomic_fetch_add(&((Probe *)data)->discards, 1);
}

static void start(Worker *worker, Probe *probe) {
    worker_post(worker, (Job){.run = run_probe, .discard = discard_probe, .data = probe});
    while (!atomic_load(&probe->started))
        sched_yield();
}

static void *await_answer(Worker *worker) {
    Job finished = {0};
    struct pollfd wake = {.fd = worker_descriptor(worker), .events = POLLIN};
    do
        assert_int_equal(poll(&wake, 1, PATIENCE_MILLISECONDS), 1);
    while (!worker_collect(worker, &finished));
    return finished.data;
}

TEST(a_newer_job_replaces_the_older) {
    Worker *worker = worker_new(1);
    Probe older = {.endless = true};
    Probe newer = {.endless = false};
    start(worker, &older);
    start(worker, &newer);
    assert_ptr_equal(await_answer(worker), &newer);
    assert_false(worker_busy(worker));
    worker_free(worker);
    assert_int_equal(atomic_load(&older.discards), 1);
    assert_int_equal(atomic_load(&newer.discards), 0);
}

TEST(an_interrupted_job_is_still_delivered) {
    Worker *worker = worker_new(1);
    Probe probe = {.endless = true};
    start(worker, &probe);
    assert_string_equal(worker_progress(worker).note, "half");
    worker_interrupt(worker);
    assert_ptr_equal(await_answer(worker), &probe);
    worker_free(worker);
}

TEST(freeing_the_worker_stops_its_job) {
    Worker *worker = worker_new(1);
    Probe probe = {.endless = true};
    start(worker, &probe);
    worker_free(worker);
    assert_int_equal(atomic_load(&probe.discards), 1);
}

TEST(children_share_memory_and_stop_with_their_parent) {
    Control parent;
    Control child;
    parent = control_new();
    parent.memory_limit = 100;
    child = control_child(&parent);
    assert_true(control_reserve(&child, 60));
    assert_false(control_reserve(&parent, 60));
    control_release(&child, 60);
    assert_true(control_reserve(&parent, 100));
    assert_int_equal(control_stop_reason(&child), STOP_NONE);
    parent.deadline = 1e-9;
    assert_int_equal(control_stop_reason(&child), STOP_TIME);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_newer_job_replaces_the_older),
        cmocka_unit_test(an_interrupted_job_is_still_delivered),
        cmocka_unit_test(freeing_the_worker_stops_its_job),
        cmocka_unit_test(children_share_memory_and_stop_with_their_parent),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
