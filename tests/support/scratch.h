/* For tests of what is stored: a home of their own, a disk that fills up, and other processes. */
#pragma once

#include "store/folders.h"
#include "support/program.h"
#include "support/testing.h"

#include <sys/types.h>

#define IN_SCRATCH_HOME(test) \
    cmocka_unit_test_setup_teardown(test, enter_scratch_home, leave_scratch_home)

/* The path of a file in one of the store's folders, which is made. The caller frees it. */
char *stored_path(Folder folder, const char *name);
void put_file(const char *path, const char *contents);
void assert_file(const char *path, const char *contents);
/* Hidden ones too. */
int32_t count_files(Folder folder);

/* No file may grow past this many bytes, which stops even root; -1 lifts the limit. Lift it before
 * asserting anything, as the test's own output may be a file. */
void limit_file_size(int32_t bytes);
/* Runs the work in a new process, which exits with 0 if it returns true. */
pid_t start_process(bool (*work)(void));
void assert_process_succeeds(pid_t process);
