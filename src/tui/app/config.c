#include "tui/app/config.h"

#include "formats/decode.h"
#include "store/files.h"
#include "store/folders.h"

#define FILE_NAME "settings"

void config_describe(Text *out) {
    Text path = {0};
    Error error;
    folder_path(FOLDER_CONFIG, FILE_NAME, &path, &error);
    path_abbreviate(text_string(&path), out);
    text_free(&path);
}

/* False, with the reason last among the errors, if the file is there but of no use. */
static bool read_file(const char *path, Text *contents, Preferences *preferences,
                      ErrorList *errors) {
    Error error = {0};
    if (!file_exists(path) || decode_file(path, contents, &error))
        return preferences_read(preferences, text_string(contents), errors);
    LIST_PUSH(errors, error);
    return false;
}

void config_load(Preferences *preferences, Text *complaints) {
    Text path = {0};
    Text contents = {0};
    ErrorList errors = {0};
    Error homeless;
    if (folder_path(FOLDER_CONFIG, FILE_NAME, &path, &homeless))
        read_file(text_string(&path), &contents, preferences, &errors);
    text_clear(&path);
    config_describe(&path);
    for (int32_t i = 0; i < errors.count; i++) {
        error_describe(&errors.at[i], text_string(&path), complaints);
        text_add_char(complaints, '\n');
    }
    LIST_FREE(&errors);
    text_free(&contents);
    text_free(&path);
}

bool config_store(const Preferences *preferences, SettingId setting, Error *error) {
    Text path = {0};
    Text before = {0};
    Text after = {0};
    Preferences unused = {.tables = preferences->tables};
    ErrorList errors = {0};
    bool good = folder_prepare(FOLDER_CONFIG, FILE_NAME, &path, error);
    if (good && !read_file(text_string(&path), &before, &unused, &errors))
        good = FAIL(error, "%s", errors.at[errors.count - 1].cause);
    preferences_rewrite(preferences, setting, text_string(&before), &after);
    good = good && file_replace(text_string(&path), &after, error);
    preferences_free(&unused);
    LIST_FREE(&errors);
    text_free(&after);
    text_free(&before);
    text_free(&path);
    return good;
}
