#include "core/error.h"

#include "core/utf8.h"

#include <stdio.h>

void error_set(Error *error, int32_t line, const char *format, ...) {
    char cause[2 * ERROR_LENGTH];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    error->line = line;
    utf8_copy_clean(error->cause, sizeof error->cause, cause);
}

void error_describe(const Error *error, const char *source, Text *out) {
    utf8_add_clean(out, source);
    if (error->line > 0)
        text_format(out, ":%d", error->line);
    text_format(out, ": %s", error->cause);
}
