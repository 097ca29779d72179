#include "tui/app/settings_dialog.h"

#include "tui/widgets/frame.h"
#include "tui/widgets/keyline.h"
#include "tui/widgets/list.h"

enum { DIALOG_WIDTH = 50, HELP_LINES = 3 };

typedef struct {
    App *app;
    ListView list;
} SettingsDialog;

static void draw(void *self, Canvas screen) {
    SettingsDialog *dialog = self;
    const Canvas inside =
        box_draw(screen, "Settings", DIALOG_WIDTH, SETTING_COUNT + HELP_LINES + 4);
    list_lay_out(&dialog->list, canvas_part(inside, 0, 0, DIALOG_WIDTH, SETTING_COUNT));
    for (int32_t i = 0; i < SETTING_COUNT; i++)
        list_draw_field(&dialog->list, i, SETTINGS[i].label,
                        SETTINGS[i].values[dialog->app->preferences.values[i]], true);
    panel_paragraph(&(Panel){inside, SETTING_COUNT + 1}, PAINT_TEXT,
                    SETTINGS[dialog->list.selected].help);
    panel_text(&(Panel){inside, SETTING_COUNT + HELP_LINES + 2}, PAINT_FAINT,
               "These, and the keys, are kept in\n%s", config_path().text);
    key_line_for_dialog(dialog->app, screen, "change", "close");
}

void setting_change(App *app, SettingId id, int32_t step) {
    int32_t count = 1;
    while (SETTINGS[id].values[count] != NULL)
        count++;
    int32_t *value = &app->preferences.values[id];
    *value = (*value + step + count) % count;
    app_restyle(app);
    Error error;
    if (!config_store(&app->preferences, id, &error))
        app_say(app, PAINT_BAD, "The setting holds for now, but was not saved: %s", error.cause);
}

static bool intercept(void *self, const UserEvent *event) {
    SettingsDialog *dialog = self;
    const int32_t clicked = list_clicked(&dialog->list, event);
    if (clicked >= 0)
        dialog->list.selected = clicked;
    else if (event->kind != USER_KEY || (event->key != ENTER_KEY && event->key != ' '))
        return false;
    setting_change(dialog->app, (SettingId)dialog->list.selected, 1);
    return true;
}

static void move(void *self, Motion motion) {
    SettingsDialog *dialog = self;
    if (motion == MOTION_LEFT || motion == MOTION_RIGHT)
        setting_change(dialog->app, (SettingId)dialog->list.selected,
                       motion == MOTION_RIGHT ? 1 : -1);
    else
        list_move(&dialog->list, motion);
}

static const ScreenType DIALOG = {
    .overlay = true, .draw = draw, .intercept = intercept, .move = move, .close = free};

void settings_open(void *app) {
    SettingsDialog *dialog = NEW(SettingsDialog, 1);
    *dialog = (SettingsDialog){.app = app, .list = {.count = SETTING_COUNT}};
    app_push(app, &DIALOG, dialog);
}
