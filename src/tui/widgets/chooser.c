/* ask_option(), ask_for_kind() and ask_to_confirm(). */
#include "tui/widgets/dialogs.h"

#include "core/numbers.h"
#include "kinds/kinds.h"
#include "tui/term/measure.h"
#include "tui/widgets/box.h"
#include "tui/widgets/keyline.h"
#include "tui/widgets/list.h"

typedef struct {
    char *label;
    char *detail;
    Key key;
} Item;

typedef struct {
    App *app;
    char *title;
    char *message;
    Item *items;
    ListView list;
    void (*choose)(void *context, int32_t option);
    void (*confirm)(void *context); /* in place of `choose`, for the first option */
    void *context;
} Chooser;

static ListLine describe(const void *context, int32_t index, Text *scratch) {
    const Item *item = &((const Chooser *)context)->items[index];
    if (key_is_printable(item->key))
        text_add(scratch, key_label(item->key).text);
    return (ListLine){.sign = scratch->length > 0 ? text_string(scratch) : NULL,
                      .sign_paint = PAINT_KEY,
                      .label = item->label,
                      .detail = item->detail};
}

/* Sets the column of the details, and returns the width that the lines would like. */
static int32_t measure_lines(Chooser *chooser) {
    enum { BEFORE_LABEL = 4, BEFORE_DETAIL = 2 };
    int32_t labels = 0;
    int32_t details = 0;
    for (const Item *item = chooser->items; item < chooser->items + chooser->list.count; item++) {
        labels = larger(labels, string_columns(item->label));
        details = larger(details, string_columns(item->detail));
    }
    chooser->list.detail_column = BEFORE_LABEL + labels + BEFORE_DETAIL;
    return chooser->list.detail_column + details + 1;
}

static void draw(void *self, Canvas screen) {
    Chooser *chooser = self;
    const int32_t wanted =
        larger(measure_lines(chooser), clamp(string_columns(chooser->message), 36, 56));
    const int32_t width = smaller(wanted, screen.area.width - 4);
    const int32_t lines = wrapped_height(chooser->message, width);
    const int32_t above = lines + (lines > 0);
    Panel panel = {
        .canvas = box_draw_over_faded(screen, chooser->title, width, above + chooser->list.count)};
    const int32_t top = smaller(above, panel.canvas.area.height - smaller(3, chooser->list.count));
    panel_indented(&panel, 0, PAINT_TEXT, chooser->message);
    list_draw(&chooser->list, canvas_part(panel.canvas, (Rect){0, top, width, chooser->list.count}),
              describe, chooser);
    KeyLine keys = key_line_blank(chooser->app, screen);
    key_line_add_text(&keys, "Enter", ENTER_KEY, "choose");
    key_line_add(&keys, "app.back", "cancel");
}

static int32_t option_for(const Chooser *chooser, const UserEvent *event) {
    if (event->kind != USER_KEY)
        return list_clicked(&chooser->list, event);
    for (int32_t i = 0; i < chooser->list.count; i++)
        if (chooser->items[i].key == event->key)
            return i;
    const bool accepts = event->key == ENTER_KEY || event->key == ' ';
    return accepts && chooser->list.count > 0 ? chooser->list.selected : -1;
}

static bool intercept(void *self, const UserEvent *event) {
    const Chooser *chooser = self;
    const int32_t option = option_for(chooser, event);
    if (option < 0)
        return false;
    app_close(chooser->app, chooser);
    if (chooser->choose != NULL)
        chooser->choose(chooser->context, option);
    else if (option == 0)
        chooser->confirm(chooser->context);
    return true;
}

static void move(void *self, Motion motion) {
    list_move(&((Chooser *)self)->list, motion);
}

static void close_chooser(void *self) {
    Chooser *chooser = self;
    for (int32_t i = 0; i < chooser->list.count; i++) {
        free(chooser->items[i].label);
        free(chooser->items[i].detail);
    }
    free(chooser->items);
    free(chooser->title);
    free(chooser->message);
    free(chooser);
}

static const ScreenType CHOOSER = {
    .overlay = true, .draw = draw, .intercept = intercept, .move = move, .close = close_chooser};

static char *copy_or_empty(const char *string) {
    return duplicate_string(string != NULL ? string : "");
}

static Chooser *open_chooser(App *app, const ListQuestion *question) {
    Chooser *chooser = NEW(Chooser, 1);
    *chooser = (Chooser){.app = app,
                         .title = copy_or_empty(question->title),
                         .message = copy_or_empty(question->message),
                         .items = NEW(Item, question->count),
                         .list = {.count = question->count, .selected = question->initial},
                         .choose = question->choose,
                         .context = question->context};
    for (int32_t i = 0; i < question->count; i++) {
        const ChooserOption *option = &question->options[i];
        chooser->items[i] =
            (Item){duplicate_string(option->label), copy_or_empty(option->detail), option->key};
    }
    app_push(app, &CHOOSER, chooser);
    return chooser;
}

void ask_option(App *app, const ListQuestion *question) {
    open_chooser(app, question);
}

void ask_for_kind(App *app, const char *title, void (*choose)(void *context, int32_t kind),
                  void *context) {
    ChooserOption *options = NEW(ChooserOption, KIND_COUNT);
    for (int32_t i = 0; i < KIND_COUNT; i++)
        options[i] = (ChooserOption){KINDS[i]->name, KINDS[i]->summary, '1' + i};
    ask_option(app, &(ListQuestion){.title = title,
                                    .options = options,
                                    .count = KIND_COUNT,
                                    .choose = choose,
                                    .context = context});
    free(options);
}

void ask_to_confirm(App *app, const char *message, const char *deed, void (*confirm)(void *context),
                    void *context) {
    const ChooserOption options[] = {{deed, NULL, 'y'}, {"Cancel", NULL, 'n'}};
    const ListQuestion question = {.title = "Are you sure?",
                                   .message = message,
                                   .options = options,
                                   .count = LENGTH(options),
                                   .initial = 1,
                                   .context = context};
    open_chooser(app, &question)->confirm = confirm;
}
