#include "store/files.h"

#include "core/memory.h"
#include "core/numbers.h"
#include "store/folders.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define SCRATCH_PREFIX ".rookery-new-"

enum { MOST_LINKS = 40, MOST_TRIES = 1000, PERMISSIONS = 0777, NEW_FILE_PERMISSIONS = 0666 };

/* With its last slash; 0 for a bare name. */
static int folder_length(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash != NULL ? (int)(slash - path) + 1 : 0;
}

static int descriptor_in(const char *path) {
    static const char *const FOLDERS[] = {"/dev/fd/", "/proc/self/fd/"};
    int64_t number = 0;
    for (int32_t i = 0; i < LENGTH(FOLDERS); i++)
        if (starts_with(path, FOLDERS[i]) && parse_number(path + strlen(FOLDERS[i]), &number) &&
            number <= INT_MAX)
            return (int)number;
    return -1;
}

/* Unlike realpath(), follows a link to a file that does not exist yet, and stops at a descriptor.
 */
static bool follow_links(Text *path) {
    char target[PATH_MAX];
    for (int32_t i = 0; i < MOST_LINKS; i++) {
        const ssize_t length = readlink(text_string(path), target, sizeof target);
        if (length <= 0 || descriptor_in(text_string(path)) >= 0)
            return true;
        path->length = target[0] == '/' ? 0 : (size_t)folder_length(text_string(path));
        text_add_bytes(path, target, (size_t)length);
    }
    errno = ELOOP;
    return false;
}

int file_descriptor_named(const char *path) {
    Text target = text_of("%s", path);
    const int descriptor = follow_links(&target) ? descriptor_in(text_string(&target)) : -1;
    text_free(&target);
    return descriptor;
}

static void note_step(Replacement *replacement, bool succeeded) {
    if (!succeeded && replacement->failure == 0)
        replacement->failure = errno;
}

/* Passing `ulimit -f` raises a signal that would end the program; held back and discarded, it
 * leaves an ordinary failed write. */
bool replacement_write(Replacement *replacement, const char *bytes, size_t length) {
    sigset_t too_large;
    sigset_t before;
    sigemptyset(&too_large);
    sigaddset(&too_large, SIGXFSZ);
    pthread_sigmask(SIG_BLOCK, &too_large, &before);
    for (size_t done = 0; done < length && replacement->failure == 0;) {
        const ssize_t count = write(replacement->descriptor, bytes + done, length - done);
        note_step(replacement, count >= 0 || errno == EINTR);
        done += count > 0 ? (size_t)count : 0;
    }
    sigset_t pending;
    int discarded = 0;
    if (replacement->failure != 0 && sigpending(&pending) == 0 &&
        sigismember(&pending, SIGXFSZ) == 1)
        sigwait(&too_large, &discarded);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return replacement->failure == 0;
}

/* Beside the target, since a rename cannot cross file systems. Not by mkstemp(), which would
 * ignore the umask. */
static int open_scratch(const char *target, mode_t permissions, Text *scratch) {
    for (int32_t i = 0; i < MOST_TRIES; i++) {
        text_clear(scratch);
        text_format(scratch, "%.*s" SCRATCH_PREFIX "%ld-%d", folder_length(target), target,
                    (long)getpid(), i);
        const int descriptor =
            open(text_string(scratch), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, permissions);
        if (descriptor >= 0 || errno != EEXIST)
            return descriptor;
    }
    return -1;
}

/* As far as this user may: the contents matter more. */
static void copy_ownership(int descriptor, const struct stat *old) {
    const bool same_group = fchown(descriptor, old->st_uid, old->st_gid) == 0 ||
                            fchown(descriptor, (uid_t)-1, old->st_gid) == 0;
    (void)fchmod(descriptor, old->st_mode & (same_group ? PERMISSIONS : S_IRWXU | S_IRWXO));
}

static void sync_path(const char *path) {
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor >= 0) {
        (void)fsync(descriptor);
        close(descriptor);
    }
}

static void sync_folder_of(const char *path) {
    Text folder = text_of("%.*s.", folder_length(path), path);
    sync_path(text_string(&folder));
    text_free(&folder);
}

static int open_target(const char *target, Text *scratch) {
    if (descriptor_in(target) >= 0)
        return fcntl(descriptor_in(target), F_DUPFD_CLOEXEC, 0);
    struct stat old;
    if (stat(target, &old) != 0)
        return open_scratch(target, NEW_FILE_PERMISSIONS, scratch);
    if (!S_ISREG(old.st_mode))
        return open(target, O_WRONLY | O_CLOEXEC);
    /* A rename would replace even a file that its owner has made read-only. */
    if (access(target, W_OK) != 0)
        return -1;
    const int descriptor = open_scratch(target, S_IRUSR | S_IWUSR, scratch);
    if (descriptor >= 0)
        copy_ownership(descriptor, &old);
    return descriptor;
}

Replacement replacement_begin(const char *path) {
    Replacement replacement = {.path = path, .target = text_of("%s", path), .descriptor = -1};
    if (follow_links(&replacement.target))
        replacement.descriptor =
            open_target(text_string(&replacement.target), &replacement.scratch);
    note_step(&replacement, replacement.descriptor >= 0);
    if (replacement.descriptor < 0)
        text_clear(&replacement.scratch);
    return replacement;
}

void replacement_abandon(Replacement *replacement) {
    if (replacement->descriptor >= 0)
        close(replacement->descriptor);
    if (replacement->scratch.length > 0)
        unlink(text_string(&replacement->scratch));
    text_free(&replacement->scratch);
    text_free(&replacement->target);
}

bool replacement_commit(Replacement *replacement, bool durable, Error *error) {
    const char *target = text_string(&replacement->target);
    const bool swaps = replacement->scratch.length > 0;
    if (replacement->failure == 0) {
        note_step(replacement,
                  !swaps || !durable || fsync(replacement->descriptor) == 0 || errno == EINVAL);
        /* Some file systems report a full disk only on closing. */
        note_step(replacement, close(replacement->descriptor) == 0);
        replacement->descriptor = -1;
    }
    if (replacement->failure == 0 && swaps)
        note_step(replacement, rename(replacement->scratch.bytes, target) == 0);
    if (replacement->failure == 0 && swaps) {
        text_clear(&replacement->scratch);
        if (durable)
            sync_folder_of(target);
    }
    replacement_abandon(replacement);
    errno = replacement->failure;
    return errno == 0 || path_failed("write", replacement->path, error);
}

static bool replace(const char *path, const Text *contents, bool durable, Error *error) {
    Replacement replacement = replacement_begin(path);
    replacement_write(&replacement, contents->bytes, contents->length);
    return replacement_commit(&replacement, durable, error);
}

bool file_replace(const char *path, const Text *contents, Error *error) {
    return replace(path, contents, true, error);
}

bool file_replace_quickly(const char *path, const Text *contents, Error *error) {
    return replace(path, contents, false, error);
}

void file_flush(const char *path) {
    sync_path(path);
    sync_folder_of(path);
}

bool file_exists(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0;
}

void file_copy_name(const char *stem, int32_t copy, const char *extension, Text *path) {
    text_clear(path);
    if (copy > 1)
        text_format(path, "%s-%d.%s", stem, copy, extension);
    else
        text_format(path, "%s.%s", stem, extension);
}

void file_unused_name(const char *stem, const char *extension, Text *path) {
    int32_t copy = 1;
    do
        file_copy_name(stem, copy++, extension, path);
    while (file_exists(text_string(path)));
}

bool file_is_leftover(const char *name) {
    return starts_with(name, SCRATCH_PREFIX);
}
