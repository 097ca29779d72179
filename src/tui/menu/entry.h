/* One line of a page of the menu. */
#pragma once

#include "core/kind.h"
#include "tui/app/app.h"

typedef enum {
    PAGE_HOME,
    PAGE_WATCH,
    PAGE_LIBRARY,
    PAGE_DAILY,
    PAGE_UNFINISHED,
    PAGE_OWN,
    PAGE_BOOKLET,
    PAGE_COLLECTION,
} PageKind;

typedef enum {
    ENTRY_PAGE,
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
    PageKind page;    /* for ENTRY_PAGE */
    const Kind *kind; /* that it is about, or NULL */
    Date date;        /* of a daily puzzle, or of a page of them */
    int32_t skipped;  /* the puzzles of a collection before its page */
    Text label;
    Text detail;
    Text about; /* beneath the preview */
    const char *sign;
    Paint sign_paint;
    Puzzle puzzle; /* for the preview; may be zeroed */
    Text path;     /* of its file, if it has one */
} MenuEntry;

typedef LIST(MenuEntry) MenuEntries;

/* What these return is valid until the next entry is added. */
MenuEntry *entry_add(MenuEntries *entries, EntryKind what, const char *label, const char *about);
/* Takes over the puzzle. `name` stands in for a missing title. An ENTRY_PUZZLE shows its record. */
MenuEntry *entry_add_puzzle(const App *app, MenuEntries *entries, EntryKind what, Puzzle *puzzle,
                            const char *name);
void entries_free(MenuEntries *entries);

void entry_set_sign(const App *app, MenuEntry *entry, Glyph glyph, Paint paint);
/* Makes it about the kind, with the board of its lesson for a picture. */
void entry_show_kind(MenuEntry *entry, const Kind *kind);
