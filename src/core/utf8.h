/* UTF-8 without help from the locale. */
#pragma once

#include "core/text.h"

#include <stdbool.h>

enum { REPLACEMENT_CHARACTER = 0xFFFD };

/* Decodes one character of a NUL-terminated string and moves past it. A malformed byte is passed
 * as REPLACEMENT_CHARACTER. */
uint32_t utf8_next(const char **cursor);
/* Replaces a surrogate, and a number past the last character. */
uint32_t character_or_replacement(uint32_t code);
void utf8_add(Text *text, uint32_t character);
bool utf8_is_valid(const char *bytes, size_t length);
/* Appends `string` as one line of plain text: tabs and line ends become spaces; other control
 * characters, and those that reorder text, become REPLACEMENT_CHARACTER. */
void utf8_add_clean(Text *text, const char *string);
/* Copies as many whole characters as fit, cleaned likewise. */
void utf8_copy_clean(char *buffer, size_t size, const char *string);
