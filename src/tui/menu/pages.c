#include "tui/menu/pages.h"

#include "core/utf8.h"
#include "formats/library.h"
#include "kinds/kinds.h"
#include "store/listing.h"
#include "store/saved.h"
#include "tui/play/tutorial.h"
#include "tui/widgets/words.h"

#include <string.h>

static MenuEntry *add_entry(MenuEntries *entries, EntryKind what, const char *label,
                            const char *about) {
    LIST_PUSH(entries, (MenuEntry){.what = what, .sign = " "});
    MenuEntry *entry = &entries->at[entries->count - 1];
    utf8_add_clean(&entry->label, label);
    text_add(&entry->about, about);
    return entry;
}

void entries_free(MenuEntries *entries) {
    for (int32_t i = 0; i < entries->count; i++) {
        MenuEntry *entry = &entries->at[i];
        text_free(&entry->label);
        text_free(&entry->detail);
        text_free(&entry->about);
        text_free(&entry->path);
        puzzle_free(&entry->puzzle);
    }
    LIST_FREE(entries);
}

static void set_sign(const App *app, MenuEntry *entry, Glyph glyph, Paint paint) {
    entry->sign = look_glyph(&app->look, glyph);
    entry->sign_paint = paint;
}

static bool is_solved(const Record *record) {
    return record != NULL && record->merit == MERIT_SOLVED;
}

static void add_record(const App *app, MenuEntry *entry) {
    const Record *record = records_find(&app->records, &entry->puzzle);
    if (is_solved(record)) {
        const Name time = duration_name(record->milliseconds);
        set_sign(app, entry, GLYPH_TICK, PAINT_GOOD);
        text_format(&entry->detail, "%s ", time.text);
        text_format(&entry->about, "\nSolved; your best time is %s.", time.text);
    } else if (record != NULL && record->merit == MERIT_COMPLETED) {
        set_sign(app, entry, GLYPH_BULLET, PAINT_WARNING);
        text_add(&entry->about, "\nYour best so far: ");
        add_pieces(&entry->puzzle, record->value, &entry->about);
    }
}

/* Otherwise the board says it all, and needs the room. */
static bool goal_matters(const Puzzle *puzzle) {
    return puzzle->goal.kind != GOAL_ANY || puzzle->kind->adjust_supply != NULL;
}

/* Takes over the puzzle. `name` stands in for a missing title. */
static MenuEntry *add_puzzle(const App *app, MenuEntries *entries, EntryKind what, Puzzle *puzzle,
                             const char *name) {
    MenuEntry *entry =
        add_entry(entries, what, puzzle->title[0] != '\0' ? puzzle->title : name, "");
    entry->kind = puzzle->kind;
    add_puzzle_facts(&app->look, puzzle, &entry->about);
    if (puzzle->author[0] != '\0')
        text_format(&entry->about, ", by %s", puzzle->author);
    if (what == ENTRY_PUZZLE && goal_matters(puzzle)) {
        text_add_char(&entry->about, '\n');
        puzzle->kind->describe_goal(puzzle, &entry->about);
    }
    entry->puzzle = *puzzle;
    *puzzle = (Puzzle){0};
    return entry;
}

static void show_lesson_board(MenuEntry *entry, const Kind *kind) {
    Tutorial lesson;
    Error error;
    entry->kind = kind;
    if (tutorial_open(kind, &lesson, &entry->puzzle, &error))
        tutorial_free(&lesson);
}

static bool open_if_of_kind(int32_t index, const Kind *kind, Puzzle *puzzle) {
    Text name = {0};
    library_name(index, &name);
    const size_t length = strlen(kind->name);
    const bool matches =
        strncmp(text_string(&name), kind->name, length) == 0 && name.bytes[length] == '/';
    text_free(&name);
    Error error;
    return matches && library_open(index, puzzle, &error);
}

static void read_library(const App *app, const Kind *kind, MenuEntries *entries) {
    show_lesson_board(add_entry(entries, ENTRY_LESSON, "Lesson",
                                "Learn the rules by playing, in a minute or two."),
                      kind);
    for (int32_t index = 0; index < library_size(); index++) {
        Puzzle puzzle;
        if (!open_if_of_kind(index, kind, &puzzle))
            continue;
        MenuEntry *entry = add_puzzle(app, entries, ENTRY_PUZZLE, &puzzle, kind->name);
        const Difficulty difficulty = entry->puzzle.difficulty;
        add_record(app, entry);
        text_format(&entry->detail, "%6s",
                    difficulty != DIFFICULTY_UNKNOWN ? difficulty_name(difficulty) : "");
    }
    show_lesson_board(
        add_entry(entries, ENTRY_NEW, "A new one", "Have one made, at any size and difficulty."),
        kind);
}

