#include "store/records.h"

#include "core/kind.h"
#include "formats/decode.h"
#include "store/files.h"
#include "store/folders.h"
#include "store/lock.h"
#include "store/records_file.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

#define FILE_NAME "records"

enum { LOCK_TRIES = 2000, LOCK_PAUSE_NANOSECONDS = 5000000 };

/* One change, to be made both in memory and to whatever the file holds by now. */
typedef struct {
    const Kind *lesson;
    const char *choice;
    const DailyRecord *daily;
    Record win; /* if it is none of those; with no `wins`, it confirms that its value is the best */
    Goal goal;
} RecordsUpdate;

static RecordsState read_file(const char *path, Records *records, Error *error) {
    if (!file_exists(path))
        return RECORDS_WHOLE;
    Text text = {0};
    Error fault = {0};
    const bool decoded = decode_file(path, &text, &fault);
    const RecordsState parsed =
        records_parse(text_string(&text), records, decoded ? &fault : &(Error){0});
    const RecordsState state = decoded || parsed == RECORDS_NEWER ? parsed : RECORDS_DAMAGED;
    text_free(&text);
    if (state != RECORDS_WHOLE) {
        Text shown = {0};
        path_abbreviate(path, &shown);
        error_describe(&fault, text_string(&shown), &text);
        error_set(error, 0, "%s; the file is kept", text_string(&text));
        text_free(&shown);
        text_free(&text);
    }
    return state;
}

bool records_load(Records *records, Error *error) {
    *records = (Records){0};
    Text path = {0};
    const bool loaded = folder_path(FOLDER_DATA, FILE_NAME, &path, error) &&
                        read_file(text_string(&path), records, error) == RECORDS_WHOLE;
    text_free(&path);
    return loaded;
}

void records_free(Records *records) {
    LIST_FREE(&records->puzzles);
    LIST_FREE(&records->lessons);
    LIST_FREE(&records->dailies);
    for (int32_t i = 0; i < records->choices.count; i++)
        free(records->choices.at[i]);
    LIST_FREE(&records->choices);
}

static Record *find(const Records *records, uint64_t fingerprint) {
    for (int32_t i = 0; i < records->puzzles.count; i++)
        if (records->puzzles.at[i].fingerprint == fingerprint)
            return &records->puzzles.at[i];
    return NULL;
}

const Record *records_find(const Records *records, const Puzzle *puzzle) {
    return find(records, puzzle_fingerprint(puzzle));
}

bool records_solved(const Records *records, const Puzzle *puzzle) {
    const Record *record = records_find(records, puzzle);
    return record != NULL && record->merit == MERIT_SOLVED;
}

static DailyRecord *find_daily(const Records *records, Date date, const char *kind) {
    for (int32_t i = 0; i < records->dailies.count; i++)
        if (records->dailies.at[i].date == date &&
            strcmp(records->dailies.at[i].kind.text, kind) == 0)
            return &records->dailies.at[i];
    return NULL;
}

const DailyRecord *records_find_daily(const Records *records, Date date, const Kind *kind) {
    return find_daily(records, date, kind->name);
}

static Slice kind_of_choice(const char *choice) {
    Slice rest = slice_of(choice);
    return slice_cut(&rest, ':');
}

const char *records_find_choice(const Records *records, const Kind *kind) {
    for (int32_t i = records->choices.count - 1; i >= 0; i--)
        if (kind == NULL || slice_is(kind_of_choice(records->choices.at[i]), kind->name))
            return records->choices.at[i];
    return NULL;
}

static Name name_of(const Kind *kind) {
    return name_format("%s", kind->name);
}

bool records_lesson_offered(const Records *records, const Kind *kind) {
    for (int32_t i = 0; i < records->lessons.count; i++)
        if (strcmp(records->lessons.at[i].text, kind->name) == 0)
            return true;
    return false;
}

/* Any time without help beats any time with it. */
static bool is_quicker(int32_t help, int64_t time, int32_t old_help, int64_t old_time) {
    return (help == 0) != (old_help == 0) ? help == 0 : time < old_time;
}

static bool is_better(const Record *win, const Record *old, Goal goal) {
    if (win->merit != old->merit)
        return win->merit > old->merit;
    if (goal_optimises(goal) && win->value != old->value)
        return goal_prefers(goal, win->value, old->value);
    return is_quicker(win->help, win->milliseconds, old->help, old->milliseconds);
}

static void apply_win(const Record *win, Goal goal, Records *records) {
    Record *old = find(records, win->fingerprint);
    if (win->wins == 0) {
        if (old != NULL && old->merit == MERIT_COMPLETED && old->value == win->value)
            old->merit = MERIT_SOLVED;
    } else if (old == NULL) {
        LIST_PUSH(&records->puzzles, *win);
    } else {
        const int32_t wins = old->wins + (old->wins < INT32_MAX);
        const Difficulty level = old->level;
        if (is_better(win, old, goal))
            *old = *win;
        old->wins = wins;
        old->kind = win->kind;
        old->level = win->level != DIFFICULTY_UNKNOWN ? win->level : level;
    }
}

