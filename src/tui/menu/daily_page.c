#include "tui/menu/daily_page.h"

#include "kinds/kinds.h"
#include "store/daily.h"
#include "tui/widgets/words.h"

enum { PAST_DAYS = 60 };

static void add_streak(const App *app, Text *out) {
    const int32_t days = daily_streak(&app->records, date_today()).current;
    if (days > 0)
        text_format(out, "\nYour streak: %d day%s.", days, plural(days));
    else
        text_add(out, "\nWin one to begin a streak.");
}

MenuEntry *daily_page_link(const App *app, Date date, const char *label, MenuEntries *entries) {
    const bool today = date == date_today();
    MenuEntry *entry = entry_add(entries, ENTRY_PAGE, label,
                                 today ? "One of each kind for today, the same for everyone."
                                       : "A day that you catch up on counts towards your streak.");
    entry->page = PAGE_DAILY;
    entry->date = date;
    int32_t won = 0;
    for (int32_t i = 0; i < KIND_COUNT; i++) {
        const DailyRecord *record = records_find_daily(&app->records, date, KINDS[i]);
        won += record != NULL;
        text_format(&entry->detail, " %s",
                    look_glyph(&app->look, record != NULL ? GLYPH_TICK : GLYPH_DOT));
    }
    if (won > 0)
        entry_set_sign(app, entry, won == KIND_COUNT ? GLYPH_STAR : GLYPH_TICK,
                       won == KIND_COUNT ? PAINT_ACCENT : PAINT_GOOD);
    if (today)
        add_streak(app, &entry->about);
    return entry;
}

static void add_puzzle(const App *app, Date date, const Kind *kind, MenuEntries *entries) {
    MenuEntry *entry = entry_add(entries, ENTRY_DAILY, "", "");
    const DailyRecord *record = records_find_daily(&app->records, date, kind);
    const char *level = difficulty_name(daily_difficulty(date));
    entry->date = date;
    entry_show_kind(entry, kind);
    add_capitalised(kind->name, &entry->label);
    text_format(&entry->about, "The puzzle of %s", date_text(date, DATE_SHORT).text);
    if (record != NULL) {
        const Name time = duration_name(record->milliseconds);
        entry_set_sign(app, entry, GLYPH_TICK, PAINT_GOOD);
        text_format(&entry->detail, "%s ", time.text);
        text_format(&entry->about, ", won in %s%s", time.text,
                    record->help > 0 ? " with help" : "");
    }
    text_format(&entry->detail, "%6s", level);
    text_add_char(&entry->about, '.');
    add_streak(app, &entry->about);
}

void daily_page_read(const App *app, Date date, MenuEntries *entries) {
    for (int32_t i = 0; i < KIND_COUNT; i++)
        add_puzzle(app, date, KINDS[i], entries);
    for (int32_t back = 1; date == date_today() && back <= PAST_DAYS; back++) {
        const Date past = date_add(date, -back);
        daily_page_link(app, past, back == 1 ? "Yesterday" : date_text(past, DATE_SHORT).text,
                        entries);
    }
}
