#include "tui/menu/entry.h"

#include "core/utf8.h"
#include "tui/play/tutorial.h"

MenuEntry *entry_add(Menu *menu, EntryKind what, const char *label, const char *about) {
    LIST_PUSH(&menu->entries, (MenuEntry){.what = what, .about = text_of("%s", about)});
    MenuEntry *entry = &menu->entries.at[menu->entries.count - 1];
    utf8_add_clean(&entry->label, label);
    return entry;
}

void entry_set_sign(MenuEntry *entry, Glyph glyph, Paint paint) {
    entry->sign = glyph;
    entry->sign_paint = paint;
}

void entry_show_progress(MenuEntry *entry, int32_t solved, int32_t all) {
    text_format(&entry->detail, "%d of %d", solved, all);
    if (solved == all)
        entry_set_sign(entry, GLYPH_STAR, PAINT_ACCENT);
}

static void add_record(const Records *records, MenuEntry *entry) {
    const Record *record = records_find(records, &entry->puzzle);
    if (record != NULL && record->merit == MERIT_SOLVED) {
        const Phrase time = duration_phrase(record->milliseconds);
        entry_set_sign(entry, GLYPH_TICK, PAINT_GOOD);
        text_format(&entry->detail, "%s ", time.text);
        text_format(&entry->about, "\nSolved; your best time is %s%s.", time.text,
                    record->help > 0 ? ", with help" : "");
    } else if (record != NULL && record->merit == MERIT_COMPLETED) {
        entry_set_sign(entry, GLYPH_BULLET, PAINT_WARNING);
        text_format(&entry->about, "\nYour best so far: %s",
                    pieces_phrase(&entry->puzzle, record->value).text);
    }
}

MenuEntry *entry_add_puzzle(Menu *menu, EntryKind what, Puzzle *puzzle, const char *name) {
    MenuEntry *entry = entry_add(menu, what, puzzle->title[0] != '\0' ? puzzle->title : name,
                                 puzzle_phrase(&menu->app->look, puzzle).text);
    entry->kind = puzzle->kind;
    if (puzzle->author[0] != '\0')
        text_format(&entry->about, ", by %s", puzzle->author);
    /* Otherwise the board says it all, and needs the room. */
    if (what == ENTRY_PUZZLE &&
        (puzzle->goal.kind != GOAL_ANY || puzzle->kind->adjust_supply != NULL)) {
        text_add_char(&entry->about, '\n');
        puzzle->kind->describe_goal(puzzle, &entry->about);
    }
    SWAP(entry->puzzle, *puzzle);
    if (what == ENTRY_PUZZLE)
        add_record(&menu->app->records, entry);
    return entry;
}

MenuEntry *entry_add_kind(Menu *menu, EntryKind what, const Kind *kind, const char *label,
                          const char *about) {
    MenuEntry *entry = entry_add(menu, what, label, about);
    Tutorial lesson;
    Error error;
    entry->kind = kind;
    if (tutorial_open(kind, &lesson, &entry->puzzle, &error))
        tutorial_free(&lesson);
    return entry;
}

void entry_add_unreadable(Menu *menu, const char *label, const char *why) {
    MenuEntry *entry = entry_add(menu, ENTRY_UNREADABLE, label, why);
    text_add(&entry->detail, "unreadable");
    entry_set_sign(entry, GLYPH_CROSS, PAINT_BAD);
}

void menu_forget_entries(Menu *menu) {
    for (int32_t i = 0; i < menu->entries.count; i++) {
        MenuEntry *entry = &menu->entries.at[i];
        text_free(&entry->label);
        text_free(&entry->detail);
        text_free(&entry->about);
        text_free(&entry->path);
        puzzle_free(&entry->puzzle);
    }
    LIST_FREE(&menu->entries);
    scene_free(&menu->preview);
    menu->previewed = NULL;
}

const MenuEntry *menu_selected(const Menu *menu) {
    return menu->entries.count > 0 ? &menu->entries.at[menu->list.selected] : NULL;
}

bool menu_is_on(const Menu *menu, EntryKind what) {
    return menu_selected(menu) != NULL && menu_selected(menu)->what == what;
}

bool menu_on_puzzle(const void *menu) {
    return menu_is_on(menu, ENTRY_PUZZLE) || menu_is_on(menu, ENTRY_GAME);
}

bool menu_can_discard(const void *self) {
    const Menu *menu = self;
    return menu_is_on(menu, ENTRY_GAME) || menu_is_on(menu, ENTRY_DRAFT) ||
           (menu->page.what == PAGE_OWN && menu_is_on(menu, PAGE_COLLECTION));
}
