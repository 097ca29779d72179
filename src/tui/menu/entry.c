#include "tui/menu/entry.h"

#include "core/utf8.h"
#include "tui/play/tutorial.h"
#include "tui/widgets/words.h"

MenuEntry *entry_add(MenuEntries *entries, EntryKind what, const char *label, const char *about) {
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

void entry_set_sign(const App *app, MenuEntry *entry, Glyph glyph, Paint paint) {
    entry->sign = look_glyph(&app->look, glyph);
    entry->sign_paint = paint;
}

static void add_record(const App *app, MenuEntry *entry) {
    const Record *record = records_find(&app->records, &entry->puzzle);
    if (record != NULL && record->merit == MERIT_SOLVED) {
        const Name time = duration_name(record->milliseconds);
        entry_set_sign(app, entry, GLYPH_TICK, PAINT_GOOD);
        text_format(&entry->detail, "%s ", time.text);
        text_format(&entry->about, "\nSolved; your best time is %s%s.", time.text,
                    record->help > 0 ? ", with help" : "");
    } else if (record != NULL && record->merit == MERIT_COMPLETED) {
        entry_set_sign(app, entry, GLYPH_BULLET, PAINT_WARNING);
        text_add(&entry->about, "\nYour best so far: ");
        add_pieces(&entry->puzzle, record->value, &entry->about);
    }
}

/* Otherwise the board says it all, and needs the room. */
static bool goal_matters(const Puzzle *puzzle) {
    return puzzle->goal.kind != GOAL_ANY || puzzle->kind->adjust_supply != NULL;
}

MenuEntry *entry_add_puzzle(const App *app, MenuEntries *entries, EntryKind what, Puzzle *puzzle,
                            const char *name) {
    MenuEntry *entry =
        entry_add(entries, what, puzzle->title[0] != '\0' ? puzzle->title : name, "");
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
    if (what == ENTRY_PUZZLE)
        add_record(app, entry);
    return entry;
}

void entry_show_kind(MenuEntry *entry, const Kind *kind) {
    Tutorial lesson;
    Error error;
    entry->kind = kind;
    if (tutorial_open(kind, &lesson, &entry->puzzle, &error))
        tutorial_free(&lesson);
}
