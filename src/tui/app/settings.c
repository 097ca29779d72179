/*     rookery-settings 1
 *     ; a comment
 *     theme: light
 *     key play.undo: z Backspace
 */
#include "tui/app/settings.h"

#include "formats/decode.h"
#include "formats/slice.h"
#include "store/files.h"
#include "store/folders.h"

enum { SETTINGS_VERSION = 1 };

#define HEADER "rookery-settings"

const Setting SETTINGS[SETTING_COUNT] = {
    [SETTING_THEME] = {"theme",
                       "Theme",
                       "The colours. Auto and colour-blind follow the terminal's background, dark "
                       "or light.",
                       {"auto", "dark", "light", "colour-blind", "monochrome"}},
    [SETTING_GLYPHS] = {"glyphs",
                        "Characters",
                        "Unicode draws chess pieces and smooth lines, and needs a UTF-8 locale. "
                        "ASCII works with every font.",
                        {"auto", "unicode", "ascii"}},
    [SETTING_ERRORS] = {"errors",
                        "Broken rules",
                        "Mark a broken rule as soon as it is broken, or only when you check.",
                        {"live", "on-request"}},
    [SETTING_VERDICT] = {"verdict",
                         "Solver's verdict",
                         "Say whether the position can still be completed only when you check, or "
                         "after every move, which counts as help.",
                         {"on-request", "always"}},
    [SETTING_NOTES] = {"notes",
                       "Notes",
                       "Where several pieces compete for a cell, strike out those that are plainly "
                       "attacked for you, or leave it all to you.",
                       {"automatic", "manual"}},
    [SETTING_SHADING] = {"shading",
                         "Shade diagonals",
                         "Colour the lines that are joined to the border, those joined to the line "
                         "under the cursor, or both.",
                         {"off", "border", "cursor", "both"}},
};

const Action *action_find(const Preferences *preferences, const char *name) {
    Slice action = slice_of(name);
    const Slice screen = slice_cut(&action, '.');
    for (const ActionTable *const *table = preferences->tables; *table != NULL; table++)
        for (int32_t row = 0; slice_is(screen, (*table)->name) && row < (*table)->count; row++)
            if (slice_is(action, (*table)->actions[row].name))
                return &(*table)->actions[row];
    return NULL;
}

static bool read_value(Preferences *preferences, SettingId id, Slice value, Error *error) {
    const Setting *setting = &SETTINGS[id];
    Phrase choices = {""};
    for (int32_t i = 0; setting->values[i] != NULL; i++) {
        if (slice_is(value, setting->values[i])) {
            preferences->values[id] = i;
            return true;
        }
        choices = phrase("%s%s%s", choices.text, i > 0 ? ", " : "", setting->values[i]);
    }
    return FAIL(error, "%s cannot be '%.*s'; it is one of %s", setting->name, QUOTED(value),
                choices.text);
}

static bool read_binding(Preferences *preferences, Slice name, Slice value, Error *error) {
    Binding binding = {.action =
                           action_find(preferences, phrase("%.*s", name.length, name.at).text)};
    if (binding.action == NULL)
        return FAIL(error, "there is no action '%.*s'", QUOTED(name));
    if (!key_set_parse(phrase("%.*s", value.length, value.at).text, &binding.keys, error))
        return false;
    LIST_PUSH(&preferences->keymap, binding);
    return true;
}

static bool read_line(Preferences *preferences, Slice line, Error *error) {
    if (!slice_has(line, ':'))
        return FAIL(error, "expected 'name: value', not '%.*s'", QUOTED(line));
    Slice name = slice_trim(slice_cut(&line, ':'));
    if (slice_skip(&name, "key "))
        return read_binding(preferences, slice_trim(name), slice_trim(line), error);
    for (SettingId id = 0; id < SETTING_COUNT; id++)
        if (slice_is(name, SETTINGS[id].name))
            return read_value(preferences, id, slice_trim(line), error);
    return FAIL(error, "there is no setting '%.*s'", QUOTED(name));
}

bool preferences_read(Preferences *preferences, const char *text, ErrorList *errors) {
    Lines lines = lines_of(slice_of(text));
    for (Slice line; lines_next(&lines, &line);) {
        Error error = {0};
        int64_t version = 0;
        if (slice_skip(&line, HEADER)) {
            if (slice_is_number(slice_trim(line), &version) && version == SETTINGS_VERSION)
                continue;
            error_set(&error, lines.number, "this Rookery reads settings of version %d, not '%.*s'",
                      SETTINGS_VERSION, QUOTED(slice_trim(line)));
            LIST_PUSH(errors, error);
            return false;
        }
        if (!slice_starts(line, ";") && !read_line(preferences, line, &error)) {
            error.line = lines.number;
            LIST_PUSH(errors, error);
        }
    }
    return true;
}

void preferences_free(Preferences *preferences) {
    LIST_FREE(&preferences->keymap);
}

/* Every binding as a comment, so that the file shows how to change them. */
static void write_fresh_file(const ActionTable *const *tables, Text *out) {
    text_format(out, HEADER " %d\n\n; To change an action's keys, remove the ';' and edit them.\n",
                SETTINGS_VERSION);
    for (; *tables != NULL; tables++) {
        const ActionTable *table = *tables;
        for (const Action *action = table->actions; action < table->actions + table->count;
             action++)
            text_format(out, "; key %s.%s: %s\n", table->name, action->name, action->keys);
        text_add_char(out, '\n');
    }
}

void preferences_rewrite(const Preferences *preferences, SettingId setting, const char *text,
                         Text *out) {
    const char *name = SETTINGS[setting].name;
    const char *chosen = SETTINGS[setting].values[preferences->values[setting]];
    if (*text == '\0')
        write_fresh_file(preferences->tables, out);
    bool written = false;
    for (Slice rest = slice_of(text); rest.length > 0;) {
        const Slice line = slice_cut(&rest, '\n');
        Slice start = line;
        const bool matches = slice_is(slice_trim(slice_cut(&start, ':')), name);
        if (matches)
            text_format(out, "%s: %s\n", name, chosen);
        else
            text_format(out, "%.*s\n", line.length, line.at);
        written = written || matches;
    }
    if (!written)
        text_format(out, "%s: %s\n", name, chosen);
}

#define FILE_NAME "settings"

/* False, with the reason last among the errors, if the file is there but of no use. */
static bool read_file(const char *path, Text *contents, Preferences *preferences,
                      ErrorList *errors) {
    Error error = {0};
    if (!file_exists(path) || decode_file(path, contents, &error))
        return preferences_read(preferences, text_string(contents), errors);
    LIST_PUSH(errors, error);
    return false;
}

Phrase config_path(void) {
    Text path = {0};
    Error homeless;
    folder_path(FOLDER_CONFIG, FILE_NAME, &path, &homeless);
    const Phrase shown = path_phrase(text_string(&path));
    text_free(&path);
    return shown;
}

void config_load(Preferences *preferences, Text *complaints) {
    Text path = {0};
    Text contents = {0};
    ErrorList errors = {0};
    Error homeless;
    if (folder_path(FOLDER_CONFIG, FILE_NAME, &path, &homeless))
        read_file(text_string(&path), &contents, preferences, &errors);
    for (int32_t i = 0; i < errors.count; i++)
        text_format(complaints, "%s\n", file_error_phrase(&errors.at[i], text_string(&path)).text);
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
