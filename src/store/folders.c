#include "store/folders.h"

#include "core/memory.h"
#include "core/system.h"
#include "core/utf8.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

enum { LONGEST_SHOWN_PATH = 120 };

static const struct {
    const char *variable;
    const char *in_home; /* if the variable is not set */
    const char *inner;
} PLACES[] = {
    [FOLDER_CONFIG] = {"XDG_CONFIG_HOME", ".config", "rookery"},
    [FOLDER_DATA] = {"XDG_DATA_HOME", ".local/share", "rookery"},
    [FOLDER_PUZZLES] = {"XDG_DATA_HOME", ".local/share", "rookery/puzzles"},
    [FOLDER_GAMES] = {"XDG_STATE_HOME", ".local/state", "rookery/games"},
    [FOLDER_DRAFTS] = {"XDG_STATE_HOME", ".local/state", "rookery/drafts"},
};

/* The rules say that a relative path counts as not set. */
static const char *folder_named_by(const char *variable) {
    const char *value = getenv(variable);
    return value != NULL && value[0] == '/' ? value : NULL;
}

bool folder_path(Folder folder, const char *name, Text *path, Error *error) {
    const char *base = folder_named_by(PLACES[folder].variable);
    const char *home = folder_named_by("HOME");
    if (base != NULL)
        text_format(path, "%s/%s", base, PLACES[folder].inner);
    else if (home != NULL)
        text_format(path, "%s/%s/%s", home, PLACES[folder].in_home, PLACES[folder].inner);
    else
        return FAIL(error, "neither HOME nor %s names a folder", PLACES[folder].variable);
    if (name != NULL)
        text_format(path, "/%s", name);
    return true;
}

bool folders_make(const char *folder, mode_t permissions, Error *error) {
    char *path = duplicate_string(folder);
    bool made = true;
    for (char *slash = strchr(path + 1, '/'); slash != NULL && made;
         slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        made = path_type(path) != PATH_MISSING || mkdir(path, permissions) == 0 ||
               errno == EEXIST || path_failed("make the folder", path, error);
        *slash = '/';
    }
    free(path);
    return made;
}

bool folder_prepare(Folder folder, const char *name, Text *path, Error *error) {
    Text made = {0};
    const bool ready = folder_path(folder, "", &made, error) &&
                       folders_make(made.bytes, S_IRWXU, error) &&
                       folder_path(folder, name, path, error);
    text_free(&made);
    return ready;
}

void path_expand(const char *typed, Text *path) {
    const char *home = folder_named_by("HOME");
    if (home != NULL && typed[0] == '~' && (typed[1] == '/' || typed[1] == '\0'))
        text_format(path, "%s%s", home, typed + 1);
    else
        text_add(path, typed);
}

void path_abbreviate(const char *path, Text *shown) {
    const char *home = folder_named_by("HOME");
    const size_t length = home != NULL ? strlen(home) : 0;
    if (length > 1 && starts_with(path, home) && path[length] == '/') {
        text_add_char(shown, '~');
        path += length;
    }
    utf8_add_clean(shown, path);
}

bool path_failed(const char *verb, const char *path, Error *error) {
    const int cause = errno;
    Text shown = {0};
    path_abbreviate(path, &shown);
    const size_t cut = shown.length > LONGEST_SHOWN_PATH ? shown.length - LONGEST_SHOWN_PATH : 0;
    error_set(error, 0, "cannot %s %s%s: %s", verb, cut > 0 ? "..." : "", text_string(&shown) + cut,
              strerror(cause));
    text_free(&shown);
    return false;
}
