/* What the menu's keys do. */
#include "kinds/kinds.h"
#include "store/slot.h"
#include "tui/look/assets.h"
#include "tui/menu/open.h"
#include "tui/screens.h"
#include "tui/widgets/dialogs.h"
#include "tui/widgets/export.h"

static bool has_selection(const void *self) {
    return menu_selected(self) != NULL;
}

static void start(void *self, int32_t what) {
    menu_follow(self, &(MenuEntry){.what = (EntryKind)what, .date = date_today()});
}

static bool is_off_daily_page(const void *self) {
    return ((const Menu *)self)->page.what != PAGE_DAILY;
}

static void remove_selected(void *self) {
    Menu *menu = self;
    Error error;
    if (!saved_file_remove(text_string(&menu_selected(menu)->path), &error))
        app_say(menu->app, PAINT_BAD, "%s", error.cause);
}

typedef enum { USE_CHOOSE, USE_WATCH, USE_EDIT, USE_EXPORT, USE_DISCARD } EntryUse;

static void use(void *self, int32_t how) {
    Menu *menu = self;
    const MenuEntry *entry = menu_selected(menu);
    const bool own_file = entry->what == ENTRY_PUZZLE && entry->path.length > 0;
    if (how == USE_CHOOSE)
        menu_follow(menu, entry);
    else if (how == USE_WATCH)
        watch_open(menu->app, &entry->puzzle);
    else if (how == USE_EDIT)
        edit_open(menu->app, &entry->puzzle, own_file ? text_string(&entry->path) : NULL);
    else if (how == USE_EXPORT)
        export_open(menu->app, &entry->puzzle);
    else if (entry->what == PAGE_COLLECTION)
        ask_to_confirm(menu->app,
                       "A file that lies elsewhere stays there. A pasted collection, or one that "
                       "lies among your puzzles, is deleted.",
                       "Forget it", remove_selected, menu);
    else
        ask_to_confirm(menu->app, "What was done in it will be lost.", "Discard it",
                       remove_selected, menu);
}

static void gather(void *self, int32_t all) {
    Menu *menu = self;
    const Puzzle *selected = &menu_selected(menu)->puzzle;
    if (all || !booklet_draft_remove(menu->booklet, selected))
        for (const MenuEntry *entry = menu->entries.at;
             entry < menu->entries.at + menu->entries.count; entry++)
            if (entry == menu_selected(menu) ||
                (all && (entry->what == ENTRY_PUZZLE || entry->what == ENTRY_GAME)))
                booklet_draft_add(menu->booklet, &entry->puzzle);
    const int32_t count = menu->booklet->puzzles.count;
    app_say(menu->app, PAINT_TEXT, "The booklet has %d puzzle%s.%s", count, plural(count),
            menu->page.what == PAGE_BOOKLET ? ""
                                            : " Save it from Booklet, on the menu's first page.");
    if (menu->page.what == PAGE_BOOKLET)
        menu_reread(menu);
}

static const Action ACTIONS[] = {
    {"choose", "Enter Space", "open what is selected", .run_with = use, USE_CHOOSE,
     .applies = has_selection},
    {"watch", "W", "watch the solver work on it", .run_with = use, USE_WATCH,
     .applies = menu_on_puzzle},
    {"edit", "E", "edit it", .run_with = use, USE_EDIT, .applies = menu_on_puzzle},
    {"export", "e", "write it to a file", .run_with = use, USE_EXPORT, .applies = menu_on_puzzle},
    {"booklet", "b", "put it in the booklet, or take it out", .run_with = gather, false,
     .applies = menu_on_puzzle},
    {"booklet-all", "B", "put the whole list in the booklet", .run_with = gather, true,
     .applies = menu_on_puzzle},
    {"discard", "Delete x", "discard a saved game or draft", .run_with = use, USE_DISCARD,
     .applies = menu_can_discard},
    {"new", "n", "have a new puzzle made", .run_with = start, ENTRY_NEW},
    {"daily", "d", "the daily puzzles", .run_with = start, PAGE_DAILY,
     .applies = is_off_daily_page},
    {"open", "o", "open a file or a link; or just paste one", .run_with = start, ENTRY_OPEN},
};

