/* Keeps two running copies from writing the same file. The system releases a lock when its process
 * ends, however it ends. */
#pragma once

#include <stdbool.h>

/* A zeroed Lock is not held. */
typedef struct {
    char *path; /* of a file beside the one it guards, which every write replaces */
    int descriptor;
} Lock;

typedef enum { LOCK_TAKEN, LOCK_BUSY, LOCK_FAILED /* see errno */ } LockResult;

/* Never waits. */
LockResult lock_take(Lock *lock, const char *guarded);
void lock_release(Lock *lock);
