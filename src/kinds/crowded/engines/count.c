/* Every army but the last is placed in every way, and the last is only counted. The first is placed
 * in one way of each class, which is weighted by the size of its orbit; those are the tasks that
 * the threads share out. Parts divide the ways to place the queens and bishops, which every plan
 * begins with, so they agree even where the memory leads them to different plans. */
#include "kinds/crowded/engines/count.h"

#include "kinds/crowded/engines/knight_graph.h"
#include "kinds/crowded/engines/memo_counter.h"
#include "kinds/crowded/engines/task_walk.h"

#include <pthread.h>

enum { FORECAST_LOOKS = 1 << 26, LOOKS_BETWEEN_REPORTS = 1 << 20 };

typedef struct {
    const CrowdPlan *plan;
    KnightMoves *moves;
    CountOptions options;
    int32_t common_armies; /* those that every part places */
    Control *control;
    int64_t tasks; /* or 0 if not known */
    TaskQueue queue;
    atomic_bool unfinished;
    pthread_mutex_t lock;
    mpz_ptr total;
} SharedCount;

typedef struct {
    SharedCount *shared;
    CrowdBacktracker backtracker;
    bool forecasts; /* it only counts the tasks */
    MemoCounter counter;
    int32_t placed; /* armies */
    TaskWalk walk;
    uint32_t images; /* of the first army */
    mpz_t found;     /* and not yet in the total */
    mpz_t ways;
    int64_t budget_at_report;
} CountWorker;

/* False once the limit is reached. */
static bool report(CountWorker *worker) {
    SharedCount *shared = worker->shared;
    pthread_mutex_lock(&shared->lock);
    mpz_add(shared->total, shared->total, worker->found);
    const bool wanted = !count_reaches(shared->total, shared->options.limit);
    const double fraction =
        shared->tasks > 0 ? (double)shared->queue.taken / (double)shared->tasks : -1;
    count_report(shared->control, fraction, shared->total);
    pthread_mutex_unlock(&shared->lock);
    mpz_set_ui(worker->found, 0);
    worker->budget_at_report = worker->backtracker.budget.left;
    return wanted;
}

static void add_ways(CountWorker *worker, uint64_t ways) {
    mpz_set_ui(worker->ways, ways);
    mpz_addmul_ui(worker->found, worker->ways, worker->images);
    Budget *budget = &worker->backtracker.budget;
    if (worker->budget_at_report - budget->left > LOOKS_BETWEEN_REPORTS && !report(worker))
        budget->left = -1;
}

static bool count_last_army(void *context, Candidates candidates) {
    CountWorker *worker = context;
    if (candidates.count > MOST_COUNTED)
        return false;
    const Piece piece = worker->shared->plan->armies[worker->shared->plan->army_count - 1];
    add_ways(worker, count_placements(&worker->counter, piece, candidates,
                                      worker->backtracker.crowd.missing[piece]));
    return true;
}

static bool place_next_army(void *context);

/* Knights may lie within several sets. They are counted only in the one that extend_to_maximal()
 * makes of them, which the plan has, as it holds a solution. */
static bool knights_belong_to_set(const CountWorker *worker) {
    const Grid *position = &worker->backtracker.crowd.position;
    const bool *set = worker->backtracker.knight_set;
    bool knights[CHESS_LONGEST_SIDE * CHESS_LONGEST_SIDE];
    for (int32_t cell = 0; cell < grid_area(position); cell++)
        knights[cell] = set[cell] && position->at[cell] == piece_symbol(PIECE_KNIGHT);
    extend_to_maximal(&worker->shared->plan->crowd, worker->shared->moves, knights);
    return memcmp(knights, set, (size_t)grid_area(position)) == 0;
}

/* With the set full of knights, takes off those too many in every way. */
static bool remove_spare_knights(CountWorker *worker, int32_t from) {
    CrowdBacktracker *backtracker = &worker->backtracker;
    Crowd *crowd = &backtracker->crowd;
    if (!spend_looks(&backtracker->budget, grid_area(&crowd->position)))
        return false;
    if (crowd->missing[PIECE_KNIGHT] == 0)
        return !knights_belong_to_set(worker) || place_next_army(worker);
    bool go_on = true;
    for (int32_t cell = from; go_on && cell < grid_area(&crowd->position); cell++) {
        if (backtracker->knight_set[cell] &&
            crowd->position.at[cell] == piece_symbol(PIECE_KNIGHT)) {
            crowd_lift(crowd, PIECE_KNIGHT, cell);
            go_on = remove_spare_knights(worker, cell + 1);
            crowd_put(crowd, PIECE_KNIGHT, cell);
        }
    }
    return go_on;
}

