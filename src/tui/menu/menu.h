/* One page of the menu: a list, and a preview of what is selected. */
#pragma once

#include "tui/menu/pages.h"
#include "tui/menu/sources.h"
#include "tui/widgets/list.h"

typedef struct {
    App *app;
    PageKind page;
    const Kind *kind;
    Entries entries;
    ListView list;
    Order order;
    const Entry *previewed;
    Scene preview;
} Menu;

/* NULL on an empty page. */
static inline const Entry *menu_selected(const Menu *menu) {
    return menu->entries.count > 0 ? &menu->entries.at[menu->list.selected] : NULL;
}

/* Is the selected entry a puzzle of its own, not just a picture of its kind? */
bool menu_on_puzzle(const void *self);
/* Is it a saved game or draft? */
bool menu_on_unfinished(const void *self);

void menu_draw(void *self, Canvas screen);
