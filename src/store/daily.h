/* The daily puzzles: one of each kind a day, the same for everyone. */
#pragma once

#include "store/records.h"

/* The week grows harder towards its end. */
Difficulty daily_difficulty(Date date);
/* Its title is what marks a puzzle as a day's, in saved games too. */
Name daily_title(Date date);
bool daily_date(const Puzzle *puzzle, Date *date);

/* A streak is a run of days that each have a puzzle won, on the day or later. */
typedef struct {
    int32_t current; /* up to today, or to yesterday while today is open */
    int32_t longest;
} DailyStreak;

DailyStreak daily_streak(const Records *records, Date today);
