#include "tui/menu/open.h"

#include "formats/load.h"
#include "kinds/kinds.h"
#include "tui/widgets/dialogs.h"

static void choose_kind_of_grid(void *context, int32_t kind) {
    OpenRequest *request = context;
    Game game;
    Error error;
    if (load_game(text_string(&request->grid), KINDS[kind], &game, &error))
        request->receiver.receive(request->receiver.context, &game);
    else
        app_say(request->app, PAINT_WARNING, "It cannot be read as %s: %s", KINDS[kind]->name,
                error.cause);
}

/* Standard input is the keyboard here, so "-" is not taken. */
static bool accept_puzzle(void *context, const char *answer, Error *error) {
    OpenRequest *request = context;
    Game game;
    if (*answer == '\0' || (answer[0] == '-' && answer[1] == '\0'))
        return FAIL(error, "Type or paste something to open.");
    if (load_game(answer, NULL, &game, error)) {
        request->receiver.receive(request->receiver.context, &game);
        return true;
    }
    if (!load_needs_type(error))
        return false;
    text_clear(&request->grid);
    text_add(&request->grid, answer);
    ask_for_kind(request->app, "Which puzzle is this grid?", choose_kind_of_grid, request);
    return true;
}

void request_open(OpenRequest *request, const char *pasted) {
    ask_text(request->app,
             &(TextQuestion){.title = "Open",
                             .message =
                                 "Type a file's path, or a kind and size as KIND:9. Or paste "
                                 "a link, a game ID or a whole puzzle.",
                             .pasted = pasted,
                             .paths = true,
                             .multiline = true,
                             .accept = accept_puzzle,
                             .context = request});
}
