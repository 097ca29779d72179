/* Splits the value of a key into words, at spaces and commas. */
#pragma once

#include "core/site.h"

static inline bool at_word_end(const char *cursor) {
    return *cursor == '\0' || *cursor == ' ' || *cursor == ',' || *cursor == '\t' ||
           *cursor == '\n' || *cursor == '\r';
}

/* Moves to the start of the next word; false if there is none. */
static inline bool find_word(const char **cursor) {
    while (**cursor != '\0' && at_word_end(*cursor))
        ++*cursor;
    return **cursor != '\0';
}

static inline bool skip_char(const char **cursor, char wanted) {
    if (**cursor != wanted)
        return false;
    ++*cursor;
    return true;
}

/* As much of the word as an error should repeat. */
static inline Name quote_word(const char *word) {
    Name name = {{0}};
    for (size_t i = 0; i + 1 < sizeof name.text && !at_word_end(&word[i]); i++)
        name.text[i] = word[i];
    return name;
}
