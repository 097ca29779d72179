/* The words that options and commands take. Each function gives the word at an index, or NULL past
 * the last; where the words name an enum, the index is its value. */
#pragma once

#include "core/error.h"

typedef const char *(*Choice)(int32_t index);

const char *kind_choice(int32_t index);
const char *format_choice(int32_t index);
const char *goal_choice(int32_t index);
const char *method_choice(int32_t index);
const char *heuristic_choice(int32_t index);
const char *mode_choice(int32_t index);
const char *shell_choice(int32_t index);
/* Less one: there is no word for the enum's first value. */
const char *difficulty_choice(int32_t index);
const char *symmetry_choice(int32_t index);
/* The at-most-one encodings, then the cardinality encodings. */
const char *encoding_choice(int32_t index);

void text_add_choices(Text *text, Choice choice, const char *separator);
/* The word's index, ignoring case; or -1, and an error that lists the words and suggests one. */
int32_t choose(Choice choice, const char *word, Error *error);
/* The word that `typed` is most likely a slip for, or NULL if none is near. */
const char *nearest_choice(Choice choice, const char *typed);
