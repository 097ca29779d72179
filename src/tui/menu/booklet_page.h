/* The puzzles that the player gathers from the menu's lists, or has made, to print as a booklet. */
#pragma once

#include "tui/library.h"
#include "tui/menu/entry.h"

/* It is shared by all pages of the menu, and outlives their dialogs. */
typedef struct {
    App *app;
    PuzzleList puzzles;
    Text title;
} BookletDraft;

void booklet_draft_free(BookletDraft *draft);
/* Both do nothing if the puzzle is, or is not, there already. Its position does not count. */
void booklet_draft_add(BookletDraft *draft, const Puzzle *puzzle);
bool booklet_draft_remove(BookletDraft *draft, const Puzzle *puzzle);

void booklet_page_read(const BookletDraft *draft, MenuEntries *entries);
/* Asks how many new puzzles to add, and what they are to be like. */
void booklet_ask_for_puzzles(BookletDraft *draft);
/* Asks for a title, whether to print the answers, and a file name. */
void booklet_ask_to_save(BookletDraft *draft);
