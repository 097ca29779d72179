#include "core/numbers.h"

bool scan_number(const char **cursor, int64_t *number) {
    const char *start = *cursor;
    *number = 0;
    for (; **cursor >= '0' && **cursor <= '9'; ++*cursor) {
        const int32_t digit = **cursor - '0';
        *number = *number > (INT64_MAX - digit) / 10 ? INT64_MAX : *number * 10 + digit;
    }
    return *cursor != start;
}

bool parse_number(const char *string, int64_t *number) {
    return scan_number(&string, number) && *string == '\0';
}