static bool place_knights_in_set(CountWorker *worker) {
    Crowd *crowd = &worker->backtracker.crowd;
    const bool *set = worker->backtracker.knight_set;
    for (int32_t cell = 0; cell < grid_area(&crowd->position); cell++)
        if (set[cell] && crowd->position.at[cell] == SYMBOL_EMPTY)
            crowd_put(crowd, PIECE_KNIGHT, cell);
    const bool go_on = crowd->missing[PIECE_KNIGHT] > 0 || remove_spare_knights(worker, 0);
    for (int32_t cell = 0; cell < grid_area(&crowd->position); cell++)
        if (set[cell] && crowd->position.at[cell] == piece_symbol(PIECE_KNIGHT))
            crowd_lift(crowd, PIECE_KNIGHT, cell);
    return go_on;
}

static bool claim_first_army(CountWorker *worker) {
    const Symmetries *group = &worker->shared->plan->symmetries;
    const Grid *position = &worker->backtracker.crowd.position;
    if (!pattern_leads_class(group, position, position->at))
        return false;
    worker->images =
        (uint32_t)(group->count / symmetries_keeping(group, position, position->at).count);
    worker->walk.met += worker->forecasts;
    return !worker->forecasts && walk_owns_next(&worker->walk, &worker->shared->queue);
}

static bool belongs_to_part(const Grid *position, const CountOptions *options) {
    if (options->parts <= 1)
        return true;
    uint64_t hash = 0;
    for (int32_t cell = 0; cell < grid_area(position); cell++)
        if (position->at[cell] != SYMBOL_EMPTY)
            hash = scramble(hash + (uint64_t)cell + 1);
    return part_has_task((Part){options->part - 1, options->parts}, (int64_t)(hash >> 2));
}

static bool place_next_army(void *context) {
    CountWorker *worker = context;
    const SharedCount *shared = worker->shared;
    const int32_t armies = shared->plan->army_count;
    if (worker->placed == 1 && armies > 1 && !claim_first_army(worker))
        return true;
    if (worker->placed == shared->common_armies &&
        !belongs_to_part(&worker->backtracker.crowd.position, &shared->options))
        return true;
    if (worker->placed == armies) {
        add_ways(worker, 1);
        return true;
    }
    const Piece piece = shared->plan->armies[worker->placed++];
    const ArmySearch search = {piece, worker, place_next_army,
                               .shortcut = worker->placed == armies ? count_last_army : NULL};
    const bool go_on = piece == PIECE_KNIGHT && shared->plan->by_sets
                           ? place_knights_in_set(worker)
                           : place_army(&worker->backtracker, &search);
    worker->placed--;
    return go_on;
}

/* Returns the number of tasks, or -1 if it did not get through them. */
static int64_t walk_tasks(SharedCount *shared, bool forecasts) {
    const CrowdPlan *plan = shared->plan;
    CountWorker worker = {.shared = shared,
                          .backtracker = crowd_backtracker_new(&plan->crowd, shared->control),
                          .forecasts = forecasts,
                          .counter.memos.control = shared->control,
                          .images = 1,
                          .budget_at_report = UNLIMITED_TICKS};
    Budget *budget = worker.counter.budget = &worker.backtracker.budget;
    budget->left = forecasts ? FORECAST_LOOKS : UNLIMITED_TICKS;
    mpz_inits(worker.found, worker.ways, NULL);
    if (!plan->by_sets)
        place_next_army(&worker);
    for (int32_t i = 0; plan->by_sets && i < plan->sets.count && !budget_is_spent(budget); i++) {
        worker.backtracker.knight_set = plan->sets.at[i].has;
        place_next_army(&worker);
    }
    const int64_t tasks = budget_is_spent(budget) ? -1 : worker.walk.met;
    if (!forecasts)
        report(&worker);
    states_free(&worker.counter.memos);
    mpz_clears(worker.found, worker.ways, NULL);
    crowd_backtracker_free(&worker.backtracker);
    return tasks;
}

static void count_share(void *context, int32_t index) {
    (void)index;
    SharedCount *shared = context;
    if (walk_tasks(shared, false) < 0)
        shared->unfinished = true;
}

static int32_t common_armies(const CrowdPlan *plan) {
    int32_t count = 0;
    while (count + 1 < plan->army_count &&
           (plan->armies[count] == PIECE_QUEEN || plan->armies[count] == PIECE_BISHOP))
        count++;
    return count;
}

CountStatus count_crowd(const CrowdPlan *plan, const CountOptions *options, Control *control,
                        mpz_t total) {
    SharedCount shared = {.plan = plan,
                          .options = *options,
                          .common_armies = common_armies(plan),
                          .control = control,
                          .queue = {.total = INT64_MAX},
                          .total = total};
    const bool has_tasks = plan->army_count > 1;
    shared.moves = knight_moves_new(&plan->crowd);
    pthread_mutex_init(&shared.lock, NULL);
    shared.tasks = has_tasks ? walk_tasks(&shared, true) : 0;
    run_parallel(has_tasks ? control->threads : 1, count_share, &shared);
    pthread_mutex_destroy(&shared.lock);
    free(shared.moves);
    if (count_reaches(total, options->limit))
        return COUNT_LIMIT;
    return shared.unfinished ? COUNT_STOPPED : COUNT_EXACT;
}
