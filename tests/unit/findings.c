/* Replays what the fuzzer has found, and gives it the samples cut off at every length. */
#include "support/fuzzing.h"
#include "support/testing.h"

#include <glob.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST_INPUT = 4096 };

typedef void Trial(const char *name, const char *bytes, size_t length);

/* Returns how many there are. */
static size_t try_files(const char *pattern, Trial *trial) {
    glob_t found;
    if (glob(pattern, 0, NULL, &found) != 0)
        return 0;
    for (size_t i = 0; i < found.gl_pathc; i++) {
        FILE *file = fopen(found.gl_pathv[i], "rb");
        assert_non_null(file);
        char bytes[LONGEST_INPUT];
        const size_t length = fread(bytes, 1, sizeof bytes, file);
        assert_int_equal(fclose(file), 0);
        trial(strrchr(found.gl_pathv[i], '/') + 1, bytes, length);
    }
    const size_t count = found.gl_pathc;
    globfree(&found);
    return count;
}

/* A finding is named TARGET.WHAT. */
static void replay(const char *name, const char *bytes, size_t length) {
    char target[LONGEST_INPUT] = {0};
    memcpy(target, name, strcspn(name, "."));
    fuzz_target(target, bytes, length);
}

static void cut_everywhere(const char *name, const char *bytes, size_t length) {
    for (size_t kept = 0; kept <= length; kept++)
        fuzz_target(strcmp(name, "records") == 0 ? "records" : "any", bytes, kept);
}

TEST(odd_input_is_read_soundly_or_refused) {
    assert_true(try_files("tests/samples/*/*", cut_everywhere) > 0);
    assert_true(try_files("tests/fuzz/findings/*", replay) > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(odd_input_is_read_soundly_or_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
