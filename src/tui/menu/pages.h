/* What the menu lists. */
#pragma once

#include "core/kind.h"
#include "store/folders.h"
#include "tui/app/app.h"

typedef enum { PAGE_HOME, PAGE_WATCH, PAGE_LIBRARY, PAGE_UNFINISHED, PAGE_OWN } PageKind;

typedef enum {
    ENTRY_PAGE,
    ENTRY_PUZZLE,
    ENTRY_LESSON,
    ENTRY_GAME,
    ENTRY_DRAFT,
    ENTRY_UNREADABLE,
    ENTRY_DAILY,
    ENTRY_NEW,
    ENTRY_OPEN,
    ENTRY_DESIGN,
    ENTRY_SETTINGS,
} EntryKind;

typedef struct {
    EntryKind what;
    PageKind page;    /* for ENTRY_PAGE */
    const Kind *kind; /* that it is about, or NULL */
    Text label;
    Text detail;
    Text about; /* beneath the preview */
    const char *sign;
    Paint sign_paint;
    Puzzle puzzle; /* for the preview; may be zeroed */
    Text path;     /* of its file, if it has one */
} MenuEntry;

typedef LIST(MenuEntry) MenuEntries;

/* `kind` is for PAGE_LIBRARY. */
MenuEntries page_read(const App *app, PageKind page, const Kind *kind);
void entries_free(MenuEntries *entries);
