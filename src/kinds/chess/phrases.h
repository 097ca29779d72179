/* Parts of the sentences of hints. */
#pragma once

#include "solve/hint/pattern.h"

/* "two". */
Name in_words(int32_t number);
/* "two queens". */
Name counted(int32_t count, const char *noun);
/* "a1, b2 and c3", as text_add_sites(). */
Name cell_names(const View *view, const SiteList *cells);
/* The same for the cells that an insight settles. */
Name settled_names(const View *view, const Insight *insight);
/* Appends "a1, b2 or c3", however many they are. */
void say_either(const View *view, Span cells, Text *out);
