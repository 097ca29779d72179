#include "support/scratch.h"

#include "formats/decode.h"
#include "store/files.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

char *stored_path(Folder folder, const char *name) {
    Text path = {0};
    Error error = {0};
    assert_true(folder_prepare(folder, name, &path, &error));
    return text_take(&path);
}

void put_file(const char *path, const char *contents) {
    Text text = {0};
    Error error = {0};
    text_add(&text, contents);
    assert_true(file_replace_quickly(path, &text, &error));
    text_free(&text);
}

void assert_file(const char *path, const char *contents) {
    Text text = {0};
    Error error = {0};
    assert_true(decode_file(path, &text, &error));
    assert_string_equal(text_string(&text), contents);
    text_free(&text);
}

int32_t count_files(Folder folder) {
    char *path = stored_path(folder, NULL);
    DIR *entries = opendir(path);
    free(path);
    if (entries == NULL)
        return -1;
    int32_t count = 0;
    for (const struct dirent *entry = readdir(entries); entry != NULL; entry = readdir(entries))
        count += strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0;
    closedir(entries);
    return count;
}

void limit_file_size(int32_t bytes) {
    struct rlimit limit;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &limit), 0);
    limit.rlim_cur = bytes < 0 ? limit.rlim_max : (rlim_t)bytes;
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &limit), 0);
}

pid_t start_process(bool (*work)(void)) {
    const pid_t process = fork();
    assert_true(process >= 0);
    if (process == 0)
        _exit(work() ? 0 : 1);
    return process;
}

void assert_process_succeeds(pid_t process) {
    int status = 0;
    assert_int_equal(waitpid(process, &status, 0), process);
    assert_true(WIFEXITED(status) && WEXITSTATUS(status) == 0);
}
