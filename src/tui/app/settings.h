/* The player's preferences, and the file that keeps them. */
#pragma once

#include "tui/app/keymap.h"
#include "tui/look/phrase.h"

typedef enum {
    SETTING_THEME,
    SETTING_GLYPHS,
    SETTING_ERRORS,
    SETTING_VERDICT,
    SETTING_NOTES,
    SETTING_SHADING,
    SETTING_COUNT,
} SettingId;

/* The values of each, in the order of its names; the first is the default. */
enum { THEME_AUTO, THEME_DARK, THEME_LIGHT, THEME_COLOUR_BLIND, THEME_MONOCHROME };
enum { GLYPHS_AUTO, GLYPHS_UNICODE, GLYPHS_ASCII };
enum { ERRORS_LIVE, ERRORS_ON_REQUEST };
enum { VERDICT_ON_REQUEST, VERDICT_ALWAYS };
enum { NOTES_AUTOMATIC, NOTES_MANUAL };
enum { SHADING_OFF, SHADING_BORDER, SHADING_CURSOR, SHADING_BOTH }; /* two bits */

typedef struct {
    const char *name;
    const char *label;
    const char *help;
    const char *values[6]; /* ends with NULL */
} Setting;

extern const Setting SETTINGS[SETTING_COUNT];

/* Zeroed but for `tables`, it holds the defaults. */
typedef struct {
    const ActionTable *const *tables; /* all: the shared ones first, and NULL last */
    int32_t values[SETTING_COUNT];
    Keymap keymap;
} Preferences;

typedef LIST(Error) ErrorList;

/* By its full name, "play.undo"; NULL if there is none. */
const Action *action_find(const Preferences *preferences, const char *name);
/* Takes every good line, and reports each bad one. False if the whole file cannot be used. */
bool preferences_read(Preferences *preferences, const char *text, ErrorList *errors);
void preferences_free(Preferences *preferences);
/* Appends the file `text` with one setting as it is now, and every other line as it was. */
void preferences_rewrite(const Preferences *preferences, SettingId setting, const char *text,
                         Text *out);

/* Appends a line to `complaints` for each thing wrong with the file. A missing file is fine. */
void config_load(Preferences *preferences, Text *complaints);
/* Changes one line of the file, unless it is one that this version cannot read. */
bool config_store(const Preferences *preferences, SettingId setting, Error *error);
/* Its path, for showing. */
Phrase config_path(void);
