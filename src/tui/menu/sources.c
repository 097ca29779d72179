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

void request_deliver(const PuzzleRequest *request, Game *game) {
    if (request->watching)
        watch_open(request->app, &game->puzzle);
    else
        play_open(request->app, game);
    game_free(game);
}

typedef struct {
    Puzzle pattern;
    Recipe recipe;
    bool any_will_do; /* if the difficulty cannot be had */
    Made made;
    Puzzle puzzle;
    Error error;
} GeneratorJob;

static void run_making(void *data, Control *control) {
    GeneratorJob *job = data;
    job->recipe.pattern = &job->pattern;
    job->made = generate_puzzle(&job->recipe, control, &job->puzzle, &job->error);
    job->recipe.difficulty = DIFFICULTY_UNKNOWN;
    if (job->made == MADE_NOTHING && job->any_will_do)
        job->made = generate_puzzle(&job->recipe, control, &job->puzzle, &job->error);
}

static void free_making(void *data) {
    GeneratorJob *making = data;
    puzzle_free(&making->pattern);
    puzzle_free(&making->puzzle);
    free(making);
}

static void take_making(void *context, void *data) {
    const PuzzleRequest *request = context;
    GeneratorJob *making = data;
    if (making->made == MADE_PUZZLE) {
        Game game = game_new(puzzle_copy(&making->puzzle));
        snprintf(game.puzzle.title, sizeof game.puzzle.title, "%s", making->pattern.title);
        request_deliver(request, &game);
    } else {
        app_say(request->app, PAINT_WARNING, "No puzzle was made: %s",
                making->made == MADE_NOTHING ? making->error.cause : "the generator was stopped");
    }
    free_making(making);
}

static void make(PuzzleRequest *request, GeneratorJob making) {
    run_with_progress(request->app, "Making a puzzle",
                      (Job){run_making, free_making, COPY(GeneratorJob, &making, 1)}, take_making,
                      request);
}

static void choose_difficulty(void *context, int32_t option) {
    PuzzleRequest *request = context;
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    GeneratorJob making = {
        .recipe = {.difficulty = (Difficulty)((DIFFICULTY_EASY + option) % (DIFFICULTY_EXPERT + 1)),
                   .seed =
                       scramble((uint64_t)now.tv_sec << 32 | (uint64_t)now.tv_nsec) % 1000000000}};
    if (spec_parse(text_string(&request->spec), &making.pattern, &making.error))
        make(request, making);
}

static bool accept_size(void *context, const char *size, Error *error) {
    static const Option LEVELS[] = {{"easy", "one rule at a time", '1'},
                                    {"medium", "patterns over several rules", '2'},
                                    {"hard", "short suppositions", '3'},
                                    {"expert", "long or nested suppositions", '4'},
                                    {"any", "whatever suits the size", '5'}};
    PuzzleRequest *request = context;
    text_clear(&request->spec);
    text_format(&request->spec, "%s:", request->kind->name);
    if (*size == '\0')
        text_format(&request->spec, "%d", request->kind->usual_side);
    text_add(&request->spec, size);
    Puzzle pattern;
    if (!spec_parse(text_string(&request->spec), &pattern, error))
        return false;
    puzzle_free(&pattern);
    ask_option(request->app, &(ListQuestion){.title = "How hard?",
                                             .options = LEVELS,
                                             .count = LENGTH(LEVELS),
                                             .choose = choose_difficulty,
                                             .context = request});
    return true;
}

static void ask_for_size(PuzzleRequest *request) {
    const Kind *kind = request->kind;
    Text message = {0};
    text_format(&message,
                "A side such as 10, or a width and height such as 12x8. Enter alone gives %d.",
                kind->usual_side);
    for (int32_t i = 0, listed = 0; i < kind->key_count; i++)
        if (kind->keys[i].use != KEY_PROGRESS)
            text_format(&message, "%s\n%s: %s",
                        listed++ == 0 ? "\n\nOptions may follow, as in 10,name=value." : "",
                        kind->keys[i].name, kind->keys[i].help);
    ask_text(request->app, &(TextQuestion){.title = "How large?",
                                           .message = text_string(&message),
                                           .accept = accept_size,
                                           .context = request});
    text_free(&message);
}

static void choose_new_kind(void *context, int32_t kind) {
    request_new(context, KINDS[kind]);
}

void request_new(PuzzleRequest *request, const Kind *kind) {
    request->kind = kind;
    if (kind == NULL)
        ask_for_kind(request->app, "New puzzle", choose_new_kind, request);
    else
        ask_for_size(request);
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
    GeneratorJob making = {
        .pattern = puzzle_new(kind, kind->usual_side, kind->usual_side),
        .recipe = {.difficulty = FROM_SUNDAY[today.tm_wday], .seed = (uint64_t)date},
        .any_will_do = true};
    strftime(making.pattern.title, sizeof making.pattern.title, "Daily %Y-%m-%d", &today);
    make(context, making);
}

void request_daily(PuzzleRequest *request) {
    ask_for_kind(request->app, "Daily puzzle", choose_daily_kind, request);
}

static void choose_kind_of_grid(void *context, int32_t kind) {
    PuzzleRequest *request = context;
    Game game;
    Error error;
    if (load_game(text_string(&request->spec), KINDS[kind], &game, &error))
        request_deliver(request, &game);
    else
        app_say(request->app, PAINT_WARNING, "It cannot be read as %s: %s", KINDS[kind]->name,
                error.cause);
}

/* Standard input is the keyboard here, so "-" is not taken. */
static bool accept_puzzle(void *context, const char *answer, Error *error) {
    PuzzleRequest *request = context;
    Game game;
    if (*answer == '\0' || (answer[0] == '-' && answer[1] == '\0'))
        return FAIL(error, "Type or paste something to open.");
    if (load_game(answer, NULL, &game, error)) {
        request_deliver(request, &game);
        return true;
    }
    if (!load_needs_type(error))
        return false;
    text_clear(&request->spec);
    text_add(&request->spec, answer);
    ask_for_kind(request->app, "Which puzzle is this grid?", choose_kind_of_grid, request);
    return true;
}

void request_open(PuzzleRequest *request, const char *pasted) {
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
