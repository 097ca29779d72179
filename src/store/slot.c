#include "store/slot.h"

#include "core/clock.h"
#include "core/kind.h"
#include "store/files.h"
#include "store/listing.h"
#include "store/saved.h"

#include <inttypes.h>
#include <sys/stat.h>
#include <unistd.h>

enum { REST_PER_WORK = 9 };
static const double NOTICEABLE_SECONDS = 0.05;

static Name stem_of(const Puzzle *puzzle) {
    return name_format("%s-%016" PRIx64, puzzle->kind->name, puzzle_fingerprint(puzzle));
}

bool saved_game_find(const Puzzle *puzzle, Text *path) {
    FileListing listing = listing_find(FOLDER_GAMES, stem_of(puzzle).text);
    const bool found = listing.count > 0;
    if (found)
        text_add(path, listing.at[0].path);
    listing_free(&listing);
    return found;
}

bool paths_name_one_file(const char *path, const char *other) {
    struct stat a;
    struct stat b;
    return stat(path, &a) == 0 && stat(other, &b) == 0 && a.st_ino == b.st_ino &&
           a.st_dev == b.st_dev;
}

static bool is_abandoned_draft_of(const char *file, const char *draft) {
    Lock lock = {0};
    Saved saved = {0};
    Error unwanted;
    const bool found = lock_take(&lock, draft) != LOCK_BUSY &&
                       saved_read(FOLDER_DRAFTS, draft, &saved, &unwanted) &&
                       paths_name_one_file(file, text_string(&saved.file));
    saved_free(&saved);
    lock_release(&lock);
    return found;
}

bool saved_draft_find(const Kind *kind, const char *file, Text *path) {
    FileListing listing = listing_find(FOLDER_DRAFTS, kind->name);
    bool found = false;
    for (int32_t i = 0; i < listing.count && !found; i++) {
        found = is_abandoned_draft_of(file, listing.at[i].path);
        if (found)
            text_add(path, listing.at[i].path);
    }
    listing_free(&listing);
    return found;
}

/* The lock comes first, or the file could change between being read and being ours. */
static bool resume(Slot *slot, Folder folder, const char *path, Saved *saved, Error *error) {
    slot_close(slot);
    const bool ours = lock_take(&slot->lock, path) == LOCK_TAKEN;
    const bool read = saved_read(folder, path, saved, error);
    if (read && ours)
        text_add(&slot->path, path);
    else
        lock_release(&slot->lock);
    return read;
}

bool slot_resume_game(Slot *slot, const char *path, Game *game, Error *error) {
    Saved saved = {0};
    const bool read = resume(slot, FOLDER_GAMES, path, &saved, error);
    *game = saved.game;
    text_free(&saved.file);
    return read;
}

bool slot_resume_draft(Slot *slot, const char *path, Puzzle *puzzle, Text *file, Error *error) {
    Saved saved = {0};
    if (!resume(slot, FOLDER_DRAFTS, path, &saved, error))
        return false;
    *puzzle = puzzle_copy(&saved.game.puzzle);
    text_add(file, text_string(&saved.file));
    slot->base = saved.base;
    saved_free(&saved);
    return true;
}

static bool claim_name(Slot *slot, const char *stem, Error *error) {
    for (int32_t copy = 1;; copy++) {
        file_copy_name(stem, copy, "puzzle", &slot->path);
        const char *path = text_string(&slot->path);
        const LockResult result = lock_take(&slot->lock, path);
        if (result == LOCK_FAILED) {
            path_failed("write", path, error);
            text_clear(&slot->path);
            return false;
        }
        if (result == LOCK_TAKEN && !file_exists(path))
            return true;
        lock_release(&slot->lock);
    }
}

/* Frees the text. The folder is made every time, in case it was removed during the game. */
static bool store(Slot *slot, Folder folder, const Puzzle *puzzle, Text *text, double started,
                  Error *error) {
    Text stem = {0};
    const bool saved = folder_prepare(folder, stem_of(puzzle).text, &stem, error) &&
                       (slot->path.length > 0 || claim_name(slot, stem.bytes, error)) &&
                       saved_can_be_read(text, error) &&
                       file_replace_quickly(slot->path.bytes, text, error);
    text_free(&stem);
    text_free(text);
    const double now = clock_seconds();
    slot->rested = now - started > NOTICEABLE_SECONDS ? now + REST_PER_WORK * (now - started) : 0;
    return saved;
}

bool slot_save_game(Slot *slot, const Game *game, Error *error) {
    const double started = clock_seconds();
    Text text = {0};
    saved_write_game(game, &text);
    return store(slot, FOLDER_GAMES, &game->puzzle, &text, started, error);
}

bool slot_save_draft(Slot *slot, const Puzzle *puzzle, const char *file, Error *error) {
    const double started = clock_seconds();
    Text text = {0};
    saved_write_draft(puzzle, file != NULL ? file : "", slot->base, &text);
    return store(slot, FOLDER_DRAFTS, puzzle, &text, started, error);
}

double slot_rest_left(const Slot *slot) {
    const double left = slot->rested - clock_seconds();
    return left > 0 ? left : 0;
}

void slot_close(Slot *slot) {
    if (slot->path.length > 0)
        file_flush(text_string(&slot->path));
    lock_release(&slot->lock);
    text_free(&slot->path);
    *slot = (Slot){0};
}

void slot_discard(Slot *slot) {
    if (slot->path.length > 0)
        unlink(text_string(&slot->path));
    text_clear(&slot->path);
    slot_close(slot);
}

bool saved_file_remove(const char *path, Error *error) {
    Lock lock = {0};
    if (lock_take(&lock, path) == LOCK_BUSY)
        return FAIL(error, "it is open in a running Rookery");
    const bool removed = unlink(path) == 0 || path_failed("remove", path, error);
    lock_release(&lock);
    return removed;
}
