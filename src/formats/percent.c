#include "formats/percent.h"

#include <string.h>

/* -1 if it is not a hexadecimal digit. */
static int32_t hex_value(char digit) {
    if (is_digit(digit))
        return digit - '0';
    const char letter = lower_case(digit);
    return letter >= 'a' && letter <= 'f' ? letter - 'a' + 10 : -1;
}

void percent_decode(Slice text, Text *out) {
    for (int32_t i = 0; i < text.length; i++) {
        const bool marked = text.at[i] == '%' && i + 2 < text.length;
        const int32_t high = marked ? hex_value(text.at[i + 1]) : -1;
        const int32_t low = marked ? hex_value(text.at[i + 2]) : -1;
        if (high < 0 || low < 0 || high + low == 0) {
            text_add_char(out, text.at[i]);
        } else {
            text_add_char(out, (char)(high << 4 | low));
            i += 2;
        }
    }
}

void percent_encode(const char *string, Text *out) {
    for (; *string != '\0'; string++) {
        if (is_letter(*string) || is_digit(*string) || strchr("/._-", *string) != NULL)
            text_add_char(out, *string);
        else
            text_format(out, "%%%02X", (uint8_t)*string);
    }
}
