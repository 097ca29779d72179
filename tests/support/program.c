#include "support/program.h"

#include "support/testing.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

static const char *variable(const char *name) {
    const char *value = getenv(name);
    return value != NULL ? value : "";
}

static int32_t shell_status(const char *command) {
    const int status = system(command);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

int enter_scratch_home(void **state) {
    (void)state;
    static const char *const UNSET[] = {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME",
                                        "XDG_CACHE_HOME",  "NO_COLOR",      "COLORFGBG"};
    char home[] = "/tmp/rookery-test-XXXXXX";
    if (mkdtemp(home) == NULL)
        return -1;
    for (size_t i = 0; i < sizeof UNSET / sizeof UNSET[0]; i++)
        unsetenv(UNSET[i]);
    Text path = {0};
    text_format(&path, "%s/.bin:%s", home, variable("PATH"));
    setenv("PATH", text_string(&path), 1);
    text_free(&path);
    setenv("HOME", home, 1);
    setenv("SCRATCH_HOME", home, 1);
    setenv("LC_ALL", "C.UTF-8", 1);
    return shell_status("mkdir \"$HOME/.bin\" && ln -s \"${ROOKERY:?}\" \"$HOME/.bin/rookery\"");
}

int leave_scratch_home(void **state) {
    (void)state;
    return shell_status("chmod -R u+rwX \"${SCRATCH_HOME:?}\" && rm -rf \"$SCRATCH_HOME\"");
}

static FILE *open_home_file(const char *name, const char *mode) {
    Text path = {0};
    text_format(&path, "%s/%s", variable("HOME"), name);
    FILE *file = fopen(text_string(&path), mode);
    text_free(&path);
    assert_non_null(file);
    return file;
}

static Text read_home_file(const char *name) {
    FILE *file = open_home_file(name, "rb");
    Text text = {0};
    char block[4096];
    for (size_t length = 0; (length = fread(block, 1, sizeof block, file)) > 0;)
        text_add_bytes(&text, block, length);
    assert_int_equal(fclose(file), 0);
    return text;
}

void write_home_file(const char *name, const char *contents) {
    FILE *file = open_home_file(name, "wb");
    assert_true(fputs(contents, file) >= 0);
    assert_int_equal(fclose(file), 0);
}

Run run_shell(const char *format, ...) {
    Text command = {0};
    text_add(&command, "cd \"$HOME\" && exec </dev/null >.stdout 2>.stderr\n");
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&command, format, arguments);
    va_end(arguments);
    Run run = {.status = shell_status(text_string(&command))};
    text_free(&command);
    run.out = read_home_file(".stdout");
    run.err = read_home_file(".stderr");
    return run;
}

void run_free(Run *run) {
    text_free(&run->out);
    text_free(&run->err);
}

void assert_contains(const char *text, const char *part) {
    if (strstr(text, part) == NULL)
        fail_msg("expected \"%s\" in:\n%s", part, text);
}

void assert_run(const char *command, int32_t status, const char *out, const char *err) {
    Run run = run_shell("%s", command);
    if (run.status != status)
        fail_msg("%s\nexited %d, not %d:\n%s%s", command, run.status, status, text_string(&run.out),
                 text_string(&run.err));
    assert_contains(text_string(&run.out), out);
    assert_contains(text_string(&run.err), err);
    run_free(&run);
}
