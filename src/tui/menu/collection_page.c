#include "tui/menu/collection_page.h"

#include "formats/load.h"
#include "store/folders.h"
#include "store/own.h"
#include "tui/widgets/words.h"

#include <string.h>

enum { PAGE_LENGTH = 500 };

static void add_unreadable(const App *app, const char *label, const Error *error,
                           MenuEntries *entries) {
    const bool untyped = load_needs_type(error);
    MenuEntry *entry =
        entry_add(entries, untyped ? ENTRY_UNTYPED : ENTRY_UNREADABLE, label,
                  untyped ? "This grid does not say which puzzle it is. Open it to choose." : "");
    if (untyped)
        return;
    if (error->line > 0)
        text_format(&entry->about, "Line %d: ", error->line);
    text_add(&entry->about, error->cause);
    text_add(&entry->detail, "unreadable");
    entry_set_sign(app, entry, GLYPH_CROSS, PAINT_BAD);
}

static void add_excerpt(const App *app, const Excerpt *excerpt, int32_t number, const Kind *assumed,
                        MenuEntries *entries) {
    Reading reading = {.assumed = assumed};
    Game game;
    Error error = {0};
    Text label = {0};
    text_format(&label, "%d.", number);
    if (excerpt_read(excerpt, &reading, &game, &error)) {
        const Puzzle *puzzle = &game.puzzle;
        text_format(&label, " %s", puzzle->title);
        if (puzzle->title[0] == '\0')
            add_capitalised(puzzle->kind->name, &label);
        MenuEntry *entry = entry_add_puzzle(app, entries, ENTRY_PUZZLE, &game.puzzle, "");
        text_clear(&entry->label);
        text_add(&entry->label, text_string(&label));
        text_format(&entry->detail, "%dx%d", entry->puzzle.position.width,
                    entry->puzzle.position.height);
        if (reading.warnings.length > 0)
            text_format(&entry->about, "\nNote: %.*s.", (int)reading.warnings.length - 1,
                        reading.warnings.bytes);
    } else {
        add_unreadable(app, text_string(&label), &error, entries);
    }
    game_free(&game);
    text_free(&label);
    text_free(&reading.warnings);
}

static MenuEntry *add_link(const char *path, const char *label, MenuEntries *entries) {
    MenuEntry *entry = entry_add(entries, ENTRY_PAGE, label, "");
    entry->page = PAGE_COLLECTION;
    text_add(&entry->path, path);
    return entry;
}

MenuEntries collection_page_read(const App *app, const char *path, int32_t skipped,
                                 const Kind *assumed) {
    MenuEntries entries = {0};
    Collection collection;
    Error error = {0};
    if (!collection_open(path, &collection, &error))
        add_unreadable(app, "The file", &error, &entries);
    int32_t number = 0;
    for (Excerpt excerpt; number < skipped + PAGE_LENGTH && collection_next(&collection, &excerpt);)
        if (++number > skipped)
            add_excerpt(app, &excerpt, number, assumed, &entries);
    if (collection.has_next) {
        MenuEntry *more = add_link(path, "More", &entries);
        more->skipped = number;
        more->kind = assumed;
        text_format(&more->about, "The puzzles from number %d on.", number + 1);
    }
    collection_free(&collection);
    return entries;
}

/* Only the first page is read, so that a vast collection does not hold up the list. */
void collection_page_link(const App *app, const char *path, MenuEntries *entries) {
    MenuEntries page = collection_page_read(app, path, 0, NULL);
    MenuEntry *entry = add_link(path, strrchr(path, '/') + 1, entries);
    int32_t solved = 0;
    for (int32_t i = 0; i < page.count; i++) {
        const Puzzle *puzzle = &page.at[i].puzzle;
        const bool is_solved = puzzle->kind != NULL && records_solved(&app->records, puzzle);
        solved += is_solved;
        if (puzzle->kind != NULL && !is_solved && entry->puzzle.kind == NULL)
            entry->puzzle = puzzle_copy(puzzle);
    }
    if (page.count > PAGE_LENGTH)
        text_format(&entry->detail, "over %d", PAGE_LENGTH);
    else
        text_format(&entry->detail, "%d of %d", solved, page.count);
    if (solved == page.count)
        entry_set_sign(app, entry, GLYPH_STAR, PAINT_ACCENT);
    char *target = realpath(path, NULL);
    text_add(&entry->about, "A collection: ");
    path_abbreviate(target != NULL ? target : path, &entry->about);
    free(target);
    entries_free(&page);
}

bool collection_remember(App *app, const char *path, const Text *text, MenuEntry *link) {
    Error error;
    link->page = PAGE_COLLECTION;
    if (own_collection_keep(path, text, &link->path, &error))
        return true;
    app_say(app, PAINT_WARNING, "The collection is not remembered: %s", error.cause);
    text_clear(&link->path);
    text_add(&link->path, path != NULL ? path : "");
    return path != NULL;
}