static void add_listed(const App *app, MenuEntries *entries, EntryKind what, ListedFile *listed) {
    if (!listed->readable) {
        MenuEntry *entry = add_entry(entries, ENTRY_UNREADABLE, listed->name, "");
        Text shown = {0};
        path_abbreviate(listed->path, &shown);
        error_describe(&listed->error, text_string(&shown), &entry->about);
        text_add(&entry->about, "\nThe file is kept as it is.");
        text_add(&entry->detail, "unreadable");
        set_sign(app, entry, GLYPH_CROSS, PAINT_BAD);
        text_free(&shown);
        return;
    }
    Text untitled = {0};
    add_puzzle_facts(&app->look, &listed->puzzle, &untitled);
    MenuEntry *entry = add_puzzle(app, entries, what, &listed->puzzle,
                                  what == ENTRY_PUZZLE ? listed->name : text_string(&untitled));
    text_free(&untitled);
    text_add(&entry->path, listed->path);
    if (what == ENTRY_PUZZLE)
        add_record(app, entry);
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
    MenuEntry *entry = add_entry(entries, ENTRY_PAGE, "", "");
    entry->page = PAGE_LIBRARY;
    add_capitalised(kind->name, &entry->label);
    text_format(&entry->about, "%s.", kind->summary);
    show_lesson_board(entry, kind);
    int32_t all = 0;
    int32_t solved = 0;
    for (int32_t index = 0; index < library_size(); index++) {
        Puzzle puzzle;
        if (open_if_of_kind(index, kind, &puzzle)) {
            all++;
            solved += is_solved(records_find(&app->records, &puzzle));
            puzzle_free(&puzzle);
        }
    }
    text_format(&entry->detail, "%d of %d", solved, all);
    if (solved == all)
        set_sign(app, entry, GLYPH_STAR, PAINT_ACCENT);
}

static void add_folder(MenuEntries *entries, PageKind page, int32_t files, const char *label,
                       const char *about) {
    MenuEntry *entry = add_entry(entries, ENTRY_PAGE, label, about);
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

static void read_home(const App *app, MenuEntries *entries) {
    read_kinds(app, entries);
    add_folder(entries, PAGE_UNFINISHED, count_files(FOLDER_GAMES) + count_files(FOLDER_DRAFTS),
               "Resume", "Games and drafts save themselves. Go on with one where you left it.");
    show_latest_game(&entries->at[entries->count - 1]);
    add_entry(entries, ENTRY_DAILY, "Daily puzzle",
              "One of each kind for today, the same for everyone.");
    add_entry(entries, ENTRY_NEW, "New puzzle", "Have one made, of any kind, size and difficulty.");
    add_entry(
        entries, ENTRY_OPEN, "Open",
        "Open a file, or paste a puzzle: a puzz.link address, a Tatham game ID or a plain grid.");
    add_folder(
        entries, PAGE_WATCH, 0, "Watch",
        "See a puzzle solved step by step: as a person would reason, or as the solver searches.");
    add_entry(entries, ENTRY_DESIGN, "Design",
              "Draw a puzzle of your own, while the solver tells you whether it has one solution.");
    add_folder(entries, PAGE_OWN, count_files(FOLDER_PUZZLES), "Your puzzles",
               "The puzzles that you have saved from the editor.");
    add_entry(entries, ENTRY_SETTINGS, "Settings",
              "Colours, characters, and how much help you get.");
}

MenuEntries page_read(const App *app, PageKind page, const Kind *kind) {
    MenuEntries entries = {0};
    switch (page) {
    case PAGE_HOME:
        read_home(app, &entries);
        break;
    case PAGE_WATCH:
        read_kinds(app, &entries);
        break;
    case PAGE_LIBRARY:
        read_library(app, kind, &entries);
        break;
    case PAGE_UNFINISHED:
        read_folder(app, FOLDER_GAMES, ENTRY_GAME, &entries);
        read_folder(app, FOLDER_DRAFTS, ENTRY_DRAFT, &entries);
        break;
    case PAGE_OWN:
        read_folder(app, FOLDER_PUZZLES, ENTRY_PUZZLE, &entries);
        break;
    }
    return entries;
}
