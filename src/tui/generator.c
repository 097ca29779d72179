#include "tui/generator.h"

#include "core/random.h"
#include "solve/generate.h"
#include "store/daily.h"
#include "tui/library.h"
#include "tui/widgets/dialogs.h"

#include <stdio.h>
#include <time.h>

enum { SEEDS = 1000000000 };

typedef struct {
    PuzzleChoice choice;
    uint64_t seed;
    int32_t count;
    bool any_level;
    Name title;
    GameReceiver receiver;
    Made made;
    PuzzleList puzzles;
    Error error;
} GeneratorJob;

static bool keep(void *context, Puzzle *puzzle) {
    GeneratorJob *job = context;
    (void)snprintf(puzzle->title, sizeof puzzle->title, "%s", job->title.text);
    choice_sign(&job->choice, job->seed, job->puzzles.count + 1, puzzle);
    LIST_PUSH(&job->puzzles, *puzzle);
    return true;
}

static Made generate(GeneratorJob *job, Control *control) {
    Puzzle pattern;
    Recipe recipe;
    if (!choice_recipe(&job->choice, &pattern, &recipe, &job->error))
        return MADE_NOTHING;
    recipe.seed = job->seed;
    const Made made = generate_batch(&recipe, job->count, control, keep, job, &job->error);
    puzzle_free(&pattern);
    return made;
}

static void run_job(void *data, Control *control) {
    GeneratorJob *job = data;
    job->made = generate(job, control);
    if (job->made == MADE_NOTHING && job->any_level) {
        job->choice.level = DIFFICULTY_UNKNOWN;
        job->made = generate(job, control);
    }
}

static void free_job(void *data) {
    puzzles_free(&((GeneratorJob *)data)->puzzles);
    free(data);
}

static void take_job(void *app, void *data) {
    GeneratorJob *job = data;
    for (int32_t i = 0; i < job->puzzles.count; i++) {
        Game game = game_new(puzzle_copy(&job->puzzles.at[i]));
        job->receiver.receive(job->receiver.context, &game);
    }
    if (job->made != MADE_PUZZLE)
        app_say(app, PAINT_WARNING, "No %spuzzle was made: %s",
                job->puzzles.count > 0 ? "further " : "",
                job->made == MADE_NOTHING ? job->error.cause : "the generator was stopped");
}

static void start(App *app, const GeneratorJob *job) {
    run_with_progress(app, job->count == 1 ? "Making a puzzle" : "Making puzzles",
                      (Job){run_job, free_job, COPY(GeneratorJob, job, 1)}, take_job, app);
}

void generate_chosen(App *app, const PuzzleChoice *choice, int32_t count, bool any_level,
                     GameReceiver receiver) {
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    const uint64_t seed = scramble((uint64_t)now.tv_sec << 32 | (uint64_t)now.tv_nsec) % SEEDS;
    start(app, &(GeneratorJob){*choice, seed, count, any_level, .receiver = receiver});
}

void generate_daily(App *app, const Kind *kind, Date date, GameReceiver receiver) {
    GeneratorJob job = {.choice = choice_usual(kind),
                        .seed = (uint64_t)date,
                        .count = 1,
                        .any_level = true,
                        .title = daily_title(date),
                        .receiver = receiver};
    job.choice.level = daily_difficulty(date);
    start(app, &job);
}
