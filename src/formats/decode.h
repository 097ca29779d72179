/* From the bytes of a file, as any editor may have saved them, to plain UTF-8. */
#pragma once

#include "core/error.h"

enum { LARGEST_INPUT = 64 << 20 };

/* Appends the bytes as valid UTF-8 with no byte-order mark, no NUL, and '\n' for every line end.
 * Takes UTF-8, UTF-16 and UTF-32, and reads what is none of these as Windows-1252. */
bool decode_bytes(const char *bytes, size_t length, Text *out, Error *error);
/* Likewise for a file, or for standard input if `path` is NULL. */
bool decode_file(const char *path, Text *out, Error *error);
