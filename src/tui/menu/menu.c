/* What the menu's keys do. */
#include "core/numbers.h"
#include "formats/load.h"
#include "kinds/kinds.h"
#include "store/own.h"
#include "store/slot.h"
#include "tui/app/settings_dialog.h"
#include "tui/look/assets.h"
#include "tui/menu/new_puzzle.h"
#include "tui/menu/pages.h"
#include "tui/menu/statistics.h"
#include "tui/screens.h"
#include "tui/widgets/dialogs.h"
#include "tui/widgets/export.h"

static void open_page(const Menu *from, const MenuEntry *link);

static void deliver(void *self, Game *game) {
    const Menu *menu = self;
    if (menu->watching)
        watch_open(menu->app, &game->puzzle);
    else
        play_open(menu->app, game);
    game_free(game);
}

static void reread(void *self) {
    Menu *menu = self;
    menu_forget_entries(menu);
    page_read(menu);
    menu->list.count = menu->entries.count;
    menu->list.selected = clamp(menu->list.selected, 0, menu->list.count - 1);
}

/* A file is read again, since it may hold moves as well as a position. */
static void open_puzzle(Menu *menu, const MenuEntry *entry) {
    Game game;
    Error error;
    if (entry->path.length == 0 || !load_game(text_string(&entry->path), NULL, &game, &error))
        game = game_new(puzzle_copy(&entry->puzzle));
    deliver(menu, &game);
}

static void assume_kind(void *self, int32_t kind) {
    Menu *menu = self;
    menu->page.kind = KINDS[kind];
    reread(menu);
}

/* One that cannot be remembered is read where it lies, if that is in a file. */
static void open_collection(void *self, const char *path, const Text *text, const Kind *assumed) {
    const Menu *menu = self;
    MenuEntry link = {.what = PAGE_COLLECTION, .kind = assumed};
    Error error;
    if (!own_collection_keep(path, text, &link.path, &error)) {
        app_say(menu->app, PAINT_WARNING, "The collection is not remembered: %s", error.cause);
        text_clear(&link.path);
        text_add(&link.path, path != NULL ? path : "");
    }
    if (link.path.length > 0)
        open_page(menu, &link);
    text_free(&link.path);
}

static void follow(Menu *menu, const MenuEntry *entry) {
    App *app = menu->app;
    switch (entry->what) {

    case ENTRY_PUZZLE:
        open_puzzle(menu, entry);
        break;
    case ENTRY_LESSON:
        play_lesson(app, entry->kind);
        break;
    case ENTRY_GAME:
        play_resume(app, text_string(&entry->path));
        break;
    case ENTRY_DRAFT:
        edit_resume(app, text_string(&entry->path));
        break;
    case ENTRY_UNREADABLE:
        app_say(app, PAINT_WARNING, "This file cannot be opened.");
        break;
    case ENTRY_UNTYPED:
        ask_for_kind(app, "Which puzzle are these grids?", assume_kind, menu);
        break;
    case ENTRY_DAILY:
        generate_daily(app, entry->kind, entry->date, (GameReceiver){deliver, menu});
        break;
    case ENTRY_NEW:
        new_puzzle_open(app, menu->page.kind, 1, (GameReceiver){deliver, menu});
        break;
    case ENTRY_OPEN:
        request_open(&menu->opening, "");
        break;
    case ENTRY_DESIGN:
        edit_open(app, NULL, NULL);
        break;
    case ENTRY_BOOKLET_MORE:
        booklet_ask_for_puzzles(menu);
        break;
    case ENTRY_BOOKLET_SAVE:
        booklet_ask_to_save(menu);
        break;
    case ENTRY_STATISTICS:
        statistics_open(app);
        break;
    case ENTRY_SETTINGS:
        settings_open(app);
        break;
    default:
        open_page(menu, entry);
    }
}

static bool has_selection(const void *self) {
    return menu_selected(self) != NULL;
}

static void start(void *self, int32_t what) {
    follow(self, &(MenuEntry){.what = (EntryKind)what, .date = date_today()});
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
        follow(menu, entry);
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
        reread(menu);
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
        follow(menu, menu_selected(menu));
        return true;
    }
    const int32_t clicked = list_clicked(&menu->list, event);
    if (event->kind == USER_PASTE)
        request_open(&menu->opening, event->paste);
    else if (clicked == menu->list.selected)
        follow(menu, menu_selected(menu));
    else if (clicked >= 0)
        menu->list.selected = clicked;
    return event->kind == USER_PASTE || clicked >= 0;
}

static void move(void *self, Motion motion) {
    Menu *menu = self;
    if (motion == MOTION_RIGHT && has_selection(menu) &&
        menu_selected(menu)->what <= PAGE_COLLECTION)
        follow(menu, menu_selected(menu));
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
    text_free(&menu->opening.grid);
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
                                .resume = reread,
                                .explain = explain,
                                .close = close_menu};

/* Someone who has met the kind before starts at its first unsolved puzzle, not at the lesson. */
static int32_t first_choice(const Menu *menu) {
    const Records *records = &menu->app->records;
    if (menu->page.what != PAGE_COLLECTION &&
        (menu->page.what != PAGE_LIBRARY ||
         (!records_lesson_offered(records, menu->page.kind) && !menu->watching)))
        return 0;
    for (int32_t i = 0; i < menu->entries.count; i++) {
        const MenuEntry *entry = &menu->entries.at[i];
        if (entry->what == ENTRY_PUZZLE && !records_solved(records, &entry->puzzle))
            return i;
    }
    return menu->page.what == PAGE_COLLECTION ? 0 : menu->entries.count - 1;
}

static void open_page(const Menu *from, const MenuEntry *link) {
    Menu *menu = NEW(Menu, 1);
    *menu = (Menu){.app = from->app,
                   .page = {link->what, link->kind, link->date, link->skipped,
                            .path = text_of("%s", text_string(&link->path))},
                   .watching = from->watching || link->what == PAGE_WATCH,
                   .booklet = from->booklet,
                   .opening = {.app = from->app,
                               .receiver = {deliver, menu},
                               .open_collection = open_collection}};
    reread(menu);
    menu->list.selected = first_choice(menu);
    menu->list.gap = link->what == PAGE_HOME || link->what == PAGE_DAILY ? KIND_COUNT : 0;
    app_push(menu->app, &MENU, menu);
}

void menu_open(App *app, bool watching) {
    open_page(&(Menu){.app = app, .watching = watching, .booklet = NEW(BookletDraft, 1)},
              &(MenuEntry){.what = PAGE_HOME});
}

void menu_open_collection(App *app, const char *path, const Text *text, const Kind *assumed,
                          bool watching) {
    menu_open(app, watching);
    open_collection(app_screen(app, 0)->self, path, text, assumed);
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
