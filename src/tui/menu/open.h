/* Opens what an entry of the menu stands for: a page, a puzzle or a dialog. */
#pragma once

#include "tui/menu/pages.h"

/* Reads its entries anew. */
void menu_reread(void *self);
/* The new page is like `from`, of which only the fields before `page` are read. */
void menu_push_page(const Menu *from, const MenuEntry *link);
/* Remembers the collection, and opens its page. `path` is NULL if the text is from no file. */
void menu_push_collection(const Menu *menu, const char *path, const Text *text,
                          const Kind *assumed);
/* Asks for a file, a link or a puzzle. */
void menu_ask_to_open(Menu *menu, const char *pasted);
void menu_follow(Menu *menu, const MenuEntry *entry);
