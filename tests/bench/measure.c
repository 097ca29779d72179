#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): for environ
#include "bench/measure.h"

#include "bench/facts.h"
#include "core/clock.h"
#include "core/memory.h"

#include <spawn.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MOST_RUNS = 51, PATIENCE_SECONDS = 10, MOST_WORDS = 24, KEPT_OUTPUT = 4096 };

/* Returns 0 if it could not. A fork would add its own cost to that of the shortest runs. */
static pid_t start(const char *command, int input, int output) {
    char *words[MOST_WORDS + 1] = {0};
    char *line = duplicate_string(command);
    char *rest = line;
    for (int32_t i = 0; i < MOST_WORDS; i++)
        words[i] = strsep(&rest, " ");
    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_adddup2(&streams, input, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&streams, output, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&streams, output, STDERR_FILENO);
    pid_t child = 0;
    const bool started = posix_spawnp(&child, line, &streams, NULL, words, environ) == 0;
    posix_spawn_file_actions_destroy(&streams);
    free(line);
    return started ? child : 0;
}

/* Reads to the end, so that the writer never waits. */
static bool output_has(int output, const char *part) {
    char opening[KEPT_OUTPUT + 1] = {0};
    char rest[1 << 16];
    size_t kept = 0;
    ssize_t length = 0;
    while (kept < KEPT_OUTPUT && (length = read(output, opening + kept, KEPT_OUTPUT - kept)) > 0)
        kept += (size_t)length;
    while (length > 0)
        length = read(output, rest, sizeof rest);
    return strstr(opening, part) != NULL;
}

static Measure run_once(const Contender *contender, int input) {
    int output[2];
    if (lseek(input, 0, SEEK_SET) != 0 || pipe(output) != 0)
        return (Measure){0};
    const double started = clock_seconds();
    const pid_t child = start(contender->command, input, output[1]);
    close(output[1]);
    const bool right = output_has(output[0], contender->prints);
    close(output[0]);
    struct rusage usage = {0};
    const bool ended = child > 0 && wait4(child, NULL, 0, &usage) == child;
    return (Measure){.valid = right && ended,
                     .seconds = clock_seconds() - started,
                     .megabytes = (double)usage.ru_maxrss / 1024};
}

static int compare_times(const void *left, const void *right) {
    const double a = ((const Measure *)left)->seconds;
    const double b = ((const Measure *)right)->seconds;
    return (a > b) - (a < b);
}

static Measure run_repeatedly(const Contender *contender, int input) {
    Measure runs[MOST_RUNS];
    size_t count = 0;
    double megabytes = 0;
    const double deadline = clock_seconds() + PATIENCE_SECONDS;
    do {
        const Measure run = runs[count++] = run_once(contender, input);
        if (!run.valid)
            return run;
        megabytes = run.megabytes > megabytes ? run.megabytes : megabytes;
    } while (count < MOST_RUNS && clock_seconds() < deadline);
    qsort(runs, count, sizeof(Measure), compare_times);
    return (Measure){.valid = true, .seconds = runs[count / 2].seconds, .megabytes = megabytes};
}

Measure measure(const Contender *contender) {
    FILE *input = tmpfile();
    if (input == NULL)
        return (Measure){0};
    Measure result = {0};
    if ((contender->facts == NULL || write_facts(contender->facts, input)) && fflush(input) == 0)
        result = run_repeatedly(contender, fileno(input));
    (void)fclose(input);
    return result;
}
