/* The keys that mean the same on every screen. */
#include "tui/app/settings_dialog.h"
#include "tui/widgets/dialogs.h"

static bool can_move(const void *app) {
    return app_screen(app, 0)->type->move != NULL;
}

static void move(void *app, int32_t motion) {
    const Screen *top = app_screen(app, 0);
    top->type->move(top->self, (Motion)motion);
}

static const Action MOVES[] = {
    {"left", "Left h", "left", .run_with = move, MOTION_LEFT, .applies = can_move},
    {"down", "Down j", "down", .run_with = move, MOTION_DOWN, .applies = can_move},
    {"up", "Up k", "up", .run_with = move, MOTION_UP, .applies = can_move},
    {"right", "Right l", "right", .run_with = move, MOTION_RIGHT, .applies = can_move},
    {"page-up", "PgUp", "a page up", .run_with = move, MOTION_PAGE_UP, .applies = can_move},
    {"page-down", "PgDn", "a page down", .run_with = move, MOTION_PAGE_DOWN, .applies = can_move},
    {"start", "Home", "to the start of the row or list", .run_with = move, MOTION_START,
     .applies = can_move},
    {"end", "End", "to the end of the row or list", .run_with = move, MOTION_END,
     .applies = can_move},
    {"zoom-in", "+ =", "larger cells", .run_with = move, MOTION_ZOOM_IN, .applies = can_move},
    {"zoom-out", "-", "smaller cells", .run_with = move, MOTION_ZOOM_OUT, .applies = can_move},
};

const ActionTable MOVE_ACTIONS = {"move", "Moving about", MOVES, LENGTH(MOVES)};

static bool no_dialog(const void *app) {
    return !app_screen(app, 0)->type->overlay;
}

static void add_table(const App *app, const ActionTable *table, Text *out) {
    text_format(out, "# %s\n", table->title);
    for (int32_t i = 0; i < table->count; i++) {
        const KeySet keys = keymap_keys(&app->preferences.keymap, &table->actions[i]);
        for (int32_t k = 0; k < keys.count; k++)
            text_format(out, "%s%s", key_label(keys.at[k]).text, k + 1 < keys.count ? " " : "\t");
        if (keys.count > 0)
            text_format(out, "%s\n", table->actions[i].help);
    }
    text_add_char(out, '\n');
}

static void show_help(void *app) {
    const Screen *screen = app_screen(app, 0);
    Text text = {0};
    if (screen->type->explain != NULL)
        screen->type->explain(screen->self, &text);
    if (screen->type->actions != NULL)
        add_table(app, screen->type->actions, &text);
    add_table(app, &MOVE_ACTIONS, &text);
    add_table(app, &APP_ACTIONS, &text);
    text.bytes[--text.length] = '\0'; /* no gap after the last */
    show_text(app, "Help", text.bytes);
    text_free(&text);
}

/* Esc is pressed too readily to end the program. */
static void go_back(void *app) {
    if (app_screen(app, 1) != NULL)
        app_leave(app, false);
    else
        app_say(app, PAINT_TEXT, "Press {app.quit} to quit.");
}

static void quit(void *app) {
    if (no_dialog(app))
        app_quit(app);
    else
        app_leave(app, false);
}

static void redraw(void *app) {
    (void)app;
    terminal_forget_picture();
}

static const Action COMMON[] = {
    {"help", "? F1", "the rules and the keys", .run = show_help, .applies = no_dialog},
    {"settings", ",", "settings", .run = settings_open, .applies = no_dialog},
    {"back", "Esc", "back to the screen before", .run = go_back},
    {"quit", "q", "quit, or close a dialog", .run = quit},
    {"redraw", "Ctrl-L", "redraw the screen", .run = redraw},
};

const ActionTable APP_ACTIONS = {"app", "Everywhere", COMMON, LENGTH(COMMON)};
