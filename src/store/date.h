/* Days of the calendar, for the daily puzzles. */
#pragma once

#include "core/site.h"
#include "formats/slice.h"

/* The digits YYYYMMDD. */
typedef int32_t Date;

/* "2026-12-21" and "Mon 21 Dec". */
typedef enum { DATE_ISO, DATE_SHORT } DateStyle;

/* In the local time zone. */
Date date_today(void);
Date date_add(Date date, int32_t days);
/* 0 for Sunday. */
int32_t date_weekday(Date date);
Name date_text(Date date, DateStyle style);
/* Reads "2026-12-21"; false if the calendar has no such day. */
bool date_parse(Slice text, Date *date);
