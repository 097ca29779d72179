#include "tui/app/app.h"

#include "core/clock.h"
#include "tui/look/assets.h"

#include <string.h>

/* A job that ends sooner than this is over before anyone could read about it. */
#define BLINK_SECONDS 0.08

void app_push(App *app, const ScreenType *type, void *self) {
    LIST_PUSH(&app->screens, (Screen){.type = type, .self = self});
}

static void mark_closed(App *app, const void *self, bool closed) {
    for (int32_t i = 0; i < app->screens.count; i++)
        if (app->screens.at[i].self == self)
            app->screens.at[i].closed = closed;
}

void app_reopen(App *app, const void *self) {
    mark_closed(app, self, false);
}

void app_close(App *app, const void *self) {
    mark_closed(app, self, true);
    app_cancel(app, self);
}

const Screen *app_screen(const App *app, int32_t depth) {
    for (int32_t i = app->screens.count - 1; i >= 0; i--)
        if (!app->screens.at[i].closed && depth-- == 0)
            return &app->screens.at[i];
    return NULL;
}

bool app_leave(App *app, bool quitting) {
    const Screen *top = app_screen(app, 0);
    if (top == NULL)
        return false;
    void *self = top->self;
    if (top->type->may_close != NULL && !top->type->may_close(self, quitting))
        return false;
    app_close(app, self);
    return true;
}

void app_quit(App *app) {
    while (app_leave(app, true)) {
    }
}

void app_post(App *app, void *self, Job job, JobDone done) {
    app->job_owner = self;
    app->job_done = done;
    app->job_posted = app_clock(app);
    worker_post(app->worker, job);
}

bool app_working_for(const App *app, const void *self) {
    return app->job_owner == self && worker_busy(app->worker);
}

bool app_job_is_slow(const App *app, const void *self) {
    return app_working_for(app, self) && app_clock(app) - app->job_posted >= BLINK_SECONDS;
}

void app_cancel(App *app, const void *self) {
    if (app->job_owner == self)
        worker_cancel(app->worker);
}

/* Has the player given the key to a shared action, or to another of this one's screen? */
static bool is_taken(const App *app, const char *action, Key key) {
    const ActionTable *const *tables = app->preferences.tables;
    for (int32_t i = 0; tables[i] != NULL; i++)
        if ((i < SHARED_TABLES || starts_with(action, phrase("%s.", tables[i]->name).text)) &&
            app_key_is_in(app, tables[i], key, true))
            return true;
    return false;
}

Key app_key(const App *app, const char *action) {
    const Keymap *keymap = &app->preferences.keymap;
    const Action *found = action_find(&app->preferences, action);
    const KeySet keys = found != NULL ? keymap_keys(keymap, found) : (KeySet){0};
    for (int32_t i = 0; i < keys.count; i++)
        if (keymap_has(keymap, found, keys.at[i], true) || !is_taken(app, action, keys.at[i]))
            return keys.at[i];
    return NO_KEY;
}

bool app_key_is_in(const App *app, const ActionTable *table, Key key, bool chosen) {
    return keymap_find(&app->preferences.keymap, table, key, chosen, NULL) != NULL;
}

bool app_event_is(const App *app, const UserEvent *event, const char *action) {
    return event->kind == USER_KEY &&
           keymap_has(&app->preferences.keymap, action_find(&app->preferences, action), event->key,
                      false);
}

/* Braces around anything but an action, as in a file's name, stay as they are. */
static Phrase with_keys_named(const App *app, const char *text) {
    const char *open = strchr(text, '{');
    if (open == NULL)
        return phrase("%s", text);
    const int length = (int)strcspn(open + 1, "}");
    const Phrase action = phrase("%.*s", length, open + 1);
    if (open[length + 1] == '\0' || action_find(&app->preferences, action.text) == NULL)
        return phrase("%s", text);
    return phrase("%.*s%s%s", (int)(open - text), text, key_label(app_key(app, action.text)).text,
                  with_keys_named(app, open + length + 2).text);
}

Phrase app_phrase(const App *app, const char *format, ...) {
    FORMATTED(words, format);
    return with_keys_named(app, words.text);
}

void app_say(App *app, Paint paint, const char *format, ...) {
    FORMATTED(words, format);
    app->notice = with_keys_named(app, words.text);
    app->notice_paint = paint;
}

void app_mark_key(App *app, Canvas area, Key key) {
    if (key != NO_KEY)
        LIST_PUSH(&app->hotspots, (Hotspot){area, key, NO_ITEM});
}

void app_mark_item(App *app, Canvas area, int32_t item) {
    LIST_PUSH(&app->hotspots, (Hotspot){area, NO_KEY, item});
}

int32_t app_item_at(const App *app, Point point) {
    for (int32_t i = 0; i < app->hotspots.count; i++)
        if (app->hotspots.at[i].item != NO_ITEM && canvas_holds(app->hotspots.at[i].area, point))
            return app->hotspots.at[i].item;
    return NO_ITEM;
}

double app_clock(const App *app) {
    return clock_seconds() - app->suspended;
}

static void lay_theme(App *app, int32_t theme) {
    const Asset *asset = asset_named("themes", SETTINGS[SETTING_THEME].values[theme], "theme");
    Error error;
    if (asset != NULL)
        theme_read(&app->look.theme, asset->text, app->abilities.colours, &error);
}

void app_restyle(App *app) {
    const Abilities can = app->abilities;
    const int32_t glyphs = app->preferences.values[SETTING_GLYPHS];
    const int32_t theme =
        can.colours > 0 ? app->preferences.values[SETTING_THEME] : THEME_MONOCHROME;
    const bool adapts = theme == THEME_AUTO || theme == THEME_COLOUR_BLIND;
    app->look = (Look){.unicode = can.utf8 && (glyphs == GLYPHS_UNICODE ||
                                               (glyphs == GLYPHS_AUTO && can.rich_font))};
    if (adapts)
        lay_theme(app, can.light ? THEME_LIGHT : THEME_DARK);
    if (theme != THEME_AUTO)
        lay_theme(app, theme);
}
