/* A day's puzzles, with ticks and times; under today's, the past days to catch up on. */
#pragma once

#include "tui/menu/entry.h"

void daily_page_read(const App *app, Date date, MenuEntries *entries);
/* The line that leads to a day's page. */
MenuEntry *daily_page_link(const App *app, Date date, const char *label, MenuEntries *entries);
