#include "tui/menu/new_puzzle.h"

#include "core/numbers.h"
#include "tui/menu/choice_fields.h"
#include "tui/widgets/dialogs.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/keyline.h"
#include "tui/widgets/list.h"

#include <assert.h>
#include <string.h>

enum { DIALOG_WIDTH = 52, HELP_LINES = 4 };

typedef struct {
    App *app;
    GameReceiver receiver;
    int32_t count;
    PuzzleChoice choice;
    ChoiceField fields[CHOICE_FIELD_COUNT]; /* those that apply, one for each line of the list */
    ListView list;
} NewPuzzleDialog;

/* Only later lines depend on a line, so the selection stays where it is. */
static void list_fields(NewPuzzleDialog *dialog) {
    dialog->list.count = 0;
    for (ChoiceField field = FIELD_KIND; field < CHOICE_FIELD_COUNT; field++)
        if (field_applies(&dialog->choice, field))
            dialog->fields[dialog->list.count++] = field;
    dialog->list.selected = smaller(dialog->list.selected, dialog->list.count - 1);
}

static ChoiceField selected(const NewPuzzleDialog *dialog) {
    assert(dialog->list.selected < dialog->list.count);
    return dialog->fields[dialog->list.selected];
}

static void draw(void *self, Canvas screen) {
    NewPuzzleDialog *dialog = self;
    const int32_t lines = dialog->list.count;
    const Canvas inside =
        box_draw_over_faded(screen, dialog->count == 1 ? "New puzzle" : "New puzzles", DIALOG_WIDTH,
                            CHOICE_FIELD_COUNT + 1 + HELP_LINES);
    list_lay_out(&dialog->list, canvas_part(inside, 0, 0, DIALOG_WIDTH, lines));
    for (int32_t i = 0; i < lines; i++) {
        const ChoiceField field = dialog->fields[i];
        list_draw_field(&dialog->list, i, field_label(field),
                        field_value(&dialog->choice, field, screen.look).text, field != FIELD_KEYS);
    }
    panel_paragraph(&(Panel){inside, lines + 1}, PAINT_TEXT,
                    field_help(&dialog->choice, selected(dialog)).text);
    KeyLine keys = key_line_blank(dialog->app, screen);
    key_line_add_key(&keys, ENTER_KEY, dialog->count == 1 ? "make it" : "make them");
    if (selected(dialog) != FIELD_KEYS)
        key_line_add(&keys, "move.right", "change");
    if (field_is_typed(selected(dialog)))
        key_line_add_key(&keys, ' ', "type it");
    key_line_add(&keys, "app.back", "cancel");
}

static bool accept_typed(void *self, const char *answer, Error *error) {
    NewPuzzleDialog *dialog = self;
    const bool accepted = field_type(&dialog->choice, selected(dialog), answer, error);
    list_fields(dialog);
    return accepted;
}

static void ask_for_value(NewPuzzleDialog *dialog, const char *begun) {
    const ChoiceField field = selected(dialog);

    ask_text(dialog->app, ASK_WORDS, field_label(field), field_help(&dialog->choice, field).text,
             field == FIELD_KEYS ? dialog->choice.keys : begun, accept_typed, dialog);
}

static void change(NewPuzzleDialog *dialog, int32_t step) {
    if (selected(dialog) == FIELD_KEYS)
        ask_for_value(dialog, "");
    field_step(&dialog->choice, selected(dialog), step, &dialog->app->records);
    list_fields(dialog);
}

/* The dialog stays until there is a puzzle, so that a choice that gives none can be changed. A
 * failure to remember the choice only means that it must be made again. */
static void pass_on(void *self, Game *game) {
    const NewPuzzleDialog *dialog = self;
    const Phrase choice = choice_phrase(&dialog->choice);
    Error ignored;

    const char *last = records_find_choice(&dialog->app->records, NULL);
    if (last == NULL || strcmp(last, choice.text) != 0)
        records_add_choice(&dialog->app->records, choice.text, &ignored);

    app_close(dialog->app, dialog);
    dialog->receiver.receive(dialog->receiver.context, game);
}

/* A digit begins to type the density on that line, and the size on any other. */
static bool press(NewPuzzleDialog *dialog, Key key) {
    if (key == ENTER_KEY) {
        generate_chosen(dialog->app, &dialog->choice, dialog->count, false,
                        (GameReceiver){pass_on, dialog});
    } else if (key >= '1' && key <= '9') {
        if (selected(dialog) != FIELD_DENSITY)
            dialog->list.selected = FIELD_SIZE;
        ask_for_value(dialog, key_label(key).text);
    } else if (key == ' ' && field_is_typed(selected(dialog))) {
        ask_for_value(dialog, "");
    } else if (key == ' ') {
        change(dialog, 1);
    } else {
        return false;
    }
    return true;
}

static bool intercept(void *self, const UserEvent *event) {
    NewPuzzleDialog *dialog = self;
    const int32_t clicked = list_clicked(&dialog->list, event);
    if (clicked < 0)
        return event->kind == USER_KEY && press(dialog, event->key);
    dialog->list.selected = clicked;
    change(dialog, event->button == BUTTON_RIGHT ? -1 : 1);
    return true;
}

static void move(void *self, Motion motion) {
    if (motion == MOTION_LEFT || motion == MOTION_RIGHT)
        change(self, motion == MOTION_RIGHT ? 1 : -1);
    else
        list_move(&((NewPuzzleDialog *)self)->list, motion);
}

static const ScreenType DIALOG = {
    .overlay = true, .draw = draw, .intercept = intercept, .move = move, .close = free};

void new_puzzle_open(App *app, const Kind *kind, int32_t count, GameReceiver receiver) {
    NewPuzzleDialog *dialog = NEW(NewPuzzleDialog, 1);
    *dialog = (NewPuzzleDialog){.app = app,
                                .receiver = receiver,
                                .count = count,
                                .choice = choice_remembered(&app->records, kind),
                                .list = {.selected = kind != NULL ? FIELD_SIZE : FIELD_KIND}};
    list_fields(dialog);
    app_push(app, &DIALOG, dialog);
}
