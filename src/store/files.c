#include "store/files.h"

#include "core/memory.h"
#include "store/folders.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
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

/* Unlike realpath(), follows a link to a file that does not exist yet. */
static bool follow_links(Text *path) {
    char target[PATH_MAX];
    for (int32_t i = 0; i < MOST_LINKS; i++) {
        const ssize_t length = readlink(text_string(path), target, sizeof target);
        if (length <= 0)
            return true;
        path->length = target[0] == '/' ? 0 : (size_t)folder_length(text_string(path));
        text_add_bytes(path, target, (size_t)length);
    }
    errno = ELOOP;
    return false;
}

static bool write_bytes(int descriptor, const Text *contents) {
    for (size_t done = 0; done < contents->length;) {
        const ssize_t count = write(descriptor, contents->bytes + done, contents->length - done);
        if (count < 0 && errno != EINTR)
            return false;
        done += count > 0 ? (size_t)count : 0;
    }
    return true;
}

/* Passing `ulimit -f` raises a signal that would end the program; held back and discarded, it
 * leaves an ordinary failed write. */
static bool write_all(int descriptor, const Text *contents) {
    sigset_t too_large;
    sigset_t before;
    sigemptyset(&too_large);
    sigaddset(&too_large, SIGXFSZ);
    pthread_sigmask(SIG_BLOCK, &too_large, &before);
    const bool written = write_bytes(descriptor, contents);
    const int cause = errno;
    sigset_t pending;
    int discarded = 0;
    if (!written && sigpending(&pending) == 0 && sigismember(&pending, SIGXFSZ) == 1)
        sigwait(&too_large, &discarded);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    errno = cause;
    return written;
}

/* Some file systems report a full disk only on closing. */
static bool write_and_close(int descriptor, const Text *contents, bool durable) {
    const bool written =
        write_all(descriptor, contents) && (!durable || fsync(descriptor) == 0 || errno == EINVAL);
    const int cause = errno;
    const bool closed = close(descriptor) == 0;
    if (!written)
        errno = cause;
    return written && closed;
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
    Text folder = {0};
    text_format(&folder, "%.*s.", folder_length(path), path);
    sync_path(text_string(&folder));
    text_free(&folder);
}

/* `old` is NULL if there is no such file yet. */
static bool swap_in(const char *target, const struct stat *old, const Text *contents,
                    bool durable) {
    Text scratch = {0};
    const int descriptor =
        open_scratch(target, old != NULL ? S_IRUSR | S_IWUSR : NEW_FILE_PERMISSIONS, &scratch);
    if (descriptor >= 0 && old != NULL)
        copy_ownership(descriptor, old);
    const bool swapped = descriptor >= 0 && write_and_close(descriptor, contents, durable) &&
                         rename(text_string(&scratch), target) == 0;
    const int cause = errno;
    if (descriptor >= 0 && !swapped)
        unlink(text_string(&scratch));
    if (swapped && durable)
        sync_folder_of(target);
    text_free(&scratch);
    errno = cause;
    return swapped;
}

static bool replace(const char *path, const Text *contents, bool durable, Error *error) {
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        const int descriptor = open(path, O_WRONLY | O_CLOEXEC);
        return (descriptor >= 0 && write_and_close(descriptor, contents, false)) ||
               path_failed("write", path, error);
    }
    /* A rename would replace even a file that its owner has made read-only. */
    if (exists && access(path, W_OK) != 0)
        return path_failed("write", path, error);
    Text target = {0};
    text_add(&target, path);
    const bool replaced =
        (follow_links(&target) &&
         swap_in(text_string(&target), exists ? &old : NULL, contents, durable)) ||
        path_failed("write", path, error);
    text_free(&target);
    return replaced;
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
    if (copy > 1)
        text_format(path, "%s-%d.%s", stem, copy, extension);
    else
        text_format(path, "%s.%s", stem, extension);
}

void file_unused_name(const char *stem, const char *extension, Text *path) {
    int32_t copy = 1;
    do {
        text_clear(path);
        file_copy_name(stem, copy++, extension, path);
    } while (file_exists(text_string(path)));
}

bool file_is_leftover(const char *name) {
    return strncmp(name, SCRATCH_PREFIX, strlen(SCRATCH_PREFIX)) == 0;
}
