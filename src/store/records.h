/* What the player has achieved, and which lessons have been offered. One file holds them:
 *
 *     rookery-records 1
 *     lesson TYPE
 *     puzzle 3f1c0a9be2d47c55 solved wins 2 value 5 milliseconds 83250
 *     end
 *
 * Every change reads the file afresh under a lock, so running copies add to each other's records.
 */
#pragma once

#include "core/game.h"

/* From worst to best. */
typedef enum {
    MERIT_HELPED,    /* the solver completed the position */
    MERIT_COMPLETED, /* by the player, but not known to reach the fewest or most */
    MERIT_SOLVED,
} Merit;

/* The best win: by merit, then by value if the goal optimises, then by time. */
typedef struct {
    uint64_t fingerprint;
    Merit merit;
    int32_t value;
    int64_t milliseconds;
    int32_t wins; /* of any merit */
} Record;

/* Zeroed, it is empty. */
typedef struct {
    LIST(Record) puzzles;
    LIST(Name) lessons; /* the names of their kinds */
} Records;

/* On false the file is damaged or from a newer version: the error says so in a whole sentence, and
 * `records` holds what could be read. The file is kept either way. */
bool records_load(Records *records, Error *error);
void records_free(Records *records);

/* NULL if the puzzle was never won. */
const Record *records_find(const Records *records, const Puzzle *puzzle);
bool records_lesson_offered(const Records *records, const Kind *kind);

/* Both change `records` even if the file cannot be written. `is_best` says that the value meets the
 * goal: always so, unless the goal is fewest or most. */
bool records_add_win(Records *records, const Game *game, int32_t value, bool is_best, Error *error);
bool records_add_lesson(Records *records, const Kind *kind, Error *error);
/* For a win that was added before its value was proven best. */
bool records_confirm_best(Records *records, const Puzzle *puzzle, int32_t best, Error *error);
