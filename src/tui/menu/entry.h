/* A page of the menu, and the entries on it. */
#pragma once

#include "tui/app/app.h"
#include "tui/library.h"
#include "tui/widgets/list.h"

typedef enum {
    /* These lead to a page. */
    PAGE_HOME,
    PAGE_WATCH,
    PAGE_LIBRARY,
    PAGE_DAILY,
    PAGE_UNFINISHED,
    PAGE_OWN,
    PAGE_BOOKLET,
    PAGE_COLLECTION,

    ENTRY_PUZZLE,
    ENTRY_LESSON,
    ENTRY_GAME,
    ENTRY_DRAFT,
    ENTRY_UNREADABLE,
    ENTRY_UNTYPED, /* a bare grid of a collection */
    ENTRY_DAILY,
    ENTRY_NEW,
    ENTRY_OPEN,
    ENTRY_DESIGN,
    ENTRY_BOOKLET_MORE,
    ENTRY_BOOKLET_SAVE,
    ENTRY_STATISTICS,
    ENTRY_SETTINGS,
} EntryKind;

typedef struct {
    EntryKind what;
    const Kind *kind; /* that it is about, or that a collection's bare grids have; or NULL */
    Date date;        /* of a daily puzzle, or of a page of them */
    int32_t skipped;  /* the puzzles of a collection before its page */
    Text path;        /* of its file, if it has one */
    Text label;
    Text detail;
    Text about; /* beneath the preview */
    Glyph sign;
    Paint sign_paint; /* PAINT_TEXT if it has no sign */
    Puzzle puzzle;    /* for the preview; may be zeroed */
} MenuEntry;

/* The puzzles that the player gathers from the lists, or has made, to print. */
typedef struct {
    PuzzleList puzzles;
    Phrase title;
} BookletDraft;

typedef struct {
    App *app;
    const ScreenType *type; /* of every page */
    BookletDraft *booklet;  /* the first page owns it */
    bool watching;          /* a puzzle is to be watched, not played */
    MenuEntry page;         /* the first five fields of the entry that led here */
    LIST(MenuEntry) entries;
    ListView list;
    Text grid; /* that was pasted, while its kind is asked for */
    const MenuEntry *previewed;
    Scene preview;
} Menu;

/* What these return is valid until the next entry is added. */
MenuEntry *entry_add(Menu *menu, EntryKind what, const char *label, const char *about);
/* Takes over the puzzle. `name` stands in for a missing title. An ENTRY_PUZZLE shows its record. */
MenuEntry *entry_add_puzzle(Menu *menu, EntryKind what, Puzzle *puzzle, const char *name);
/* One about the kind, with the board of its lesson for a picture. */
MenuEntry *entry_add_kind(Menu *menu, EntryKind what, const Kind *kind, const char *label,
                          const char *about);
void entry_add_unreadable(Menu *menu, const char *label, const char *why);
void entry_set_sign(MenuEntry *entry, Glyph glyph, Paint paint);
/* "3 of 8", and a star for all. */
void entry_show_progress(MenuEntry *entry, int32_t solved, int32_t all);
void menu_forget_entries(Menu *menu);

/* NULL on an empty page. */
const MenuEntry *menu_selected(const Menu *menu);
bool menu_is_on(const Menu *menu, EntryKind what);
/* Is the selected entry a puzzle of its own, not just a picture of its kind? */
bool menu_on_puzzle(const void *menu);
/* Is it a saved game, a draft, or a collection among the player's puzzles? */
bool menu_can_discard(const void *self);
