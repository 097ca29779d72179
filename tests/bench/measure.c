#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): for environ
#include "bench/measure.h"

#include "core/clock.h"
#include "core/memory.h"
#include "core/text.h"

#include <spawn.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MOST_RUNS = 51, SECONDS_FOR_RUNS = 3, MOST_WORDS = 24, KEPT_OUTPUT = 1 << 20 };

/* Returns 0 if it could not. A fork would add its own cost to that of the shortest runs. */
static pid_t start(const char *command, char *model, int output) {
    char *words[MOST_WORDS + 1] = {0};
    char *line = duplicate_string(command);
    char *rest = line;
    for (int32_t i = 0; i < MOST_WORDS; i++) {
        words[i] = strsep(&rest, " ");
        if (words[i] != NULL && strcmp(words[i], "MODEL") == 0)
            words[i] = model;
    }
    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_adddup2(&streams, output, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&streams, output, STDERR_FILENO);
    pid_t child = 0;
    const bool started = posix_spawnp(&child, line, &streams, NULL, words, environ) == 0;
    posix_spawn_file_actions_destroy(&streams);
    free(line);
    return started ? child : 0;
}

/* Reads to the end, so that the writer never waits. */
static Text read_opening(int output) {
    Text opening = {0};
    char bytes[1 << 16];
    for (ssize_t length = 0; (length = read(output, bytes, sizeof bytes)) > 0;)
        if (opening.length < KEPT_OUTPUT)
            text_add_bytes(&opening, bytes, (size_t)length);
    return opening;
}

static Measure run_once(const Contender *contender, char *model) {
    int output[2];
    if (pipe(output) != 0)
        return (Measure){0};
    const double started = clock_seconds();
    const pid_t child = start(contender->command, model, output[1]);
    close(output[1]);
    Text opening = read_opening(output[0]);
    close(output[0]);
    struct rusage usage = {0};
    const bool ended = child > 0 && wait4(child, NULL, 0, &usage) == child;
    Measure run = {.seconds = clock_seconds() - started,
                   .megabytes = (double)usage.ru_maxrss / 1024};
    run.gave_up =
        contender->gives_up != NULL && strstr(text_string(&opening), contender->gives_up) != NULL;
    run.valid = ended && (run.gave_up || strstr(text_string(&opening), contender->prints) != NULL);
    text_free(&opening);
    return run;
}

static int compare_times(const void *left, const void *right) {
    const double a = ((const Measure *)left)->seconds;
    const double b = ((const Measure *)right)->seconds;
    return (a > b) - (a < b);
}

static Measure run_repeatedly(const Contender *contender, char *model) {
    Measure runs[MOST_RUNS];
    size_t count = 0;
    double megabytes = 0;
    const double deadline = clock_seconds() + SECONDS_FOR_RUNS;
    do {
        const Measure run = runs[count++] = run_once(contender, model);
        if (!run.valid || run.gave_up)
            return run;
        megabytes = run.megabytes > megabytes ? run.megabytes : megabytes;
    } while (count < MOST_RUNS && clock_seconds() < deadline);
    qsort(runs, count, sizeof(Measure), compare_times);
    return (Measure){.valid = true, .seconds = runs[count / 2].seconds, .megabytes = megabytes};
}

Measure measure(const Contender *contender) {
    char model[] = "/tmp/rookery-bench-XXXXXX.lp";
    if (contender->puzzle == NULL)
        return run_repeatedly(contender, NULL);
    FILE *file = fdopen(mkstemps(model, strlen(".lp")), "w");
    if (file == NULL)
        return (Measure){0};
    const bool written = contender->write(contender->puzzle, file);
    const Measure result =
        fclose(file) == 0 && written ? run_repeatedly(contender, model) : (Measure){0};
    unlink(model);
    return result;
}
