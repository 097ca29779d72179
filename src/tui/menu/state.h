/* One page of the menu: a list, and a preview of what is selected. */
#pragma once

#include "tui/menu/open.h"
#include "tui/menu/pages.h"
#include "tui/widgets/list.h"

typedef struct {
    App *app;
    PageKind page;
    const Kind *kind;
    Date date;
    Text path;       /* of a collection */
    int32_t skipped; /* its puzzles before this page */
    bool watching;   /* a puzzle is to be watched, not played */
    MenuEntries entries;
    ListView list;
    OpenRequest opening;
    BookletDraft *booklet; /* the first page owns it */
    const MenuEntry *previewed;
    Scene preview;
} Menu;

/* NULL on an empty page. */
static inline const MenuEntry *menu_selected(const Menu *menu) {
    return menu->entries.count > 0 ? &menu->entries.at[menu->list.selected] : NULL;
}

static inline bool menu_is_on(const Menu *menu, EntryKind what) {
    return menu_selected(menu) != NULL && menu_selected(menu)->what == what;
}

/* Is the selected entry a puzzle of its own, not just a picture of its kind? */
static inline bool menu_on_puzzle(const void *menu) {
    return menu_is_on(menu, ENTRY_PUZZLE) || menu_is_on(menu, ENTRY_GAME);
}

static inline bool menu_on_unfinished(const void *menu) {
    return menu_is_on(menu, ENTRY_GAME) || menu_is_on(menu, ENTRY_DRAFT);
}

static inline bool menu_on_collection(const Menu *menu) {
    return menu->page == PAGE_OWN && menu_is_on(menu, ENTRY_PAGE);
}

static inline bool menu_can_discard(const void *menu) {
    return menu_on_unfinished(menu) || menu_on_collection(menu);
}
