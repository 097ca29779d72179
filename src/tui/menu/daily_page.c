/* A day's puzzles, with ticks and times; under today's, the past days to catch up on. */
#include "kinds/kinds.h"
#include "store/daily.h"
#include "tui/menu/pages.h"

enum { PAST_DAYS = 60 };

static void add_streak(const App *app, Text *out) {
    const int32_t days = daily_streak(&app->records, date_today()).current;
    if (days > 0)
        text_format(out, "\nYour streak: %d day%s.", days, plural(days));
    else
        text_add(out, "\nWin one to begin a streak.");
}

void daily_page_link(Menu *menu, Date date, const char *label) {
    const App *app = menu->app;
    const bool today = date == date_today();
    MenuEntry *entry = entry_add(menu, PAGE_DAILY, label,
                                 today ? "One of each kind for today, the same for everyone."
                                       : "A day that you catch up on counts towards your streak.");
    entry->date = date;
    int32_t won = 0;
    for (int32_t i = 0; i < KIND_COUNT; i++) {
        const bool is_won = records_find_daily(&app->records, date, KINDS[i]) != NULL;
        won += is_won;
        text_format(&entry->detail, " %s", look_glyph(&app->look, is_won ? GLYPH_TICK : GLYPH_DOT));
    }
    if (won == KIND_COUNT)
        entry_set_sign(entry, GLYPH_STAR, PAINT_ACCENT);
    else if (won > 0)
        entry_set_sign(entry, GLYPH_TICK, PAINT_GOOD);
    if (today)
        add_streak(app, &entry->about);
}

static void add_puzzle(Menu *menu, Date date, const Kind *kind) {
    MenuEntry *entry =
        entry_add_kind(menu, ENTRY_DAILY, kind, capitalised(kind->name).text,
                       phrase("The puzzle of %s.", date_text(date, DATE_SHORT).text).text);
    const DailyRecord *record = records_find_daily(&menu->app->records, date, kind);
    entry->date = date;
    if (record != NULL) {
        const Phrase time = duration_phrase(record->milliseconds);
        entry_set_sign(entry, GLYPH_TICK, PAINT_GOOD);
        text_format(&entry->detail, "%s ", time.text);
        text_format(&entry->about, "\nYou won in %s%s.", time.text,
                    record->help > 0 ? ", with help" : "");
    }
    text_format(&entry->detail, "%6s", difficulty_name(daily_difficulty(date)));

    add_streak(menu->app, &entry->about);
}

void daily_page_read(Menu *menu) {
    const Date date = menu->page.date;
    for (int32_t i = 0; i < KIND_COUNT; i++)
        add_puzzle(menu, date, KINDS[i]);
    for (int32_t back = 1; date == date_today() && back <= PAST_DAYS; back++) {
        const Date past = date_add(date, -back);
        daily_page_link(menu, past, back == 1 ? "Yesterday" : date_text(past, DATE_SHORT).text);
    }
}
