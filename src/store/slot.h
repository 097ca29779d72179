/* The file in which one game, or one editor's draft, saves itself.
 *
 * A slot writes only to a file that it has made or resumed, and holds that file's lock. So it never
 * replaces another copy's save, a damaged one or one from a newer version. */
#pragma once

#include "core/game.h"
#include "store/folders.h"
#include "store/lock.h"

/* A zeroed Slot is ready for use, and picks an unused name at its first save. */
typedef struct {
    Text path; /* empty until then */
    Lock lock;
    double rested; /* by clock_seconds() */
    uint64_t base; /* of a draft, as in Saved: set it before saving, and read it after resuming */
} Slot;

/* Appends the path of the latest saved game of this puzzle; false if there is none. */
bool saved_game_find(const Puzzle *puzzle, Text *path);
/* Likewise the latest draft of this file that no running editor has open. */
bool saved_draft_find(const Kind *kind, const char *file, Text *path);
/* False also if there is no such file. */
bool paths_name_one_file(const char *path, const char *other);
/* Opens a saved game or draft and saves there from now on; if another copy has it open, the slot
 * will save to a new file instead. On false the file is kept, the error says what is wrong with it
 * (for error_describe()), and the slot can still be used for a fresh start. */
bool slot_resume_game(Slot *slot, const char *path, Game *game, Error *error);
/* Appends to `file` what slot_save_draft() was given. */
bool slot_resume_draft(Slot *slot, const char *path, Puzzle *puzzle, Text *file, Error *error);

/* Call these after every change. On false the last save is whole, and the next call tries again. */
bool slot_save_game(Slot *slot, const Game *game, Error *error);
/* `file` is where the editor's own save goes, or NULL. The puzzle need not be valid. */
bool slot_save_draft(Slot *slot, const Puzzle *puzzle, const char *file, Error *error);
/* 0, unless saving is slow (a huge board): then the seconds to put off the next save, so that
 * saving takes no more than a tenth of the time. */
double slot_rest_left(const Slot *slot);

/* Both leave the slot zeroed. Closing keeps the file; discarding removes it. */
void slot_close(Slot *slot);
void slot_discard(Slot *slot);
/* Removes a saved game or draft, unless a running copy has it open. */
bool saved_file_remove(const char *path, Error *error);