static void apply_daily(const DailyRecord *win, Records *records) {
    DailyRecord *old = find_daily(records, win->date, win->kind.text);
    if (old == NULL)
        LIST_PUSH(&records->dailies, *win);
    else if (is_quicker(win->help, win->milliseconds, old->help, old->milliseconds))
        *old = *win;
}

static void apply_choice(const char *choice, Records *records) {
    int32_t kept = 0;
    for (int32_t i = 0; i < records->choices.count; i++) {
        char *old = records->choices.at[i];
        if (slice_equal(kind_of_choice(old), kind_of_choice(choice)))
            free(old);
        else
            records->choices.at[kept++] = old;
    }
    records->choices.count = kept;
    LIST_PUSH(&records->choices, duplicate_string(choice));
}

static void apply(const RecordsUpdate *update, Records *records) {
    if (update->choice != NULL)
        apply_choice(update->choice, records);
    else if (update->daily != NULL)
        apply_daily(update->daily, records);
    else if (update->lesson == NULL)
        apply_win(&update->win, update->goal, records);
    else if (!records_lesson_offered(records, update->lesson))
        LIST_PUSH(&records->lessons, name_of(update->lesson));
}

/* Another copy holds the lock only while it writes; but it may have been suspended just then. */
static bool wait_for_lock(Lock *lock, const char *path, Error *error) {
    for (int32_t i = 0; i < LOCK_TRIES; i++) {
        const LockResult result = lock_take(lock, path);
        if (result != LOCK_BUSY)
            return result == LOCK_TAKEN || path_failed("write", path, error);
        nanosleep(&(struct timespec){.tv_nsec = LOCK_PAUSE_NANOSECONDS}, NULL);
    }
    return FAIL(error, "cannot write the records: another Rookery is holding them");
}

/* A damaged file moves aside for what could be read of it, and back if that cannot be written. */
static bool replace_damaged(const char *path, const Text *text, Error *error) {
    Text aside = {0};
    file_unused_name(path, "damaged", &aside);
    const bool moved = rename(path, text_string(&aside)) == 0 || path_failed("move", path, error);
    const bool replaced = moved && file_replace(path, text, error);
    if (moved && !replaced)
        (void)rename(text_string(&aside), path);
    text_free(&aside);
    return replaced;
}

static bool update_file(const char *path, const RecordsUpdate *update, Error *error) {
    Records stored = {0};
    Text text = {0};
    const RecordsState state = read_file(path, &stored, error);
    apply(update, &stored);
    records_write(&stored, &text);
    const bool written = state == RECORDS_WHOLE
                             ? file_replace(path, &text, error)
                             : state == RECORDS_DAMAGED && replace_damaged(path, &text, error);
    text_free(&text);
    records_free(&stored);
    return written;
}

static bool commit(const RecordsUpdate *update, Records *records, Error *error) {
    apply(update, records);
    Text path = {0};
    Lock lock = {0};
    const bool written = folder_prepare(FOLDER_DATA, FILE_NAME, &path, error) &&
                         wait_for_lock(&lock, text_string(&path), error) &&
                         update_file(text_string(&path), update, error);
    lock_release(&lock);
    text_free(&path);
    return written;
}

bool records_add_win(Records *records, const Game *game, int32_t value, bool is_best,
                     Error *error) {
    const Merit unaided = is_best ? MERIT_SOLVED : MERIT_COMPLETED;
    const RecordsUpdate update = {.win = {.fingerprint = puzzle_fingerprint(&game->puzzle),
                                          .merit = game->helped ? MERIT_HELPED : unaided,
                                          .value = value,
                                          .milliseconds = game->milliseconds,
                                          .wins = 1,
                                          .help = game_help(game),
                                          .kind = name_of(game->puzzle.kind),
                                          .level = game->puzzle.difficulty},
                                  .goal = game->puzzle.goal};
    return commit(&update, records, error);
}

bool records_add_lesson(Records *records, const Kind *kind, Error *error) {
    return commit(&(RecordsUpdate){.lesson = kind}, records, error);
}

bool records_add_daily(Records *records, Date date, const Game *game, Error *error) {
    const DailyRecord daily = {date, name_of(game->puzzle.kind), game->milliseconds,
                               game_help(game)};
    return commit(&(RecordsUpdate){.daily = &daily}, records, error);
}

bool records_add_choice(Records *records, const char *choice, Error *error) {
    assert(strchr(choice, '\n') == NULL);
    return commit(&(RecordsUpdate){.choice = choice}, records, error);
}

bool records_confirm_best(Records *records, const Puzzle *puzzle, int32_t best, Error *error) {
    const RecordsUpdate update = {
        .win = {.fingerprint = puzzle_fingerprint(puzzle), .value = best}};
    return commit(&update, records, error);
}
