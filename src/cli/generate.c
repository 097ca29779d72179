/* rookery generate */
#include "solve/generate.h"
#include "cli/deliver.h"
#include "core/numbers.h"
#include "core/random.h"
#include "core/utf8.h"
#include "formats/spec.h"
#include "kinds/kinds.h"
#include "solve/generate/named_rules.h"
#include "store/files.h"

#include <inttypes.h>
#include <time.h>
#include <unistd.h>

enum { SHORT_SEEDS = 1000000000 };

typedef struct {
    Task task; /* for delivering the latest puzzle */
    Recipe recipe;
    int32_t made;
    Status status;
} GenerateRun;

static uint64_t fresh_seed(void) {
    struct timespec now = {0};
    (void)clock_gettime(CLOCK_REALTIME, &now);
    Random random =
        random_seeded((uint64_t)now.tv_sec << 30 ^ (uint64_t)now.tv_nsec, (uint64_t)getpid());
    return (uint64_t)random_below(&random, SHORT_SEEDS);
}

/* The command whose last puzzle is this one. */
static void record_source(const GenerateRun *batch, Puzzle *puzzle) {
    const Settings *settings = batch->task.settings;
    Text source = text_of("rookery generate %s", batch->task.argument);
    if (has_option(settings, OPTION_GOAL))
        text_format(&source, " --goal %s", goal_name(settings->goal).text);
    if (has_option(settings, OPTION_DIFFICULTY))
        text_format(&source, " --difficulty %s", difficulty_name(settings->difficulty));
    for (int32_t i = 0; i < settings->with.count; i++)
        text_format(&source, " --with %s", settings->with.at[i]);
    for (int32_t i = 0; i < settings->without.count; i++)
        text_format(&source, " --without %s", settings->without.at[i]);
    text_format(&source, " --seed %" PRIu64, batch->recipe.seed);
    if (batch->made > 1)
        text_format(&source, " --count %d", batch->made);
    utf8_copy_clean(puzzle->source, sizeof puzzle->source, text_string(&source));
    text_free(&source);
}

static bool deliver(void *context, Puzzle *puzzle) {
    GenerateRun *batch = context;
    batch->made++;
    if (puzzle->source[0] == '\0')
        record_source(batch, puzzle);
    Text stem = text_of("%s-%" PRIu64 "-%d", puzzle->kind->name, batch->recipe.seed, batch->made);
    batch->task.puzzle = puzzle;
    batch->status = deliver_puzzle(&batch->task, stem.bytes, true);
    text_free(&stem);
    puzzle_free(puzzle);
    return batch->status == STATUS_YES;
}

static Status make_batch(GenerateRun *batch, int32_t count) {
    Error error = {0};
    Supervisor supervisor;
    supervisor_start(&supervisor, batch->task.settings);
    batch->task.control = &supervisor.control;
    const Made made =
        generate_batch(&batch->recipe, count, &supervisor.control, deliver, batch, &error);
    if (batch->status == STATUS_YES && made == MADE_NOTHING) {
        remark(NULL, "%s: %s", batch->task.argument, error.cause);
        batch->status = STATUS_NO;
    } else if (batch->status == STATUS_YES && made == MADE_STOPPED) {
        remark(NULL, "%s, with %d of %d made", stop_phrase(&supervisor.control), batch->made,
               count);
        batch->status = STATUS_STOPPED;
    }
    supervisor_finish(&supervisor);
    return batch->status;
}

/* A SPEC is an empty board to make a puzzle of. Any other puzzle keeps its board. */
static bool open_pattern(GenerateRun *batch, Puzzle *pattern) {
    const char *argument = batch->task.argument;
    Reading reading = {.assumed = batch->task.settings->type};
    Error error;
    bool opened = spec_parse(argument, pattern, &error);
    if (!opened && (kind_find(argument, &(Error){0}) == NULL || file_exists(argument))) {
        Collection collection;
        Game game = {0};
        opened = collection_open(argument, &collection, &error) &&
                 collection_read_one(&collection, &reading, &game, &error);
        *pattern = puzzle_copy(&game.puzzle);
        batch->recipe.keeps_board = batch->task.partial = true;
        game_free(&game);
        collection_free(&collection);
    }
    opened = opened && apply_goal(batch->task.settings, pattern, &error);
    if (opened)
        remark_warnings(NULL, argument, &reading);
    else
        refuse_input(NULL, argument, &error);
    text_free(&reading.warnings);
    return opened;
}

static bool read_rules(const Settings *settings, Recipe *recipe) {
    const Kind *kind = recipe->pattern->kind;
    Difficulty difficulty = recipe->difficulty;
    Error error = {0};
    bool good = true;
    for (int32_t i = 0; good && i < settings->with.count; i++)
        good = rule_set_add(&recipe->rules.with, kind, settings->with.at[i], &error);
    for (int32_t i = 0; good && i < settings->without.count; i++)
        good = rule_set_add(&recipe->rules.without, kind, settings->without.at[i], &error);
    good = good && rule_filter_settle(recipe->rules, kind, &difficulty, &error);
    if (!good)
        remark(NULL, "%s", error.cause);
    return good;
}

Status run_generate(const Request *request) {
    Booklet booklet = {0};
    Settings gathering = request->settings;
    const Settings *settings = &gathering;
    gathering.booklet = output_is_booklet(settings) ? &booklet : NULL;
    const int32_t count = larger(1, (int32_t)settings->numbers[OPTION_COUNT]);
    Puzzle pattern = {0};
    GenerateRun batch = {
        .task = {.argument = request->arguments.at[0],
                 .path = request->arguments.at[0],
                 .settings = settings},
        .recipe = {.pattern = &pattern,
                   .difficulty = settings->difficulty,
                   .seed = has_option(settings, OPTION_SEED) ? settings->seed : fresh_seed()}};
    if (!output_prepare(settings, count > 1))
        return STATUS_BAD_INPUT;
    const Status status = open_pattern(&batch, &pattern) && read_rules(settings, &batch.recipe)
                              ? make_batch(&batch, count)
                              : STATUS_BAD_INPUT;
    const Status written = settings->booklet != NULL ? deliver_booklet(settings) : STATUS_YES;
    puzzle_free(&pattern);
    return worse_status(written, status);
}
