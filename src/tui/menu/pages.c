#include "tui/menu/pages.h"

#include "formats/load.h"
#include "kinds/kinds.h"
#include "store/listing.h"
#include "store/saved.h"
#include "tui/library.h"
#include "tui/menu/collection_page.h"
#include "tui/menu/daily_page.h"
#include "tui/widgets/words.h"

static void read_library(const App *app, const Kind *kind, MenuEntries *entries) {
    entry_show_kind(entry_add(entries, ENTRY_LESSON, "Lesson",
                              "Learn the rules by playing, in a minute or two."),
                    kind);
    PuzzleList library = library_of_kind(kind);
    for (int32_t i = 0; i < library.count; i++) {
        MenuEntry *entry = entry_add_puzzle(app, entries, ENTRY_PUZZLE, &library.at[i], kind->name);
        const Difficulty difficulty = entry->puzzle.difficulty;
        text_format(&entry->detail, "%6s",
                    difficulty != DIFFICULTY_UNKNOWN ? difficulty_name(difficulty) : "");
    }
    puzzles_free(&library);
    entry_show_kind(
        entry_add(entries, ENTRY_NEW, "A new one", "Have one made, at any size and difficulty."),
        kind);
}

static void add_listed(const App *app, MenuEntries *entries, EntryKind what, ListedFile *listed) {
    if (!listed->readable && load_found_several(&listed->error)) {
        collection_page_link(app, listed->path, entries);
        return;
    }
    if (!listed->readable) {
        MenuEntry *entry = entry_add(entries, ENTRY_UNREADABLE, listed->name, "");
        Text shown = {0};
        path_abbreviate(listed->path, &shown);
        error_describe(&listed->error, text_string(&shown), &entry->about);
        text_add(&entry->about, "\nThe file is kept as it is.");
        text_add(&entry->detail, "unreadable");
        entry_set_sign(app, entry, GLYPH_CROSS, PAINT_BAD);
        text_free(&shown);
        return;
    }
    Text untitled = {0};
    add_puzzle_facts(&app->look, &listed->puzzle, &untitled);
    MenuEntry *entry =
        entry_add_puzzle(app, entries, what, &listed->puzzle,
                         what == ENTRY_PUZZLE ? listed->name : text_string(&untitled));
    text_free(&untitled);
    text_add(&entry->path, listed->path);
    if (what == ENTRY_GAME)
        text_format(&entry->about, "\n%d move%s in %s.", listed->moves, plural(listed->moves),
                    duration_name(listed->milliseconds).text);
    text_add(&entry->detail, what == ENTRY_DRAFT ? "draft" : entry->kind->name);
}

static void read_folder(const App *app, Folder folder, EntryKind what, MenuEntries *entries) {
    FileListing listing = listing_read(folder);
    for (int32_t i = 0; i < listing.count; i++)
        add_listed(app, entries, what, &listing.at[i]);
    listing_free(&listing);
}

static int32_t count_files(Folder folder) {
    FileListing listing = listing_find(folder, "");
    const int32_t count = listing.count;
    listing_free(&listing);
    return count;
}

static void add_kind(const App *app, const Kind *kind, MenuEntries *entries) {
    MenuEntry *entry = entry_add(entries, ENTRY_PAGE, "", "");
    entry->page = PAGE_LIBRARY;
    add_capitalised(kind->name, &entry->label);
    text_format(&entry->about, "%s.", kind->summary);
    entry_show_kind(entry, kind);
    PuzzleList library = library_of_kind(kind);
    const int32_t all = library.count;
    int32_t solved = 0;
    for (int32_t i = 0; i < all; i++)
        solved += records_solved(&app->records, &library.at[i]);
    puzzles_free(&library);
    text_format(&entry->detail, "%d of %d", solved, all);
    if (solved == all)
        entry_set_sign(app, entry, GLYPH_STAR, PAINT_ACCENT);
}

static void add_folder(MenuEntries *entries, PageKind page, int32_t files, const char *label,
                       const char *about) {
    MenuEntry *entry = entry_add(entries, ENTRY_PAGE, label, about);
    entry->page = page;
    if (files > 0)
        text_format(&entry->detail, "%d", files);
}

static void show_latest_game(MenuEntry *entry) {
    FileListing games = listing_find(FOLDER_GAMES, "");
    Saved saved = {0};
    Error error;
    if (games.count > 0 && saved_read(FOLDER_GAMES, games.at[0].path, &saved, &error))
        entry->puzzle = puzzle_copy(&saved.game.puzzle);
    saved_free(&saved);
    listing_free(&games);
}

static void read_kinds(const App *app, MenuEntries *entries) {
    for (int32_t i = 0; i < KIND_COUNT; i++)
        add_kind(app, KINDS[i], entries);
}

static void read_home(const App *app, const BookletDraft *booklet, MenuEntries *entries) {
    read_kinds(app, entries);
    add_folder(entries, PAGE_UNFINISHED, count_files(FOLDER_GAMES) + count_files(FOLDER_DRAFTS),
               "Resume", "Games and drafts save themselves. Go on with one where you left it.");
    show_latest_game(&entries->at[entries->count - 1]);
    daily_page_link(app, date_today(), "Daily puzzle", entries);
    entry_add(entries, ENTRY_NEW, "New puzzle", "Have one made, of any kind, size and difficulty.");
    entry_add(
        entries, ENTRY_OPEN, "Open",
        "Open a file, or paste a puzzle: a puzz.link address, a Tatham game ID or a plain grid.");
    add_folder(
        entries, PAGE_WATCH, 0, "Watch",
        "See a puzzle solved step by step: as a person would reason, or as the solver searches.");
    entry_add(entries, ENTRY_DESIGN, "Design",
              "Draw a puzzle of your own, while the solver tells you whether it has one solution.");
    add_folder(entries, PAGE_BOOKLET, booklet->puzzles.count, "Booklet",
               "Gather puzzles, or have some made, to print with their rules and answers.");
    entry_add(entries, ENTRY_STATISTICS, "Statistics",
              "Your wins and best times, by kind and level.");
    add_folder(entries, PAGE_OWN, count_files(FOLDER_PUZZLES), "Your puzzles",
               "The puzzles that you have saved from the editor, and the collections that you have "
               "opened.");
    entry_add(entries, ENTRY_SETTINGS, "Settings",
              "Colours, characters, and how much help you get.");
}

MenuEntries page_read(const App *app, PageKind page, const Kind *kind, Date date,
                      const BookletDraft *booklet) {
    MenuEntries entries = {0};
    switch (page) {
    case PAGE_HOME:
        read_home(app, booklet, &entries);
        break;
    case PAGE_WATCH:
        read_kinds(app, &entries);
        break;
    case PAGE_LIBRARY:
        read_library(app, kind, &entries);
        break;
    case PAGE_DAILY:
        daily_page_read(app, date, &entries);
        break;
    case PAGE_UNFINISHED:
        read_folder(app, FOLDER_GAMES, ENTRY_GAME, &entries);
        read_folder(app, FOLDER_DRAFTS, ENTRY_DRAFT, &entries);
        break;
    case PAGE_BOOKLET:
        booklet_page_read(booklet, &entries);
        break;
    case PAGE_COLLECTION: /* see collection_page_read() */
        break;
    case PAGE_OWN:
        read_folder(app, FOLDER_PUZZLES, ENTRY_PUZZLE, &entries);
        break;
    }
    return entries;
}
