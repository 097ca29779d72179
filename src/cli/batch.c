/* Goes through the puzzles of the command line, with a job for each. */
#include "cli/task.h"
#include "core/numbers.h"
#include "solve/parallel.h"

/* Of a few puzzles, one may be much the hardest, so together they get this many times the threads.
 */
enum { OVERSUBSCRIPTION = 4 };

/* A puzzle that is yet to be read. It owns a copy of its text, since the file's may go first. */
typedef struct {
    int64_t place; /* in the order of the output */
    const char *argument;
    Text name;
    Text path; /* empty if it is in no file */
    Text copy;
    Excerpt excerpt;
    int32_t number;
    int32_t threads;
    bool opened; /* if not, the error says why */
    bool has_lines;
    Error error;
} PendingPuzzle;

typedef struct {
    const Request *request;
    TaskWork *work;
    Supervisor supervisor;
    int32_t workers;
    bool several;

    pthread_mutex_t lock; /* guards the rest */
    int32_t arguments;    /* how many have been opened */
    Collection collection;
    bool failed; /* to open the last, which is still to be reported */
    Error error;
    int64_t taken;
    Status highest;
} PuzzleBatch;

static void open_next_argument(PuzzleBatch *batch) {
    collection_free(&batch->collection);
    batch->failed = !collection_open(batch->request->arguments.at[batch->arguments++],
                                     &batch->collection, &batch->error);
}

static int32_t threads_for_next(const PuzzleBatch *batch) {
    const Collection *collection = &batch->collection;
    const int32_t threads = batch->supervisor.control.threads;
    const int64_t in_file = collection->selected ? 0
                                                 : collection->splitter.rest.length /
                                                       larger(1, collection->next.text.length);
    const int64_t left = batch->request->arguments.count - batch->arguments + in_file + 1;
    if (batch->workers == 1)
        return threads;
    if (left > (int64_t)OVERSUBSCRIPTION * batch->workers)
        return 1;
    const int64_t running =
        batch->taken + left < batch->workers ? batch->taken + left : batch->workers;
    return smaller(threads, (int32_t)(OVERSUBSCRIPTION * threads / running));
}

static void copy_excerpt(Collection *collection, PendingPuzzle *item) {
    Excerpt *excerpt = &item->excerpt;
    item->number = collection->several ? collection->splitter.count : 0;
    item->has_lines = collection->has_lines;
    collection_next(collection, excerpt);
    excerpt->annotated |= collection->several;
    text_add_bytes(&item->copy, excerpt->text.at, (size_t)excerpt->text.length);
    text_add_bytes(&item->copy, excerpt->title.at, (size_t)excerpt->title.length);
    excerpt->text.at = item->copy.bytes;
    excerpt->title.at = item->copy.bytes + excerpt->text.length;
    text_add_bytes(&item->path, item->argument, (size_t)collection->path_length);
    if (collection->several && !collection->selected)
        text_format(&item->name, "#%d", item->number);
}

/* Also hands in the status of the last one. */
static bool take_item(PuzzleBatch *batch, Status status, PendingPuzzle *item) {
    const Request *request = batch->request;
    pthread_mutex_lock(&batch->lock);
    batch->highest = worse_status(batch->highest, status);
    const bool pending = batch->failed || batch->collection.has_next;
    bool more = (pending || batch->arguments < request->arguments.count) && !output_has_failed();
    if (more && was_interrupted()) {
        batch->highest = STATUS_STOPPED;
        more = false;
    }
    if (more && !pending)
        open_next_argument(batch);
    if (more) {
        *item = (PendingPuzzle){.threads = threads_for_next(batch),
                                .argument = request->arguments.at[batch->arguments - 1],
                                .opened = !batch->failed,
                                .error = batch->error};
        item->place = batch->taken++;
        item->name = text_of("%s", item->argument);
        batch->failed = false;
        if (item->opened)
            copy_excerpt(&batch->collection, item);
    }
    pthread_mutex_unlock(&batch->lock);
    return more;
}

/* A job that shares the memory, and finds its share too small, is done again with all of it. */
static Status run_job(PuzzleBatch *batch, int32_t threads, Task task) {
    Control control;
    Status status = STATUS_YES;
    task.control = &control;
    for (bool shared = batch->workers > 1, again = true; again; shared = false) {
        supervisor_begin_job(&batch->supervisor, &control);
        control.threads = shared ? threads : control.threads;
        control.memory_limit /= shared ? (size_t)batch->workers : 1;
        task.turn->trial = shared ? &control : NULL;
        status = batch->work(&task);
        supervisor_end_job(&batch->supervisor, &control);
        again = task.turn->muted;
        task.turn->muted = false;
        if (again)
            turn_await(task.turn);
    }
    return status;
}

static Status work_on(PuzzleBatch *batch, PendingPuzzle *item, Turn *turn) {
    const Settings *settings = &batch->request->settings;
    Reading reading = {.assumed = settings->type};
    Game game = {0};
    const bool read = item->opened && excerpt_read(&item->excerpt, &reading, &game, &item->error) &&
                      apply_goal(settings, &game.puzzle, &item->error);
    text_free(&item->copy);
    Status status;
    if (read) {
        remark_warnings(turn, item->name.bytes, &reading);
        status = run_job(batch, item->threads,
                         (Task){.argument = item->name.bytes,
                                .path = text_string(&item->path),
                                .number = item->number,
                                .partial = reading.partial,
                                .has_history = game.moves.count > 0 || game.milliseconds > 0 ||
                                               !grid_is_empty(&game.pencil),
                                .turn = turn,
                                .puzzle = &game.puzzle,
                                .settings = settings,
                                .json = has_option(settings, OPTION_JSON),
                                .one_of_several = batch->several});
    } else {
        if (item->opened && !item->has_lines)
            item->error.line = 0;
        status = refuse_input(turn, item->path.length > 0 ? item->path.bytes : item->argument,
                              &item->error);
    }
    game_free(&game);
    text_free(&reading.warnings);
    return status;
}

/* A worker waits only for puzzles that another has already taken, so any number of them will do. */
static void serve(void *context, int32_t worker) {
    (void)worker;
    PuzzleBatch *batch = context;
    Status status = STATUS_YES;
    for (PendingPuzzle item; take_item(batch, status, &item);) {
        Turn turn = turn_begin(batch->supervisor.output, item.place);
        status = work_on(batch, &item, &turn);
        turn_end(&turn);
        text_free(&item.name);
        text_free(&item.path);
    }
}

Status for_each_puzzle(const Request *request, TaskWork *work, Pace pace) {
    PuzzleBatch batch = {.request = request, .work = work};
    /* Before signals are caught, so that Ctrl-C ends a wait for standard input. */
    open_next_argument(&batch);
    batch.several =
        request->arguments.count > 1 || (batch.collection.several && !batch.collection.selected);
    supervisor_start(&batch.supervisor, &request->settings);
    batch.workers = pace == IN_PARALLEL && batch.several ? batch.supervisor.control.threads : 1;
    pthread_mutex_init(&batch.lock, NULL);
    run_parallel(batch.workers, serve, &batch);
    pthread_mutex_destroy(&batch.lock);
    supervisor_finish(&batch.supervisor);
    collection_free(&batch.collection);
    return batch.highest;
}
