/* Writing a file so that, whatever happens, it holds either all of the old or all of the new. */
#pragma once

#include "core/error.h"

/* New contents on their way to a file. */
typedef struct {
    const char *path;
    Text target;  /* where its symbolic links lead */
    Text scratch; /* empty if the target is written in place */
    int descriptor;
    int failure; /* the errno of the first step that failed, or 0 */
} Replacement;

/* Keeps the file's permissions and owner, and writes through a symbolic link. A device, a pipe or
 * an open descriptor (/dev/stdout) is simply written to. `path` must outlive the replacement, and
 * a failure is reported when that is committed. */
Replacement replacement_begin(const char *path);
/* False once anything has failed. */
bool replacement_write(Replacement *replacement, const char *bytes, size_t length);
/* Each of these ends the replacement. If `durable`, waits for the disk. The error names the path.
 */
bool replacement_commit(Replacement *replacement, bool durable, Error *error);
void replacement_abandon(Replacement *replacement);

/* A whole replacement in one call. Returns once the disk has the contents. */
bool file_replace(const char *path, const Text *contents, Error *error);
/* Likewise, but does not wait for the disk: safe against a crash of the program, and cheap. */
bool file_replace_quickly(const char *path, const Text *contents, Error *error);
/* Waits until the disk has what was written quickly. */
void file_flush(const char *path);

/* The open descriptor that a path such as /dev/stdout or /dev/fd/3 stands for, or -1. */
int file_descriptor_named(const char *path);
/* Also true for a link that leads nowhere. */
bool file_exists(const char *path);
/* Sets `path` to STEM.EXTENSION, or for copies from 2 on, STEM-COPY.EXTENSION. */
void file_copy_name(const char *stem, int32_t copy, const char *extension, Text *path);
/* Sets `path` to the first such name that nothing has yet. */
void file_unused_name(const char *stem, const char *extension, Text *path);
/* Is this the name of a file that an interrupted write left behind? */
bool file_is_leftover(const char *name);
