/* rookery generate */
#include "solve/generate.h"
#include "cli/deliver.h"
#include "cli/output.h"
#include "cli/supervisor.h"
#include "cli/task.h"
#include "core/numbers.h"
#include "core/random.h"
#include "core/utf8.h"
#include "formats/spec.h"

#include <inttypes.h>
#include <time.h>
#include <unistd.h>

enum { SHORT_SEEDS = 1000000000 };

typedef struct {
    const char *spec;
    const Settings *settings;
    Control *control;
    uint64_t seed;
    int32_t made;
    Status status;
} Batch;

static uint64_t fresh_seed(void) {
    struct timespec now = {0};
    (void)clock_gettime(CLOCK_REALTIME, &now);
    Random random =
        random_seeded((uint64_t)now.tv_sec << 30 ^ (uint64_t)now.tv_nsec, (uint64_t)getpid());
    return (uint64_t)random_below(&random, SHORT_SEEDS);
}

/* The command whose last puzzle is this one. */
static void record_source(const Batch *batch, Puzzle *puzzle) {
    const Settings *settings = batch->settings;
    Text source = {0};
    text_format(&source, "rookery generate %s", batch->spec);
    if (has_option(settings, OPTION_GOAL))
        text_format(&source, " --goal %s", goal_name(settings->goal).text);
    if (has_option(settings, OPTION_DIFFICULTY))
        text_format(&source, " --difficulty %s", difficulty_name(settings->difficulty));
    text_format(&source, " --seed %" PRIu64, batch->seed);
    if (batch->made > 1)
        text_format(&source, " --count %d", batch->made);
    utf8_copy_clean(puzzle->source, sizeof puzzle->source, text_string(&source));
    text_free(&source);
}

static bool deliver(void *context, Puzzle *puzzle) {
    Batch *batch = context;
    batch->made++;
    if (puzzle->source[0] == '\0')
        record_source(batch, puzzle);
    Text stem = {0};
    text_format(&stem, "%s-%" PRIu64 "-%d", puzzle->kind->name, batch->seed, batch->made);
    batch->status = deliver_puzzle(puzzle, &(Delivery){.settings = batch->settings,
                                                       .control = batch->control,
                                                       .source = batch->spec,
                                                       .stem = text_string(&stem)});
    text_free(&stem);
    puzzle_free(puzzle);
    return batch->status == STATUS_YES;
}

static Status make_batch(Batch *batch, const Puzzle *pattern, int32_t count) {
    const Recipe recipe = {
        .pattern = pattern, .difficulty = batch->settings->difficulty, .seed = batch->seed};
    Error error = {0};
    Supervisor supervisor;
    supervisor_start(&supervisor, batch->settings);
    batch->control = &supervisor.control;
    const Made made = generate_batch(&recipe, count, &supervisor.control, deliver, batch, &error);
    if (batch->status == STATUS_YES && made == MADE_NOTHING) {
        remark("%s: %s", batch->spec, error.cause);
        batch->status = STATUS_NO;
    } else if (batch->status == STATUS_YES && made == MADE_STOPPED) {
        remark("%s, with %d of %d made", stop_phrase(&supervisor.control), batch->made, count);
        batch->status = STATUS_STOPPED;
    }
    supervisor_finish(&supervisor);
    return batch->status;
}

Status run_generate(const Request *request) {
    const Settings *settings = &request->settings;
    const int32_t count = larger(1, settings->how_many);
    Batch batch = {.spec = request->arguments.at[0],
                   .settings = settings,
                   .seed = has_option(settings, OPTION_SEED) ? settings->seed : fresh_seed()};
    Puzzle pattern = {0};
    Error error = {0};
    if (!output_prepare(settings, count > 1))
        return STATUS_BAD_INPUT;
    if (!spec_parse(batch.spec, &pattern, &error))
        return refuse(batch.spec, &error);
    const Status status = apply_goal(settings, &pattern, &error)
                              ? make_batch(&batch, &pattern, count)
                              : refuse(batch.spec, &error);
    puzzle_free(&pattern);
    return status;
}
