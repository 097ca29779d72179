#include "tui/widgets/paths.h"

#include "core/utf8.h"
#include "store/folders.h"

#include <glob.h>
#include <string.h>

/* In bytes, of whole characters. */
static size_t common_length(const char *a, const char *b, size_t most) {
    size_t length = 0;
    while (length < most && a[length] != '\0' && a[length] == b[length])
        length++;
    while (length > 0 && !utf8_is_valid(a, length))
        length--;
    return length;
}

void path_complete(Text *typed) {
    Text path = {0};
    path_expand(text_string(typed), &path);
    Text pattern = {0};
    for (const char *at = text_string(&path); *at != '\0'; at++)
        text_format(&pattern, "%s%c", strchr("*?[\\", *at) != NULL ? "\\" : "", *at);
    text_add_char(&pattern, '*');
    glob_t found = {0};
    if (glob(text_string(&pattern), GLOB_MARK, NULL, &found) == 0) {
        size_t length = SIZE_MAX;
        for (size_t i = 0; i < found.gl_pathc; i++)
            length = common_length(found.gl_pathv[0], found.gl_pathv[i], length);
        if (length > path.length)
            text_add_bytes(typed, found.gl_pathv[0] + path.length, length - path.length);
    }
    globfree(&found);
    text_free(&pattern);
    text_free(&path);
}
