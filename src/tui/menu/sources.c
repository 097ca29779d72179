#include "tui/menu/sources.h"

#include "core/random.h"
#include "formats/load.h"
#include "formats/spec.h"
#include "kinds/kinds.h"
#include "solve/generate.h"
#include "tui/screens.h"
#include "tui/widgets/dialogs.h"

#include <stdio.h>
#include <time.h>

void order_deliver(const Order *order, Game *game) {
    if (order->watching)
        watch_open(order->app, &game->puzzle);
    else
        play_open(order->app, game);
    game_free(game);
}

typedef struct {
    Puzzle pattern;
    Recipe recipe;
    bool any_will_do; /* if the difficulty cannot be had */
    Made made;
    Puzzle puzzle;
    Error error;
} Making;

static void run_making(void *data, Control *control) {
    Making *job = data;
    job->recipe.pattern = &job->pattern;
    job->made = generate_puzzle(&job->recipe, control, &job->puzzle, &job->error);
    job->recipe.difficulty = DIFFICULTY_UNKNOWN;
    if (job->made == MADE_NOTHING && job->any_will_do)
        job->made = generate_puzzle(&job->recipe, control, &job->puzzle, &job->error);
}

static void free_making(void *data) {
    Making *making = data;
    puzzle_free(&making->pattern);
    puzzle_free(&making->puzzle);
    free(making);
}

static void take_making(void *context, void *data) {
    const Order *order = context;
    Making *making = data;
    if (making->made == MADE_PUZZLE) {
        Game game = game_new(puzzle_copy(&making->puzzle));
        snprintf(game.puzzle.title, sizeof game.puzzle.title, "%s", making->pattern.title);
        order_deliver(order, &game);
    } else {
        app_say(order->app, PAINT_WARNING, "No puzzle was made: %s",
                making->made == MADE_NOTHING ? making->error.cause : "the generator was stopped");
    }
    free_making(making);
}

static void make(Order *order, Making making) {
    run_with_progress(order->app, "Making a puzzle",
                      (Job){run_making, free_making, COPY(Making, &making, 1)}, take_making, order);
}

static void choose_difficulty(void *context, int32_t option) {
    Order *order = context;
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    Making making = {
        .recipe = {.difficulty = (Difficulty)((DIFFICULTY_EASY + option) % (DIFFICULTY_EXPERT + 1)),
                   .seed =
                       scramble((uint64_t)now.tv_sec << 32 | (uint64_t)now.tv_nsec) % 1000000000}};
    if (spec_parse(text_string(&order->spec), &making.pattern, &making.error))
        make(order, making);
}

static bool accept_size(void *context, const char *size, Error *error) {
    static const Option LEVELS[] = {{"easy", "one rule at a time", '1'},
                                    {"medium", "patterns over several rules", '2'},
                                    {"hard", "short suppositions", '3'},
                                    {"expert", "long or nested suppositions", '4'},
                                    {"any", "whatever suits the size", '5'}};
    Order *order = context;
    text_clear(&order->spec);
    text_format(&order->spec, "%s:", order->kind->name);
    if (*size == '\0')
        text_format(&order->spec, "%d", order->kind->usual_side);
    text_add(&order->spec, size);
    Puzzle pattern;
    if (!spec_parse(text_string(&order->spec), &pattern, error))
        return false;
    puzzle_free(&pattern);
    ask_option(order->app, &(ListQuestion){.title = "How hard?",
                                           .options = LEVELS,
                                           .count = LENGTH(LEVELS),
                                           .choose = choose_difficulty,
                                           .context = order});
    return true;
}

static void ask_for_size(Order *order) {
    const Kind *kind = order->kind;
    Text message = {0};
    text_format(&message,
                "A side such as 10, or a width and height such as 12x8. Enter alone gives %d.",
                kind->usual_side);
    for (int32_t i = 0, listed = 0; i < kind->key_count; i++)
        if (kind->keys[i].use != KEY_PROGRESS)
            text_format(&message, "%s\n%s: %s",
                        listed++ == 0 ? "\n\nOptions may follow, as in 10,name=value." : "",
                        kind->keys[i].name, kind->keys[i].help);
    ask_text(order->app, &(TextQuestion){.title = "How large?",
                                         .message = text_string(&message),
                                         .accept = accept_size,
                                         .context = order});
    text_free(&message);
}

static void choose_new_kind(void *context, int32_t kind) {
    order_new(context, KINDS[kind]);
}

void order_new(Order *order, const Kind *kind) {
    order->kind = kind;
    if (kind == NULL)
        ask_for_kind(order->app, "New puzzle", choose_new_kind, order);
    else
        ask_for_size(order);
}

/* The seed is the date as YYYYMMDD, and the week grows harder towards its end. */
static void choose_daily_kind(void *context, int32_t index) {
    static const Difficulty FROM_SUNDAY[] = {
        DIFFICULTY_HARD,   DIFFICULTY_EASY,   DIFFICULTY_EASY, DIFFICULTY_MEDIUM,
        DIFFICULTY_MEDIUM, DIFFICULTY_MEDIUM, DIFFICULTY_HARD};
    const Kind *kind = KINDS[index];
    const time_t now = time(NULL);
    struct tm today = {0};
    localtime_r(&now, &today);
    const int32_t date = (today.tm_year + 1900) * 10000 + (today.tm_mon + 1) * 100 + today.tm_mday;
    Making making = {.pattern = puzzle_new(kind, kind->usual_side, kind->usual_side),
                     .recipe = {.difficulty = FROM_SUNDAY[today.tm_wday], .seed = (uint64_t)date},
                     .any_will_do = true};
    strftime(making.pattern.title, sizeof making.pattern.title, "Daily %Y-%m-%d", &today);
    make(context, making);
}

void order_daily(Order *order) {
    ask_for_kind(order->app, "Daily puzzle", choose_daily_kind, order);
}

static void choose_kind_of_grid(void *context, int32_t kind) {
    Order *order = context;
    Game game;
    Error error;
    if (load_game(text_string(&order->spec), KINDS[kind], &game, &error))
        order_deliver(order, &game);
    else
        app_say(order->app, PAINT_WARNING, "It cannot be read as %s: %s", KINDS[kind]->name,
                error.cause);
}

/* Standard input is the keyboard here, so "-" is not taken. */
static bool accept_puzzle(void *context, const char *answer, Error *error) {
    Order *order = context;
    Game game;
    if (*answer == '\0' || (answer[0] == '-' && answer[1] == '\0'))
        return FAIL(error, "Type or paste something to open.");
    if (load_game(answer, NULL, &game, error)) {
        order_deliver(order, &game);
        return true;
    }
    if (!load_needs_type(error))
        return false;
    text_clear(&order->spec);
    text_add(&order->spec, answer);
    ask_for_kind(order->app, "Which puzzle is this grid?", choose_kind_of_grid, order);
    return true;
}

void order_open(Order *order, const char *pasted) {
    ask_text(order->app,
             &(TextQuestion){.title = "Open",
                             .message =
                                 "Type a file's path, or a kind and size as KIND:9. Or paste "
                                 "a link, a game ID or a whole puzzle.",
                             .pasted = pasted,
                             .paths = true,
                             .multiline = true,
                             .accept = accept_puzzle,
                             .context = order});
}
