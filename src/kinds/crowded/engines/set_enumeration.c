#include "kinds/crowded/engines/set_enumeration.h"

#include "kinds/crowded/engines/set_search.h"
#include "kinds/crowded/engines/task_walk.h"

#include <pthread.h>

enum { MOST_BYTES = 16 << 20, BYTES_PER_SET = 48, SHARING_DEPTH = 10, LOOKS_PER_CELL = 6 };

/* One thread's share. */
typedef struct {
    SetSearch search;
    CrowdBacktracker backtracker;
    TaskWalk walk;
    bool started;
    bool finished;
} SetWorker;

struct SetEnumeration {
    const Crowd *crowd;
    Symmetries symmetries;
    SetFilter filter;
    Control *control;
    SetWorker *workers; /* one for each of the control's threads */
    int64_t budget;
    TaskQueue tasks;
    _Atomic EnumerationState state;
    pthread_mutex_t lock; /* for the rest */
    KnightSets sets;
    size_t reserved;
};

SetEnumeration *enumeration_new(const Crowd *crowd, const Symmetries *symmetries, SetFilter filter,
                                Control *control) {
    SetEnumeration *enumeration = NEW(SetEnumeration, 1);
    *enumeration = (SetEnumeration){.crowd = crowd,
                                    .symmetries = *symmetries,
                                    .filter = filter,
                                    .control = control,
                                    .workers = NEW(SetWorker, control->threads),
                                    .tasks.total = INT64_MAX};
    pthread_mutex_init(&enumeration->lock, NULL);
    return enumeration;
}

static void drop_sets(SetEnumeration *enumeration) {
    knight_sets_free(&enumeration->sets);
    control_release(enumeration->control, enumeration->reserved);
    enumeration->reserved = 0;
}

void enumeration_free(SetEnumeration *enumeration) {
    for (int32_t i = 0; i < enumeration->control->threads && enumeration->workers[i].started; i++) {
        set_search_free(&enumeration->workers[i].search);
        crowd_backtracker_free(&enumeration->workers[i].backtracker);
    }
    drop_sets(enumeration);
    pthread_mutex_destroy(&enumeration->lock);
    free(enumeration->workers);
    free(enumeration);
}

static void take_first_image(const SetEnumeration *enumeration, KnightSet *set) {
    KnightSet found = *set;
    set->has = COPY(bool, found.has, found.cells);
    for (int32_t i = 1; i < enumeration->symmetries.count; i++) {
        bool *image =
            knight_set_image(&found, enumeration->symmetries.at[i], &enumeration->crowd->position);
        if (memcmp(image, set->has, (size_t)found.cells) > 0)
            memcpy(set->has, image, (size_t)found.cells);
        free(image);
    }
    free(found.has);
}

/* The other methods can do without an enumeration, but not without memory. */
static bool has_room(const SetEnumeration *enumeration) {
    return enumeration->reserved < MOST_BYTES &&
           enumeration->reserved < enumeration->control->memory_limit / 4;
}

static void record_set(SetEnumeration *enumeration, SetWorker *worker) {
    const int32_t cells = grid_area(&enumeration->crowd->position);
    bool *has = NEW(bool, cells);
    for (int32_t cell = 0; cell < cells; cell++)
        has[cell] = set_search_has(&worker->search, cell);
    KnightSet set = knight_set_new(&worker->backtracker, has);
    const SetFilter *filter = &enumeration->filter;
    if (set.slack < 0 ||
        (filter->keeps != NULL && !filter->keeps(filter->context, &worker->backtracker, &set))) {
        free(set.has);
        return;
    }
    take_first_image(enumeration, &set);
    const size_t bytes = (size_t)set.cells + BYTES_PER_SET;
    pthread_mutex_lock(&enumeration->lock);
    LIST_PUSH(&enumeration->sets, set);
    if (has_room(enumeration) && control_reserve(enumeration->control, bytes))
        enumeration->reserved += bytes;
    else
        enumeration->state = ENUMERATION_TOO_MANY;
    pthread_mutex_unlock(&enumeration->lock);
}

/* Every worker walks the top of the tree; what lies below is shared out. True if it went down. */
static bool visit_node(SetEnumeration *enumeration, SetWorker *worker) {
    const int32_t depth = worker->search.branches.count;
    if (depth == SHARING_DEPTH && !walk_owns_next(&worker->walk, &enumeration->tasks))
        return false;
    /* The bounds may change, and the top of the tree must not. */
    if (!set_search_is_promising(&worker->search,
                                 depth >= SHARING_DEPTH ? enumeration->filter.bounds : NULL))
        return false;
    if (set_search_descend(&worker->search, enumeration->filter.bounds != NULL))
        return true;
    if (depth >= SHARING_DEPTH || walk_owns_next(&worker->walk, &enumeration->tasks))
        record_set(enumeration, worker);
    return false;
}

static void enumerate(void *context, int32_t index) {
    SetEnumeration *enumeration = context;
    SetWorker *worker = &enumeration->workers[index];
    if (!worker->started)
        *worker = (SetWorker){
            .search = set_search_new(enumeration->crowd, &enumeration->symmetries),
            .backtracker = crowd_backtracker_new(enumeration->crowd, enumeration->control),
            .started = true};
    Budget *budget = &worker->backtracker.budget;
    budget->left = enumeration->budget;
    if (enumeration->crowd->missing[PIECE_KNIGHT] == 0) {
        enumeration->sets = likely_knight_sets(&worker->backtracker);
        enumeration->state = ENUMERATION_COMPLETE;
    }
    while (!worker->finished && enumeration->state == ENUMERATION_UNFINISHED &&
           spend_looks(budget, LOOKS_PER_CELL * grid_area(&enumeration->crowd->position)))
        worker->finished =
            !visit_node(enumeration, worker) && !set_search_backtrack(&worker->search);
}

EnumerationState enumeration_advance(SetEnumeration *enumeration, int64_t budget, int32_t threads) {
    if (enumeration->state != ENUMERATION_UNFINISHED)
        return enumeration->state;
    enumeration->budget = budget;
    run_parallel(enumeration->crowd->missing[PIECE_KNIGHT] > 0 ? threads : 1, enumerate,
                 enumeration);
    bool finished = enumeration->state == ENUMERATION_UNFINISHED;
    for (int32_t i = 0; i < threads; i++)
        finished = finished && enumeration->workers[i].finished;
    if (finished) {
        knight_sets_sort(&enumeration->sets);
        enumeration->state = ENUMERATION_COMPLETE;
    }
    if (enumeration->state == ENUMERATION_TOO_MANY)
        drop_sets(enumeration);
    return enumeration->state;
}

const KnightSets *enumeration_sets(const SetEnumeration *enumeration) {
    return &enumeration->sets;
}
