/* bench [--csv] [GROUP...], run in tests/bench with rookery on the PATH. */
#include "bench/latency.h"
#include "bench/races.h"
#include "bench/table.h"
#include "core/memory.h"

#include <stdio.h>
#include <string.h>

/* Latency comes last: a child's peak memory would include what it leaves in this process. */
static const struct {
    const char *name;
    bool (*run)(bool csv);
    bool only_on_request;
} GROUPS[] = {
    {"targets", race_targets, false}, {"generators", race_generators, false},
    {"scaling", race_scaling, false}, {"encodings", race_encodings, true},
    {"reach", race_reach, true},      {"peers", race_peers, true},
    {"series", race_series, true},    {"latency", time_latency, false},
};

static bool is_named(const char *word, int argc, char **argv) {
    for (int i = 1; i < argc; i++)
        if (strcmp(argv[i], word) == 0)
            return true;
    return false;
}

int main(int argc, char **argv) {
    const bool csv = is_named("--csv", argc, argv);
    int32_t named = 0;
    for (int32_t i = 0; i < LENGTH(GROUPS); i++)
        named += is_named(GROUPS[i].name, argc, argv);
    if (1 + csv + named != argc) {
        (void)fputs("bench: the groups are", stderr);
        for (int32_t i = 0; i < LENGTH(GROUPS); i++)
            (void)fprintf(stderr, " %s", GROUPS[i].name);
        (void)fputs("\n", stderr);
        return EXIT_FAILURE;
    }
    print_heading(csv);
    bool sound = true;
    for (int32_t i = 0; i < LENGTH(GROUPS); i++)
        if (named > 0 ? is_named(GROUPS[i].name, argc, argv) : !GROUPS[i].only_on_request)
            sound = GROUPS[i].run(csv) && sound;
    return sound ? EXIT_SUCCESS : EXIT_FAILURE;
}
