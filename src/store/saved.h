/* What the files of saved games and drafts hold. Both are .puzzle files, whose last line shows that
 * they are whole: `played:` for a game, `draft-of:` for a draft. */
#pragma once

#include "core/game.h"
#include "store/folders.h"

typedef struct {
    Game game;
    Text file;     /* that a draft belongs to, if any */
    uint64_t base; /* that file's checksum when the editor last read or wrote it; 0 if unknown */
} Saved;

/* `folder` is FOLDER_GAMES or FOLDER_DRAFTS. Fills a zeroed Saved, and leaves it so on false. */
bool saved_read(Folder folder, const char *path, Saved *saved, Error *error);
/* Likewise from decoded text. */
bool saved_parse(Folder folder, const char *text, Saved *saved, Error *error);
void saved_free(Saved *saved);

void saved_write_game(const Game *game, Text *out);
void saved_write_draft(const Puzzle *puzzle, const char *file, uint64_t base, Text *out);
/* Refuses a text too long to be opened again, which must not replace one that can be. */
bool saved_can_be_read(const Text *text, Error *error);
