/* How much room text takes, with wide and combining characters. */
#pragma once

#include <stddef.h>
#include <stdint.h>

/* 0, 1 or 2; or -1 for a character that cannot be shown, and is drawn as a question mark. */
int32_t character_columns(uint32_t character);
int32_t string_columns(const char *string);
/* How many bytes from the start fit in `width` columns. */
size_t bytes_that_fit(const char *string, int32_t width);

/* Takes the next line of a wrapped text: moves past it, and returns its length in bytes. */
size_t wrap_line(const char **cursor, int32_t width);
int32_t wrapped_height(const char *string, int32_t width);
