/* Writing a file so that, whatever happens, it holds either all of the old or all of the new. */
#pragma once

#include "core/error.h"

/* Keeps the file's permissions and owner, and writes through a symbolic link. A device or a pipe is
 * simply written to. The error names the path. Returns once the disk has the contents. */
bool file_replace(const char *path, const Text *contents, Error *error);
/* Likewise, but does not wait for the disk: safe against a crash of the program, and cheap. */
bool file_replace_quickly(const char *path, const Text *contents, Error *error);
/* Waits until the disk has what was written quickly. */
void file_flush(const char *path);

/* Also true for a link that leads nowhere. */
bool file_exists(const char *path);
/* Appends STEM.EXTENSION, or for copies from 2 on, STEM-COPY.EXTENSION. */
void file_copy_name(const char *stem, int32_t copy, const char *extension, Text *path);
/* Sets `path` to the first such name that nothing has yet. */
void file_unused_name(const char *stem, const char *extension, Text *path);
/* Is this the name of a file that an interrupted write left behind? */
bool file_is_leftover(const char *name);
