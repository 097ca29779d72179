#include "tui/widgets/dialog_state.h"

/* An unseen screen beneath the dialogs, which closes when it is on top again. */
typedef struct {
    App *app;
    void *state;
    void (*release)(void *state);
} DialogState;

static void draw_nothing(void *self, Canvas canvas) {
    (void)self;
    (void)canvas;
}

static void finish(void *self) {
    app_close(((DialogState *)self)->app, self);
}

static void close_state(void *self) {
    DialogState *kept = self;
    kept->release(kept->state);
    free(kept);
}

void keep_for_dialogs(App *app, void *state, void (*release)(void *state)) {
    static const ScreenType TYPE = {
        .overlay = true, .draw = draw_nothing, .resume = finish, .close = close_state};
    DialogState *kept = NEW(DialogState, 1);
    *kept = (DialogState){app, state, release};
    app_push(app, &TYPE, kept);
}
