#include "store/listing.h"

#include "formats/load.h"
#include "store/files.h"
#include "store/saved.h"

#include <dirent.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LEFTOVER_SECONDS = 24 * 60 * 60 };

/* The editor's exports may lie among the user's puzzles; they are not puzzles that failed. */
static bool is_offered(Folder folder, const char *name) {
    static const char *const PASSED_OVER[] = {".svg", ".cnf", ".bak", ".lock"};
    const char *extension = strrchr(name, '.');
    if (name[0] == '.' || name[strlen(name) - 1] == '~')
        return false;
    for (int32_t i = 0; extension != NULL && i < LENGTH(PASSED_OVER); i++)
        if (strcmp(extension, PASSED_OVER[i]) == 0)
            return false;
    return folder == FOLDER_PUZZLES || (extension != NULL && strcmp(extension, ".puzzle") == 0);
}

/* Also clears away what a killed write left, once no running copy can still be writing it. */
static void consider(Folder folder, const char *name, FileListing *listing) {
    Text path = {0};
    Error error;
    struct stat status;
    if (folder_path(folder, name, &path, &error) && stat(text_string(&path), &status) == 0 &&
        S_ISREG(status.st_mode)) {
        if (file_is_leftover(name) && time(NULL) - status.st_mtime > LEFTOVER_SECONDS)
            unlink(text_string(&path));
        if (is_offered(folder, name)) {
            char *kept = text_take(&path);
            LIST_PUSH(listing, (ListedFile){.path = kept,
                                            .name = strrchr(kept, '/') + 1,
                                            .modified = status.st_mtim});
        }
    }
    text_free(&path);
}

static int latest_first(const void *left, const void *right) {
    const ListedFile *a = left;
    const ListedFile *b = right;
    if (a->modified.tv_sec != b->modified.tv_sec)
        return a->modified.tv_sec > b->modified.tv_sec ? -1 : 1;
    if (a->modified.tv_nsec != b->modified.tv_nsec)
        return a->modified.tv_nsec > b->modified.tv_nsec ? -1 : 1;
    return strcmp(a->name, b->name);
}

FileListing listing_find(Folder folder, const char *prefix) {
    FileListing listing = {0};
    Text path = {0};
    Error error;
    DIR *entries = folder_path(folder, NULL, &path, &error) ? opendir(text_string(&path)) : NULL;
    text_free(&path);
    if (entries == NULL)
        return listing;
    for (const struct dirent *entry = readdir(entries); entry != NULL; entry = readdir(entries))
        if (starts_with(entry->d_name, prefix))
            consider(folder, entry->d_name, &listing);
    closedir(entries);
    if (listing.count > 1)
        qsort(listing.at, (size_t)listing.count, sizeof(ListedFile), latest_first);
    return listing;
}

static void open_listed(Folder folder, ListedFile *listed) {
    Saved saved = {0};
    listed->readable = folder == FOLDER_PUZZLES
                           ? load_game(listed->path, NULL, &saved.game, &listed->error)
                           : saved_read(folder, listed->path, &saved, &listed->error);
    if (listed->readable) {
        listed->puzzle = puzzle_copy(&saved.game.puzzle);
        listed->moves = saved.game.played;
        listed->milliseconds = saved.game.milliseconds;
    }
    saved_free(&saved);
}

FileListing listing_read(Folder folder) {
    FileListing listing = listing_find(folder, "");
    for (int32_t i = 0; i < listing.count; i++)
        open_listed(folder, &listing.at[i]);
    return listing;
}

void listing_free(FileListing *listing) {
    for (int32_t i = 0; i < listing->count; i++) {
        free(listing->at[i].path);
        puzzle_free(&listing->at[i].puzzle);
    }
    LIST_FREE(listing);
}
