#include "tui/menu/open.h"

#include "formats/load.h"
#include "kinds/kinds.h"
#include "tui/widgets/dialogs.h"

static bool open_as(OpenRequest *request, const char *answer, const Kind *assumed, Error *error) {
    Collection collection;
    Reading reading = {.assumed = assumed};
    Game game;
    if (!collection_open(answer, &collection, error))
        return false;
    const bool read = collection_read_one(&collection, &reading, &game, error);
    const bool several = !read && load_found_several(error);
    if (read)
        request->receiver.receive(request->receiver.context, &game);
    if (read && reading.warnings.length > 0)
        show_text(request->app, "How this puzzle was read", text_string(&reading.warnings));
    if (several)
        request->open_collection(request->receiver.context,
                                 collection.path_length > 0 ? answer : NULL, &collection.text,
                                 NULL);
    text_free(&reading.warnings);
    collection_free(&collection);
    return read || several;
}

static void choose_kind_of_grid(void *context, int32_t kind) {
    OpenRequest *request = context;
    Error error;
    if (!open_as(request, text_string(&request->grid), KINDS[kind], &error))
        app_say(request->app, PAINT_WARNING, "It cannot be read as %s: %s", KINDS[kind]->name,
                error.cause);
}

/* Standard input is the keyboard here, so "-" is not taken. */
static bool accept_puzzle(void *context, const char *answer, Error *error) {
    OpenRequest *request = context;
    if (*answer == '\0' || (answer[0] == '-' && (answer[1] == '\0' || answer[1] == '#')))
        return FAIL(error, "Type or paste something to open.");
    if (open_as(request, answer, NULL, error))
        return true;
    if (!load_needs_type(error))
        return false;
    text_clear(&request->grid);
    text_add(&request->grid, answer);
    ask_for_kind(request->app, "Which puzzle is this grid?", choose_kind_of_grid, request);
    return true;
}

void request_open(OpenRequest *request, const char *pasted) {
    ask_text(request->app, ASK_PASTE, "Open",
             "Type a file's path, or a kind and size as KIND:9. Or paste "
             "a link, a game ID or a whole puzzle.",
             pasted, accept_puzzle, request);
}
