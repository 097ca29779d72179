/* Where Rookery keeps things, by the XDG Base Directory rules. */
#pragma once

#include "core/error.h"

#include <sys/types.h>

typedef enum {
    FOLDER_CONFIG,  /* ~/.config/rookery */
    FOLDER_DATA,    /* ~/.local/share/rookery, for the records */
    FOLDER_PUZZLES, /* ~/.local/share/rookery/puzzles, the user's own */
    FOLDER_GAMES,   /* ~/.local/state/rookery/games */
    FOLDER_DRAFTS,  /* ~/.local/state/rookery/drafts */
} Folder;

/* Appends the path of `name` in the folder, or of the folder itself if `name` is NULL. Creates
 * nothing. Fails only if there is no home. */
bool folder_path(Folder folder, const char *name, Text *path, Error *error);
/* Likewise, and makes the folder if it is missing. */
bool folder_prepare(Folder folder, const char *name, Text *path, Error *error);
/* Makes each missing folder of a path that ends with a slash. */
bool folders_make(const char *folder, mode_t permissions, Error *error);

/* Appends a typed path, with a leading "~/" spelled out. */
void path_expand(const char *typed, Text *path);
/* Appends a path for showing: clean, and with "~" for the home folder. */
void path_abbreviate(const char *path, Text *shown);
/* Sets the error to "cannot VERB PATH: " and what errno says, and returns false. */
bool path_failed(const char *verb, const char *path, Error *error);
