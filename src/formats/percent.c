#include "formats/percent.h"

#include <string.h>

void percent_decode(Slice text, Text *out) {
    while (text.length > 0) {
        Slice rest = text;
        uint64_t byte = 0;
        const bool escaped = slice_skip(&rest, "%") && slice_hex(&rest, 2, &byte) && byte != 0;
        text_add_char(out, (char)(escaped ? (char)byte : text.at[0]));
        text = escaped ? rest : slice_after(text, 1);
    }
}

void percent_encode(const char *string, Text *out) {
    for (; *string != '\0'; string++) {
        if (is_letter_or_digit(*string) || strchr("/._-", *string) != NULL)
            text_add_char(out, *string);
        else
            text_format(out, "%%%02X", (uint8_t)*string);
    }
}
