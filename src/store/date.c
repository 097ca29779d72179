#include "store/date.h"

#include <time.h>

enum { YEAR = 10000, MONTH = 100, FIRST_YEAR = 1900, LAST_YEAR = 9999, NOON = 12 };

static Date date_of(const struct tm *day) {
    return (day->tm_year + FIRST_YEAR) * YEAR + (day->tm_mon + 1) * MONTH + day->tm_mday;
}

/* No change of the clocks moves noon to another day. */
static struct tm noon_of(Date date, int32_t days_later) {
    struct tm day = {.tm_year = date / YEAR - FIRST_YEAR,
                     .tm_mon = date % YEAR / MONTH - 1,
                     .tm_mday = date % MONTH + days_later,
                     .tm_hour = NOON,
                     .tm_isdst = -1};
    (void)mktime(&day);
    return day;
}

Date date_today(void) {
    const time_t now = time(NULL);
    struct tm today = {0};
    localtime_r(&now, &today);
    return date_of(&today);
}

Date date_add(Date date, int32_t days) {
    const struct tm day = noon_of(date, days);
    return date_of(&day);
}

int32_t date_weekday(Date date) {
    return noon_of(date, 0).tm_wday;
}

Name date_text(Date date, DateStyle style) {
    const struct tm day = noon_of(date, 0);
    Name name = {{0}};
    (void)strftime(name.text, sizeof name.text, style == DATE_ISO ? "%Y-%m-%d" : "%a %d %b", &day);
    return name;
}

bool date_parse(Slice text, Date *date) {
    int64_t year = 0;
    int64_t month = 0;
    int64_t day = 0;
    if (!slice_is_number(slice_cut(&text, '-'), &year) ||
        !slice_is_number(slice_cut(&text, '-'), &month) || !slice_is_number(text, &day) ||
        year < FIRST_YEAR || year > LAST_YEAR || month >= MONTH || day >= MONTH)
        return false;
    *date = (Date)(year * YEAR + month * MONTH + day);
    return date_add(*date, 0) == *date;
}
