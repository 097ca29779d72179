/* The page of a file of many puzzles. */
#pragma once

#include "tui/menu/entry.h"

/* A page lists a few hundred, from the one after `skipped`, and ends with a link to the next.
 * `assumed` is the kind of its bare grids, or NULL. */
MenuEntries collection_page_read(const App *app, const char *path, int32_t skipped,
                                 const Kind *assumed);
/* Adds a link to its first page. */
void collection_page_link(const App *app, const char *path, MenuEntries *entries);
/* Remembers a collection, as own_collection_keep() does, and fills in a link to its page. False if
 * there is no file to read it from. */
bool collection_remember(App *app, const char *path, const Text *text, MenuEntry *link);
