/* ask_option(), ask_for_kind() and ask_to_confirm(). */
#include "core/numbers.h"
#include "kinds/kinds.h"
#include "tui/term/measure.h"
#include "tui/widgets/dialogs.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/keyline.h"
#include "tui/widgets/list.h"

#include <assert.h>

enum { BEFORE_LABEL = 4, BEFORE_DETAIL = 2 }; /* columns */

typedef struct {
    int32_t value;
    Key key;
    Phrase label;
    Phrase detail;
} ChooserOption;

struct Chooser {
    App *app;
    Phrase title;
    Phrase message;
    LIST(ChooserOption) options;
    ListView list;
    int32_t widest_detail;
    Choose choose;
    void (*confirm)(void *context); /* in place of `choose` */
    void *context;
};

static void draw(void *self, Canvas screen) {
    Chooser *chooser = self;
    ListView *list = &chooser->list;
    const char *message = chooser->message.text;
    const int32_t wanted = larger(list->detail_column + chooser->widest_detail + 1,
                                  clamp(string_columns(message), 36, 56));
    const int32_t width = smaller(wanted, screen.width - 4);
    const int32_t above = wrapped_height(message, width) + (*message != '\0');
    const Canvas box = box_draw_over_faded(screen, chooser->title.text, width, above + list->count);
    panel_paragraph(&(Panel){box, 0}, PAINT_TEXT, message);
    list_lay_out(list, canvas_part(box, 0, smaller(above, box.height - smaller(3, list->count)),
                                   width, list->count));
    for (int32_t i = 0; i < list->count; i++) {
        const ChooserOption *option = &chooser->options.at[i];
        const Name key = key_label(option->key);
        list_draw_line(list, i,
                       (ListLine){key_is_printable(option->key) ? key.text : NULL, PAINT_KEY,
                                  option->label.text, option->detail.text});
    }
    key_line_for_dialog(chooser->app, screen, "choose", "cancel");
}

/* -1 if the event chooses none. */
static int32_t place_chosen(const Chooser *chooser, const UserEvent *event) {
    if (event->kind != USER_KEY)
        return list_clicked(&chooser->list, event);
    for (int32_t i = 0; i < chooser->options.count; i++)
        if (chooser->options.at[i].key == event->key)
            return i;
    return event->key == ENTER_KEY || event->key == ' ' ? chooser->list.selected : -1;
}

static bool intercept(void *self, const UserEvent *event) {
    const Chooser *chooser = self;
    const int32_t place = place_chosen(chooser, event);
    if (place < 0)
        return false;
    assert(place < chooser->options.count);
    const int32_t value = chooser->options.at[place].value;
    app_close(chooser->app, chooser);
    if (value != CANCEL && chooser->choose != NULL)
        chooser->choose(chooser->context, value);
    else if (value != CANCEL)
        chooser->confirm(chooser->context);
    return true;
}

static void move(void *self, Motion motion) {
    list_move(&((Chooser *)self)->list, motion);
}

static void close_chooser(void *self) {
    free(((Chooser *)self)->options.at);
    free(self);
}

static const ScreenType CHOOSER = {
    .overlay = true, .draw = draw, .intercept = intercept, .move = move, .close = close_chooser};

Chooser *ask_option(App *app, const char *title, const char *message, Choose choose,
                    void *context) {
    Chooser *chooser = NEW(Chooser, 1);
    *chooser = (Chooser){app, phrase("%s", title), phrase("%s", message), .choose = choose,
                         .context = context};
    app_push(app, &CHOOSER, chooser);
    return chooser;
}

void chooser_add(Chooser *chooser, int32_t value, Key key, const char *label, const char *detail) {
    ListView *list = &chooser->list;
    LIST_PUSH(&chooser->options,
              (ChooserOption){value, key, phrase("%s", label), phrase("%s", detail)});
    list->count++;
    list->detail_column =
        larger(list->detail_column, BEFORE_LABEL + string_columns(label) + BEFORE_DETAIL);
    chooser->widest_detail = larger(chooser->widest_detail, string_columns(detail));
}

void chooser_select(Chooser *chooser, int32_t place) {
    chooser->list.selected = place;
}

void ask_for_kind(App *app, const char *title, Choose choose, void *context) {
    Chooser *chooser = ask_option(app, title, "", choose, context);
    for (int32_t i = 0; i < KIND_COUNT; i++)
        chooser_add(chooser, i, '1' + i, KINDS[i]->name, KINDS[i]->summary);
}

void ask_to_confirm(App *app, const char *message, const char *deed, void (*confirm)(void *context),
                    void *context) {
    Chooser *chooser = ask_option(app, "Are you sure?", message, NULL, context);
    chooser->confirm = confirm;
    chooser_add(chooser, true, 'y', deed, "");
    chooser_add(chooser, CANCEL, 'n', "Cancel", "");
    chooser_select(chooser, 1);
}
