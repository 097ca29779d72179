/* The keys that mean the same on every screen. */
#include "tui/app/app.h"
#include "tui/app/settings_dialog.h"
#include "tui/widgets/help.h"

static bool can_move(const void *app) {
    return app_screen(app, 0)->type->move != NULL;
}

static void move(void *app, int32_t motion) {
    const Screen *top = app_screen(app, 0);
    top->type->move(top->self, (Motion)motion);
}

static const Action MOVES[] = {
    {"left", "Left h", "left", move, MOTION_LEFT, can_move},
    {"down", "Down j", "down", move, MOTION_DOWN, can_move},
    {"up", "Up k", "up", move, MOTION_UP, can_move},
    {"right", "Right l", "right", move, MOTION_RIGHT, can_move},
    {"page-up", "PgUp", "a page up", move, MOTION_PAGE_UP, can_move},
    {"page-down", "PgDn", "a page down", move, MOTION_PAGE_DOWN, can_move},
    {"start", "Home", "to the start of the row or list", move, MOTION_START, can_move},
    {"end", "End", "to the end of the row or list", move, MOTION_END, can_move},
    {"zoom-in", "+ =", "larger cells", move, MOTION_ZOOM_IN, can_move},
    {"zoom-out", "-", "smaller cells", move, MOTION_ZOOM_OUT, can_move},
};

const ActionTable MOVE_ACTIONS = {"move", "Moving about", MOVES, LENGTH(MOVES)};

typedef enum { COMMON_HELP, COMMON_SETTINGS, COMMON_BACK, COMMON_QUIT, COMMON_REDRAW } Common;

static bool no_dialog(const void *app) {
    return !app_screen(app, 0)->type->overlay;
}

/* Esc is pressed too readily to end the program. */
static void go_back(App *app) {
    if (app_screen(app, 1) != NULL)
        app_leave(app, false);
    else
        app_say(app, PAINT_TEXT, "Press %s to quit.", app_key_name(app, "app.quit").text);
}

static void run_common(void *app, int32_t command) {
    switch ((Common)command) {
    case COMMON_HELP:
        help_open(app, &MOVE_ACTIONS, &APP_ACTIONS);
        break;
    case COMMON_SETTINGS:
        settings_open(app);
        break;
    case COMMON_BACK:
        go_back(app);
        break;
    case COMMON_QUIT:
        if (no_dialog(app))
            app_quit(app);
        else
            app_leave(app, false);
        break;
    case COMMON_REDRAW:
        terminal_forget_picture();
        break;
    }
}

static const Action COMMON[] = {
    {"help", "? F1", "the rules and the keys", run_common, COMMON_HELP, no_dialog},
    {"settings", ",", "settings", run_common, COMMON_SETTINGS, no_dialog},
    {"back", "Esc", "back to the screen before", run_common, COMMON_BACK, NULL},
    {"quit", "q", "quit, or close a dialog", run_common, COMMON_QUIT, NULL},
    {"redraw", "Ctrl-L", "redraw the screen", run_common, COMMON_REDRAW, NULL},
};

const ActionTable APP_ACTIONS = {"app", "Everywhere", COMMON, LENGTH(COMMON)};
