#include "tui/menu/open.h"

#include "core/numbers.h"
#include "formats/load.h"
#include "kinds/kinds.h"
#include "store/own.h"
#include "tui/app/settings_dialog.h"
#include "tui/menu/new_puzzle.h"
#include "tui/screens.h"
#include "tui/widgets/dialogs.h"

void menu_reread(void *self) {
    Menu *menu = self;
    menu_forget_entries(menu);
    page_read(menu);
    menu->list.count = menu->entries.count;
    menu->list.selected = clamp(menu->list.selected, 0, menu->list.count - 1);
}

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

void menu_push_page(const Menu *from, const MenuEntry *link) {
    Menu *menu = NEW(Menu, 1);
    *menu =
        (Menu){from->app, from->type,
               .page = {link->what, link->kind, link->date, link->skipped,
                        .path = text_of("%s", text_string(&link->path))},
               .watching = from->watching || link->what == PAGE_WATCH, .booklet = from->booklet};
    menu_reread(menu);
    menu->list.selected = first_choice(menu);

    app_push(menu->app, menu->type, menu);
}

/* One that cannot be remembered is read where it lies, if that is in a file. */
void menu_push_collection(const Menu *menu, const char *path, const Text *text,
                          const Kind *assumed) {
    MenuEntry link = {.what = PAGE_COLLECTION, .kind = assumed};
    Error error;
    if (!own_collection_keep(path, text, &link.path, &error)) {
        app_say(menu->app, PAINT_WARNING, "The collection is not remembered: %s", error.cause);
        text_clear(&link.path);
        text_add(&link.path, path != NULL ? path : "");
    }
    if (link.path.length > 0)
        menu_push_page(menu, &link);
    text_free(&link.path);
}

static void deliver(void *self, Game *game) {
    const Menu *menu = self;
    if (menu->watching)
        watch_open(menu->app, &game->puzzle);
    else
        play_open(menu->app, game);
    game_free(game);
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
    menu_reread(menu);
}

static bool open_as(Menu *menu, const char *answer, const Kind *assumed, Error *error) {
    Collection collection;
    Reading reading = {.assumed = assumed};
    Game game;
    if (!collection_open(answer, &collection, error))
        return false;
    const bool read = collection_read_one(&collection, &reading, &game, error);
    const bool several = !read && load_found_several(error);
    if (read)
        deliver(menu, &game);
    if (read && reading.warnings.length > 0)
        show_text(menu->app, "How this puzzle was read", text_string(&reading.warnings));
    if (several)
        menu_push_collection(menu, collection.path_length > 0 ? answer : NULL, &collection.text,
                             NULL);
    text_free(&reading.warnings);
    collection_free(&collection);
    return read || several;
}

static void choose_kind_of_grid(void *context, int32_t kind) {
    Menu *menu = context;
    Error error;
    if (!open_as(menu, text_string(&menu->grid), KINDS[kind], &error))
        app_say(menu->app, PAINT_WARNING, "It cannot be read as %s: %s", KINDS[kind]->name,
                error.cause);
}

/* Standard input is the keyboard here, so "-" is not taken. */
static bool accept_puzzle(void *context, const char *answer, Error *error) {
    Menu *menu = context;
    if (*answer == '\0' || (answer[0] == '-' && (answer[1] == '\0' || answer[1] == '#')))
        return FAIL(error, "Type or paste something to open.");
    if (open_as(menu, answer, NULL, error))
        return true;
    if (!load_needs_type(error))
        return false;
    text_clear(&menu->grid);
    text_add(&menu->grid, answer);
    ask_for_kind(menu->app, "Which puzzle is this grid?", choose_kind_of_grid, menu);
    return true;
}

void menu_ask_to_open(Menu *menu, const char *pasted) {
    ask_text(menu->app, ASK_PASTE, "Open",
             "Type a file's path, or a kind and size as KIND:9. Or paste "
             "a link, a game ID or a whole puzzle.",
             pasted, accept_puzzle, menu);
}

void menu_follow(Menu *menu, const MenuEntry *entry) {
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
        menu_ask_to_open(menu, "");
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
        menu_push_page(menu, entry);
    }
}
