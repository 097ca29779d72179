#include "solve/generate.h"

#include "core/numbers.h"
#include "core/random.h"
#include "solve/generate/filled.h"
#include "solve/generate/named_rules.h"
#include "solve/parallel.h"

enum { MOST_ATTEMPTS = 300 };
/* A small board has few puzzles; after this many repeats in a row, they are taken to be used up. */
enum { MOST_REPEATS = 200 };

/* Rejection sampling: each attempt after the first has a seed of its own. */
static Made make_within_rules(Recipe recipe, Control *control, Puzzle *puzzle, Error *error) {
    for (int32_t attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
        const Made made = recipe.pattern->kind->maker->make(&recipe, control, puzzle, error);
        if (made != MADE_PUZZLE || rule_filter_passes(recipe.rules, puzzle, control))
            return made;
        puzzle_free(puzzle);
        if (control_stopped(control))
            return MADE_STOPPED;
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

/* The fingerprints of the puzzles visited, by open addressing; 0 is a free slot. */
typedef struct {
    uint64_t *slots;
    size_t capacity;
    size_t count;
} FingerprintSet;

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
    FingerprintSet seen;
    bool ended;
    Made made;
    Error *error;
} GenerationBatch;

static uint64_t *find_slot(const FingerprintSet *seen, uint64_t key) {
    size_t slot = key % seen->capacity;
    while (seen->slots[slot] != 0 && seen->slots[slot] != key)
        slot = (slot + 1) % seen->capacity;
    return &seen->slots[slot];
}

static bool is_first_sight(FingerprintSet *seen, uint64_t fingerprint) {
    if (2 * seen->count >= seen->capacity) {
        const FingerprintSet old = *seen;
        seen->capacity = 2 * old.capacity + 63;
        seen->slots = NEW(uint64_t, seen->capacity);
        for (size_t i = 0; i < old.capacity; i++)
            if (old.slots[i] != 0)
                *find_slot(seen, old.slots[i]) = old.slots[i];
        free(old.slots);
    }
    uint64_t *slot = find_slot(seen, fingerprint | 1);
    if (*slot != 0)
        return false;
    *slot = fingerprint | 1;
    seen->count++;
    return true;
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
    Control own;
    control_init_child(&own, &batch->makers);
    own.threads = larger(1, own.threads / batch->workers);
    /* A lone puzzle reports its own progress. */
    Control *control = batch->count == 1 ? batch->control : &own;
    result.made = generate_puzzle(&recipe, control, &result.puzzle, &result.error);
    control_free(&own);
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
                             .made = MADE_PUZZLE,
                             .error = error};
    control_init_child(&batch.makers, control);
    pthread_mutex_init(&batch.lock, NULL);
    run_parallel(batch.workers, work, &batch);
    for (int32_t i = 0; i < batch.waiting.count; i++)
        if (batch.waiting.at[i].made == MADE_PUZZLE)
            puzzle_free(&batch.waiting.at[i].puzzle);
    LIST_FREE(&batch.waiting);
    free(batch.seen.slots);
    pthread_mutex_destroy(&batch.lock);
    control_free(&batch.makers);
    return batch.made;
}
