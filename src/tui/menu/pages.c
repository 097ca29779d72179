#include "tui/menu/pages.h"

#include "formats/load.h"
#include "kinds/kinds.h"
#include "store/listing.h"
#include "store/saved.h"

static void read_library(Menu *menu, const Kind *kind) {
    entry_add_kind(menu, ENTRY_LESSON, kind, "Lesson",
                   "Learn the rules by playing, in a minute or two.");
    PuzzleList library = library_of_kind(kind);
    for (int32_t i = 0; i < library.count; i++) {
        MenuEntry *entry = entry_add_puzzle(menu, ENTRY_PUZZLE, &library.at[i], kind->name);
        const Difficulty difficulty = entry->puzzle.difficulty;
        text_format(&entry->detail, "%6s",
                    difficulty != DIFFICULTY_UNKNOWN ? difficulty_name(difficulty) : "");
    }
    puzzles_free(&library);
    entry_add_kind(menu, ENTRY_NEW, kind, "A new one",
                   "Have one made, at any size and difficulty.");
}

static void add_readable(Menu *menu, EntryKind what, ListedFile *listed) {
    const Phrase facts = puzzle_phrase(&menu->app->look, &listed->puzzle);
    MenuEntry *entry = entry_add_puzzle(menu, what, &listed->puzzle,
                                        what == ENTRY_PUZZLE ? listed->name : facts.text);
    text_add(&entry->path, listed->path);
    if (what == ENTRY_GAME)
        text_format(&entry->about, "\n%d move%s in %s.", listed->moves, plural(listed->moves),
                    duration_phrase(listed->milliseconds).text);
    text_add(&entry->detail, what == ENTRY_DRAFT ? "draft" : entry->kind->name);
}

static void read_folder(Menu *menu, Folder folder, EntryKind what) {
    FileListing listing = listing_read(folder);
    for (int32_t i = 0; i < listing.count; i++) {
        ListedFile *listed = &listing.at[i];
        if (listed->readable)
            add_readable(menu, what, listed);
        else if (load_found_several(&listed->error))
            collection_page_link(menu, listed->path);
        else
            entry_add_unreadable(menu, listed->name,
                                 phrase("%s\nThe file is kept as it is.",
                                        file_error_phrase(&listed->error, listed->path).text)
                                     .text);
    }
    listing_free(&listing);
}

static int32_t count_files(Folder folder) {
    FileListing listing = listing_find(folder, "");
    const int32_t count = listing.count;
    listing_free(&listing);
    return count;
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

static void read_kinds(Menu *menu) {
    for (int32_t i = 0; i < KIND_COUNT; i++) {
        const Kind *kind = KINDS[i];
        PuzzleList library = library_of_kind(kind);
        int32_t solved = 0;
        for (int32_t puzzle = 0; puzzle < library.count; puzzle++)
            solved += records_solved(&menu->app->records, &library.at[puzzle]);
        entry_show_progress(entry_add_kind(menu, PAGE_LIBRARY, kind, capitalised(kind->name).text,
                                           phrase("%s.", kind->summary).text),
                            solved, library.count);
        puzzles_free(&library);
    }
}

static MenuEntry *add_counted(Menu *menu, EntryKind page, int32_t count, const char *label,
                              const char *about) {
    MenuEntry *entry = entry_add(menu, page, label, about);
    if (count > 0)
        text_add_integer(&entry->detail, count);
    return entry;
}

static void read_home(Menu *menu) {
    read_kinds(menu);
    show_latest_game(add_counted(
        menu, PAGE_UNFINISHED, count_files(FOLDER_GAMES) + count_files(FOLDER_DRAFTS), "Resume",
        "Games and drafts save themselves. Go on with one where you left it."));
    daily_page_link(menu, date_today(), "Daily puzzle");
    entry_add(menu, ENTRY_NEW, "New puzzle", "Have one made, of any kind, size and difficulty.");
    entry_add(
        menu, ENTRY_OPEN, "Open",
        "Open a file, or paste a puzzle: a puzz.link address, a Tatham game ID or a plain grid.");
    entry_add(
        menu, PAGE_WATCH, "Watch",
        "See a puzzle solved step by step: as a person would reason, or as the solver searches.");
    entry_add(menu, ENTRY_DESIGN, "Design",
              "Draw a puzzle of your own, while the solver tells you whether it has one solution.");
    add_counted(menu, PAGE_BOOKLET, menu->booklet->puzzles.count, "Booklet",
                "Gather puzzles, or have some made, to print with their rules and answers.");
    entry_add(menu, ENTRY_STATISTICS, "Statistics", "Your wins and best times, by kind and level.");
    add_counted(menu, PAGE_OWN, count_files(FOLDER_PUZZLES), "Your puzzles",
                "The puzzles that you have saved from the editor, and the collections that you "
                "have opened.");
    entry_add(menu, ENTRY_SETTINGS, "Settings", "Colours, characters, and how much help you get.");
}

void page_read(Menu *menu) {
    const EntryKind page = menu->page.what;
    if (page == PAGE_HOME) {
        read_home(menu);
    } else if (page == PAGE_WATCH) {
        read_kinds(menu);
    } else if (page == PAGE_LIBRARY) {
        read_library(menu, menu->page.kind);
    } else if (page == PAGE_DAILY) {
        daily_page_read(menu);
    } else if (page == PAGE_UNFINISHED) {
        read_folder(menu, FOLDER_GAMES, ENTRY_GAME);
        read_folder(menu, FOLDER_DRAFTS, ENTRY_DRAFT);
    } else if (page == PAGE_OWN) {
        read_folder(menu, FOLDER_PUZZLES, ENTRY_PUZZLE);
    } else if (page == PAGE_BOOKLET) {
        booklet_page_read(menu);
    } else {
        collection_page_read(menu);
    }
}
