#include "store/lock.h"

#include "core/memory.h"
#include "core/text.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

static bool still_named(int descriptor, const char *path) {
    struct stat held;
    struct stat named;
    return fstat(descriptor, &held) == 0 && stat(path, &named) == 0 &&
           held.st_ino == named.st_ino && held.st_dev == named.st_dev;
}

/* The last holder may have removed the file between our opening and locking it. Where the file
 * system has no locks, saving unguarded is better than not saving. */
static LockResult try_lock(const char *path, int *descriptor) {
    *descriptor = open(path, O_RDWR | O_CREAT | O_CLOEXEC, S_IRUSR | S_IWUSR);
    if (*descriptor < 0)
        return LOCK_FAILED;
    const bool busy = flock(*descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
    if (!busy && still_named(*descriptor, path))
        return LOCK_TAKEN;
    close(*descriptor);
    return LOCK_BUSY;
}

LockResult lock_take(Lock *lock, const char *guarded) {
    Text path = text_of("%s.lock", guarded);
    const LockResult result = try_lock(text_string(&path), &lock->descriptor);
    const int cause = errno;
    if (result == LOCK_TAKEN)
        lock->path = text_take(&path);
    text_free(&path);
    errno = cause;
    return result;
}

void lock_release(Lock *lock) {
    if (lock->path != NULL) {
        unlink(lock->path);
        close(lock->descriptor);
        free(lock->path);
    }
    *lock = (Lock){0};
}