const ActionTable MENU_ACTIONS = {"menu", "The menu", ACTIONS, LENGTH(ACTIONS)};

/* A first click shows the preview, and a second opens. A digit opens a day's puzzle. */
static bool intercept(void *self, const UserEvent *event) {
    Menu *menu = self;
    if (menu->page.what == PAGE_DAILY && event->kind == USER_KEY && event->key >= '1' &&
        event->key < '1' + KIND_COUNT &&
        !app_key_is_in(menu->app, &MENU_ACTIONS, event->key, true)) {
        menu->list.selected = event->key - '1';
        menu_follow(menu, menu_selected(menu));
        return true;
    }
    const int32_t clicked = list_clicked(&menu->list, event);
    if (event->kind == USER_PASTE)
        menu_ask_to_open(menu, event->paste);
    else if (clicked == menu->list.selected)
        menu_follow(menu, menu_selected(menu));
    else if (clicked >= 0)
        menu->list.selected = clicked;
    return event->kind == USER_PASTE || clicked >= 0;
}

static void move(void *self, Motion motion) {
    Menu *menu = self;
    if (motion == MOTION_RIGHT && has_selection(menu) &&
        menu_selected(menu)->what <= PAGE_COLLECTION)
        menu_follow(menu, menu_selected(menu));
    else if (motion == MOTION_LEFT && menu->page.what != PAGE_HOME)
        app_close(menu->app, menu);
    else
        list_move(&menu->list, motion);
}

static void explain(const void *self, Text *out) {
    const MenuEntry *entry = menu_selected(self);
    if (entry != NULL && entry->kind != NULL)
        add_rules(entry->kind, out);
}

static void close_menu(void *self) {
    Menu *menu = self;
    menu_forget_entries(menu);
    text_free(&menu->grid);
    text_free(&menu->page.path);
    if (menu->page.what == PAGE_HOME) {
        puzzles_free(&menu->booklet->puzzles);
        free(menu->booklet);
    }
    free(menu);
}

static const ScreenType MENU = {.actions = &MENU_ACTIONS,
                                .draw = menu_draw,
                                .intercept = intercept,
                                .move = move,
                                .resume = menu_reread,
                                .explain = explain,
                                .close = close_menu};

void menu_open(App *app, bool watching) {
    menu_push_page(&(Menu){app, &MENU, .watching = watching, .booklet = NEW(BookletDraft, 1)},
                   &(MenuEntry){.what = PAGE_HOME});
}

void menu_open_collection(App *app, const char *path, const Text *text, const Kind *assumed,
                          bool watching) {
    menu_open(app, watching);
    menu_push_collection(app_screen(app, 0)->self, path, text, assumed);
}

bool menu_next_listed(const App *app, const Puzzle *present, Puzzle *next) {
    const Screen *beneath = app_screen(app, 1);
    Menu *menu = beneath != NULL && beneath->type == &MENU ? beneath->self : NULL;
    if (menu == NULL || (menu->page.what != PAGE_COLLECTION && menu->page.what != PAGE_OWN) ||
        !menu_is_on(menu, ENTRY_PUZZLE) ||
        puzzle_fingerprint(&menu_selected(menu)->puzzle) != puzzle_fingerprint(present))
        return false;
    for (int32_t step = 1; step < menu->entries.count; step++) {
        const int32_t index = (menu->list.selected + step) % menu->entries.count;
        const MenuEntry *entry = &menu->entries.at[index];
        if (entry->what == ENTRY_PUZZLE && !records_solved(&app->records, &entry->puzzle)) {
            menu->list.selected = index;
            *next = puzzle_copy(&entry->puzzle);
            return true;
        }
    }
    return false;
}
