#include "solve/generate.h"

#include "core/numbers.h"
#include "core/random.h"
#include "solve/generate/filled.h"
#include "solve/generate/named_rules.h"
#include "solve/parallel.h"
#include "solve/state_table.h"

enum { MOST_ATTEMPTS = 300 };
/* A small board has few puzzles; after this many repeats in a row, they are taken to be used up. */
enum { MOST_REPEATS = 200 };

/* Rejection sampling: each attempt after the first has a seed of its own. */
static Made make_within_rules(Recipe recipe, Control *control, Puzzle *puzzle, Error *error) {
    for (int32_t attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
        Puzzle draft = {0};
        const bool made = recipe.pattern->kind->maker->make(&recipe, control, &draft, error);
        if (made && !control_stopped(control) &&
            rule_filter_passes(recipe.rules, &draft, control)) {
            *puzzle = draft;
            return MADE_PUZZLE;
        }
        puzzle_free(&draft);
        if (!made || control_stopped(control))
            return control_stopped(control) ? MADE_STOPPED : MADE_NOTHING;
        control_report(control, -1, "%d made, but not with the rules asked", attempt);
        recipe.seed = scramble(recipe.seed + 1);
    }
    error_set(error, 0, "none of %d puzzles had the rules asked; try another size or difficulty",
              MOST_ATTEMPTS);
    return MADE_NOTHING;
}

Made generate_puzzle(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error) {
    Recipe settled = *recipe;
    if (!rule_filter_settle(settled.rules, settled.pattern->kind, &settled.difficulty, error))
        return MADE_NOTHING;
    return settled.keeps_board ? make_filled_puzzle(&settled, control, puzzle, error)
                               : make_within_rules(settled, control, puzzle, error);
}

typedef struct {
    int32_t number;
    Made made;
    Puzzle puzzle;
    Error error;
} BatchItem;

typedef struct {
    const Recipe *recipe;
    int32_t count;
    Control *control;
    Control makers; /* cancelled once the batch has ended */
    int32_t workers;
    PuzzleVisitor visit;
    void *context;

    pthread_mutex_t lock; /* guards the rest */
    int32_t claimed;      /* how many numbers have been given to workers */
    int32_t judged;       /* how many of them have been visited, or dropped as repeats */
    int32_t visited;
    int32_t repeats;
    LIST(BatchItem) waiting; /* for an earlier number to finish */
    StateTable seen;         /* the fingerprints of those visited */
    bool ended;
    Made made;
    Error *error;
} GenerationBatch;

/* Short of memory, it stops the batch. */
static bool is_first_sight(StateTable *seen, Word fingerprint) {
    const size_t known = seen->count;
    if ((known == 0 && !states_reset(seen, 1, 1, 0)) ||
        states_find_or_add(seen, &fingerprint, fingerprint) == NULL)
        control_give_up_for_memory(seen->control);
    return seen->count > known;
}

static void end_batch(GenerationBatch *batch, Made made) {
    batch->ended = true;
    batch->made = made;
    control_cancel(&batch->makers);
}

static void judge(GenerationBatch *batch, BatchItem *result) {
    batch->judged++;
    if (result->made != MADE_PUZZLE) {
        *batch->error = result->error;
        end_batch(batch, result->made);
    } else if (is_first_sight(&batch->seen, puzzle_fingerprint(&result->puzzle))) {
        batch->repeats = 0;
        batch->visited++;
        control_report(batch->control, (double)batch->visited / batch->count, "%d of %d made",
                       batch->visited, batch->count);
        if (!batch->visit(batch->context, &result->puzzle))
            end_batch(batch, MADE_STOPPED);
    } else {
        puzzle_free(&result->puzzle);
        if (++batch->repeats == MOST_REPEATS) {
            error_set(batch->error, 0, "found only %d different puzzle%s; try a larger size",
                      batch->visited, plural(batch->visited));
            end_batch(batch, MADE_NOTHING);
        }
    }
}

static void judge_in_order(GenerationBatch *batch) {
    for (int32_t i = 0; i < batch->waiting.count && !batch->ended; i++) {
        if (batch->waiting.at[i].number == batch->judged) {
            BatchItem result = batch->waiting.at[i];
            batch->waiting.at[i] = batch->waiting.at[--batch->waiting.count];
            judge(batch, &result);
            i = -1;
        }
    }
}

static BatchItem make_number(GenerationBatch *batch, int32_t number) {
    BatchItem result = {.number = number};
    Recipe recipe = *batch->recipe;
    recipe.number += number;
    Control own = control_child(&batch->makers);
    own.threads = larger(1, own.threads / batch->workers);
    /* A lone puzzle reports its own progress. */
    Control *control = batch->count == 1 ? batch->control : &own;
    result.made = generate_puzzle(&recipe, control, &result.puzzle, &result.error);
    return result;
}

static void work(void *context, int32_t worker) {
    (void)worker;
    GenerationBatch *batch = context;
    pthread_mutex_lock(&batch->lock);
    while (!batch->ended && batch->claimed - batch->judged < batch->count - batch->visited) {
        const int32_t number = batch->claimed++;
        pthread_mutex_unlock(&batch->lock);
        const BatchItem result = make_number(batch, number);
        pthread_mutex_lock(&batch->lock);
        LIST_PUSH(&batch->waiting, result);
        judge_in_order(batch);
    }
    pthread_mutex_unlock(&batch->lock);
}

Made generate_batch(const Recipe *recipe, int32_t count, Control *control, PuzzleVisitor visit,
                    void *context, Error *error) {
    GenerationBatch batch = {.recipe = recipe,
                             .count = count,
                             .control = control,
                             .workers = clamp(count, 1, control->threads),
                             .visit = visit,
                             .context = context,
                             .seen.control = control,
                             .made = MADE_PUZZLE,
                             .error = error};
    batch.makers = control_child(control);
    pthread_mutex_init(&batch.lock, NULL);
    run_parallel(batch.workers, work, &batch);
    for (int32_t i = 0; i < batch.waiting.count; i++)
        if (batch.waiting.at[i].made == MADE_PUZZLE)
            puzzle_free(&batch.waiting.at[i].puzzle);
    LIST_FREE(&batch.waiting);
    states_free(&batch.seen);
    pthread_mutex_destroy(&batch.lock);
    return batch.made;
}
