/* What the pages of the menu list, and how they look. */
#pragma once

#include "tui/app/app.h"
#include "tui/menu/entry.h"

/* Adds the entries of its page, whichever that is. */
void page_read(Menu *menu);
void menu_draw(void *self, Canvas screen);

void daily_page_read(Menu *menu);
/* Adds the entry that leads to a day's page. */
void daily_page_link(Menu *menu, Date date, const char *label);

/* A page lists a few hundred, and ends with a link to the next. */
void collection_page_read(Menu *menu);
/* Adds the entry that leads to its first page. */
void collection_page_link(Menu *menu, const char *path);

void booklet_page_read(Menu *menu);
/* Both do nothing if the puzzle is, or is not, there already. Its position does not count. */
void booklet_draft_add(BookletDraft *draft, const Puzzle *puzzle);
bool booklet_draft_remove(BookletDraft *draft, const Puzzle *puzzle);
/* Asks how many new puzzles to add, and what they are to be like. */
void booklet_ask_for_puzzles(Menu *menu);
/* Asks for a title, whether to print the answers, and a file name. */
void booklet_ask_to_save(Menu *menu);

/* A dialog of the wins and best times, by kind and level. */
void statistics_open(App *app);
