#include "tui/generator.h"

#include "core/random.h"
#include "solve/generate.h"
#include "store/daily.h"
#include "tui/widgets/dialogs.h"

#include <stdio.h>
#include <time.h>

enum { SEEDS = 1000000000 };

typedef struct {
    PuzzleChoice choice;
    uint64_t seed;
    bool any_level;
    Name title;
    GameReceiver receiver;
    Made made;
    Puzzle puzzle;
    Error error;
} GeneratorJob;

static Made generate(GeneratorJob *job, Control *control) {
    Puzzle pattern;
    Recipe recipe;
    if (!choice_recipe(&job->choice, &pattern, &recipe, &job->error))
        return MADE_NOTHING;
    recipe.seed = job->seed;
    const Made made = generate_puzzle(&recipe, control, &job->puzzle, &job->error);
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
    puzzle_free(&((GeneratorJob *)data)->puzzle);
    free(data);
}

static void take_job(void *app, void *data) {
    GeneratorJob *job = data;
    if (job->made == MADE_PUZZLE) {
        Game game = game_new(puzzle_copy(&job->puzzle));
        (void)snprintf(game.puzzle.title, sizeof game.puzzle.title, "%s", job->title.text);
        choice_sign(&job->choice, job->seed, &game.puzzle);
        job->receiver.receive(job->receiver.context, &game);
    } else {
        app_say(app, PAINT_WARNING, "No puzzle was made: %s",
                job->made == MADE_NOTHING ? job->error.cause : "the generator was stopped");
    }
    free_job(job);
}

static void start(App *app, const GeneratorJob *job) {
    run_with_progress(app, "Making a puzzle", (Job){run_job, free_job, COPY(GeneratorJob, job, 1)},
                      take_job, app);
}

static uint64_t fresh_seed(void) {
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    return scramble((uint64_t)now.tv_sec << 32 | (uint64_t)now.tv_nsec) % SEEDS;
}

void generate_chosen(App *app, const PuzzleChoice *choice, bool any_level, GameReceiver receiver) {
    start(app, &(GeneratorJob){.choice = *choice,
                               .seed = fresh_seed(),
                               .any_level = any_level,
                               .receiver = receiver});
}

void generate_daily(App *app, const Kind *kind, Date date, GameReceiver receiver) {
    GeneratorJob job = {.choice = choice_usual(kind),
                        .seed = (uint64_t)date,
                        .any_level = true,
                        .title = daily_title(date),
                        .receiver = receiver};
    job.choice.level = daily_difficulty(date);
    start(app, &job);
}
