/* What the menu offers from the user's folders. */
#pragma once

#include "core/list.h"
#include "core/puzzle.h"
#include "store/folders.h"
#include "store/own.h"

#include <time.h>

typedef struct {
    char *path;
    const char *name; /* the last part of `path`; not cleaned for the screen */
    struct timespec modified;
    bool readable; /* if not, `error` says why and the rest is zero; the file is kept */
    Error error;
    Puzzle puzzle;        /* with its position, for a preview */
    int32_t moves;        /* of a saved game */
    int64_t milliseconds; /* likewise */
} ListedFile;

typedef LIST(ListedFile) FileListing;

/* Opens every file of FOLDER_GAMES, FOLDER_DRAFTS or FOLDER_PUZZLES; the latest comes first. A
 * missing folder is an empty one. */
FileListing listing_read(Folder folder);
/* Those whose names begin with `prefix`, unopened. */
FileListing listing_find(Folder folder, const char *prefix);
void listing_free(FileListing *listing);
