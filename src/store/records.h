/* What the player has achieved, which lessons have been offered, and which new puzzle of each kind
 * was last asked for. One file holds them:
 *
 *     rookery-records 2
 *     lesson TYPE
 *     choice TYPE:9 --difficulty hard
 *     daily 2026-12-21 TYPE milliseconds 83250 help 0
 *     puzzle 3f1c0a9be2d47c55 solved wins 2 value 5 milliseconds 83250 help 1 type TYPE level hard
 *     end
 *
 * Version 1 has no `choice` or `daily`, and its `puzzle` ends before `help`.
 * Every change reads the file afresh under a lock, so running copies add to each other's records.
 */
#pragma once

#include "core/game.h"
#include "store/date.h"

/* From worst to best. */
typedef enum {
    MERIT_HELPED,    /* the solver completed the position */
    MERIT_COMPLETED, /* by the player, but not known to reach the fewest or most */
    MERIT_SOLVED,
} Merit;

/* The best win: by merit, then by value if the goal optimises, then unaided, then by time. */
typedef struct {
    uint64_t fingerprint;
    Merit merit;
    int32_t value;
    int64_t milliseconds;
    int32_t wins; /* of any merit */
    int32_t help; /* hints and checks */
    Name kind;    /* empty, and the level unknown, in a record of version 1 */
    Difficulty level;
} Record;

/* The best win of one day's puzzle of one kind. */
typedef struct {
    Date date;
    Name kind;
    int64_t milliseconds;
    int32_t help;
} DailyRecord;

/* Zeroed, it is empty. */
typedef struct {
    LIST(Record) puzzles;
    LIST(Name) lessons; /* the names of their kinds */
    LIST(DailyRecord) dailies;
    LIST(char *) choices; /* one for each kind, the latest last; each begins with "TYPE:" */
} Records;

/* On false the file is damaged or from a newer version: the error says so in a whole sentence, and
 * `records` holds what could be read. The file is kept either way. */
bool records_load(Records *records, Error *error);
void records_free(Records *records);

/* NULL if the puzzle was never won. */
const Record *records_find(const Records *records, const Puzzle *puzzle);
bool records_solved(const Records *records, const Puzzle *puzzle);
const DailyRecord *records_find_daily(const Records *records, Date date, const Kind *kind);
/* The latest of this kind, or with NULL of any kind; NULL if there is none. */
const char *records_find_choice(const Records *records, const Kind *kind);
bool records_lesson_offered(const Records *records, const Kind *kind);

/* These change `records` even if the file cannot be written. `is_best` says that the value meets
 * the goal: always so, unless the goal is fewest or most. */
bool records_add_win(Records *records, const Game *game, int32_t value, bool is_best, Error *error);
bool records_add_lesson(Records *records, const Kind *kind, Error *error);
bool records_add_daily(Records *records, Date date, const Game *game, Error *error);
/* `choice` is one line. */
bool records_add_choice(Records *records, const char *choice, Error *error);
/* For a win that was added before its value was proven best. */
bool records_confirm_best(Records *records, const Puzzle *puzzle, int32_t best, Error *error);
