#include "tui/widgets/help.h"

#include "tui/look/assets.h"
#include "tui/widgets/pager.h"

void help_add_rules(const Kind *kind, Text *out) {
    const Asset *rules = asset_named("rules", kind->name, "txt");
    text_format(out, "%s\n", rules != NULL ? rules->text : kind->summary);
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
}

void help_open(App *app, const ActionTable *moves, const ActionTable *common) {
    const Screen *screen = app_screen(app, 0);
    Text text = {0};
    if (screen->type->explain != NULL)
        screen->type->explain(screen->self, &text);
    const ActionTable *const tables[] = {screen->type->actions, moves, common};
    for (int32_t i = 0; i < LENGTH(tables); i++) {
        if (tables[i] != NULL) {
            add_table(app, tables[i], &text);
            text_add(&text, i + 1 < LENGTH(tables) ? "\n" : "");
        }
    }
    show_text(app, "Help", text_string(&text));
    text_free(&text);
}
