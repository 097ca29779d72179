#include "store/daily.h"

#include "core/numbers.h"

#define TITLE "Daily "

Difficulty daily_difficulty(Date date) {
    static const Difficulty FROM_SUNDAY[] = {
        DIFFICULTY_HARD,   DIFFICULTY_EASY,   DIFFICULTY_EASY, DIFFICULTY_MEDIUM,
        DIFFICULTY_MEDIUM, DIFFICULTY_MEDIUM, DIFFICULTY_HARD};
    return FROM_SUNDAY[date_weekday(date)];
}

Name daily_title(Date date) {
    return name_format(TITLE "%s", date_text(date, DATE_ISO).text);
}

bool daily_date(const Puzzle *puzzle, Date *date) {
    Slice title = slice_of(puzzle->title);
    return slice_skip(&title, TITLE) && date_parse(title, date);
}

DailyStreak daily_streak(const Records *records, Date today) {
    IntList days = {0};
    for (int32_t i = 0; i < records->dailies.count; i++)
        if (records->dailies.at[i].date <= today)
            LIST_PUSH(&days, records->dailies.at[i].date);
    int_list_sort_unique(&days);
    DailyStreak streak = {0};
    for (int32_t i = 0, run = 0; i < days.count; i++) {
        run = i > 0 && date_add(days.at[i - 1], 1) == days.at[i] ? run + 1 : 1;
        streak.longest = larger(streak.longest, run);
        if (days.at[i] >= date_add(today, -1))
            streak.current = run;
    }
    LIST_FREE(&days);
    return streak;
}
