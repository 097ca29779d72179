#include "solve/parallel.h"
#include "support/testing.h"

enum { TASKS = 1003 };

typedef struct {
    TaskQueue queue;
    atomic_int *visits;
} Visits;

static void visit_tasks(void *context, int32_t worker) {
    (void)worker;
    Visits *job = context;
    for (int64_t task = 0; tasks_take(&job->queue, &task); tasks_finish(&job->queue))
        job->visits[task] += part_has_task(job->queue.part, task) ? 1 : TASKS;
}

TEST(parts_and_threads_do_each_task_once) {
    for (int32_t parts = 1; parts < 2 * TASKS; parts = 3 * parts + 1) {
        atomic_int visits[TASKS] = {0};
        for (int32_t index = 0; index < parts; index++) {
            Visits job = {.queue = {.part = {index, parts}, .total = TASKS}, .visits = visits};
            run_parallel(parts < 50 ? 3 : 1, visit_tasks, &job);
            assert_true(tasks_fraction(&job.queue) == 1);
        }
        for (int32_t task = 0; task < TASKS; task++)
            assert_int_equal(visits[task], 1);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(parts_and_threads_do_each_task_once)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
