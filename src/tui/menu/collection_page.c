/* The page of a file of many puzzles. */
#include "formats/load.h"
#include "tui/menu/pages.h"

#include <string.h>

enum { PAGE_LENGTH = 500 };

static void add_failure(Menu *menu, const char *label, const Error *error) {
    if (load_needs_type(error))
        entry_add(menu, ENTRY_UNTYPED, label,
                  "This grid does not say which puzzle it is. Open it to choose.");
    else
        entry_add_unreadable(menu, label,
                             error->line > 0 ? phrase("Line %d: %s", error->line, error->cause).text
                                             : error->cause);
}

static void add_excerpt(Menu *menu, const Excerpt *excerpt, int32_t number) {
    Reading reading = {.assumed = menu->page.kind};
    Game game;
    Error error = {0};
    if (excerpt_read(excerpt, &reading, &game, &error)) {
        MenuEntry *entry = entry_add_puzzle(menu, ENTRY_PUZZLE, &game.puzzle,
                                            capitalised(game.puzzle.kind->name).text);
        Text label = text_of("%d. %s", number, text_string(&entry->label));
        SWAP(entry->label, label);
        text_free(&label);
        text_format(&entry->detail, " %d%s%d", entry->puzzle.position.width,
                    look_glyph(&menu->app->look, GLYPH_TIMES), entry->puzzle.position.height);
        if (reading.warnings.length > 0)
            text_format(&entry->about, "\nNote: %.*s.", (int)reading.warnings.length - 1,
                        reading.warnings.bytes);
    } else {
        add_failure(menu, phrase("%d.", number).text, &error);
    }
    game_free(&game);
    text_free(&reading.warnings);
}

void collection_page_read(Menu *menu) {
    const MenuEntry *page = &menu->page;
    Collection collection;
    Error error = {0};
    if (!collection_open(page->path.bytes, &collection, &error))
        add_failure(menu, "The file", &error);
    int32_t number = 0;
    for (Excerpt excerpt;
         number < page->skipped + PAGE_LENGTH && collection_next(&collection, &excerpt);)
        if (++number > page->skipped)
            add_excerpt(menu, &excerpt, number);
    if (collection.has_next) {
        MenuEntry *more = entry_add(menu, PAGE_COLLECTION, "More",
                                    phrase("The puzzles from number %d on.", number + 1).text);
        text_add(&more->path, page->path.bytes);
        more->skipped = number;
        more->kind = page->kind;
    }
    collection_free(&collection);
}

/* Only the first page is read, so that a vast collection does not hold up the list. */
void collection_page_link(Menu *menu, const char *path) {
    char *target = realpath(path, NULL);
    MenuEntry *entry = entry_add(
        menu, PAGE_COLLECTION, strrchr(path, '/') + 1,
        phrase("A collection: %s", path_phrase(target != NULL ? target : path).text).text);
    free(target);
    text_add(&entry->path, path);
    Menu first = {.app = menu->app, .page = *entry};
    collection_page_read(&first);
    int32_t solved = 0;
    for (int32_t i = 0; i < first.entries.count; i++) {
        const Puzzle *puzzle = &first.entries.at[i].puzzle;
        if (puzzle->kind != NULL && records_solved(&menu->app->records, puzzle))
            solved++;
        else if (puzzle->kind != NULL && entry->puzzle.kind == NULL)
            entry->puzzle = puzzle_copy(puzzle);
    }
    if (first.entries.count > PAGE_LENGTH)
        text_format(&entry->detail, "over %d", PAGE_LENGTH);
    else
        entry_show_progress(entry, solved, first.entries.count);
    menu_forget_entries(&first);
}
