#include "tui/term/measure.h"

#include "core/utf8.h"

#include <string.h>
#include <wchar.h>

int32_t character_columns(uint32_t character) {
    return wcwidth((wchar_t)character);
}

static int32_t next_columns(const char **cursor) {
    const int32_t columns = character_columns(utf8_next(cursor));
    return columns < 0 ? 1 : columns;
}

int32_t string_columns(const char *string) {
    int32_t columns = 0;
    while (*string != '\0')
        columns += next_columns(&string);
    return columns;
}

size_t bytes_that_fit(const char *string, int32_t width) {
    const char *end = string;
    for (const char *next = string; *next != '\0' && (width -= next_columns(&next)) >= 0;)
        end = next;
    return (size_t)(end - string);
}

/* The last end of a word within `length`; failing that, of a group of digits; else `length`. */
static size_t tidy_break(const char *line, size_t length) {
    for (size_t end = length; end > 0; end--)
        if (strchr(" \n", line[end]) != NULL)
            return end;
    for (size_t end = length; end > 0; end--)
        if (line[end - 1] == ',')
            return end;
    return length;
}

size_t wrap_line(const char **cursor, int32_t width) {
    const char *line = *cursor;
    size_t length = bytes_that_fit(line, width);
    const char *newline = memchr(line, '\n', length);
    if (newline != NULL)
        length = (size_t)(newline - line);
    length = tidy_break(line, length);
    *cursor += length;
    if (length == 0 && *line != '\n' && *line != '\0')
        utf8_next(cursor); /* too wide for any line */
    *cursor += strspn(*cursor, " ");
    *cursor += **cursor == '\n';
    return length;
}

int32_t wrapped_height(const char *string, int32_t width) {
    int32_t height = 0;
    for (; *string != '\0'; height++)
        wrap_line(&string, width);
    return height;
}
