/* Every army but the last is placed in every way, and the last is only counted. The first is placed
 * in one way of each class, which stands for its images too; those are the tasks that the threads
 * share out. Parts divide the ways to place the queens and bishops, which every plan begins with,
 * so they agree even where the memory leads them to different plans. */
#include "kinds/crowded/search/counting.h"

#include "kinds/crowded/search/leaps.h"
#include "kinds/crowded/search/placements.h"
#include "solve/parallel.h"

#include <string.h>

enum { FORECAST_EFFORT = 1 << 26, UNITS_BETWEEN_REPORTS = 1 << 20 };

typedef struct {
    const Reckoning *plan;
    Leaps *leaps;
    CountOptions options;
    int32_t common_armies; /* those that every part places */
    Control *control;
    int64_t tasks; /* or 0 if not known */
    _Atomic int64_t next_task;
    atomic_bool unfinished;
    pthread_mutex_t lock;
    mpz_ptr total;
} Job;

typedef struct {
    Job *job;
    Deployment deployment;
    Abacus *abacus; /* NULL while only the tasks are being counted */
    int32_t placed; /* armies */
    int64_t task;
    uint32_t images; /* of the first army */
    mpz_t found;     /* and not yet in the total */
    mpz_t ways;
    int64_t effort_at_report;
    bool *completion;
} Clerk;

/* False once the limit is reached. */
static bool report(Clerk *clerk) {
    Job *job = clerk->job;
    pthread_mutex_lock(&job->lock);
    mpz_add(job->total, job->total, clerk->found);
    const bool wanted = !count_reaches(job->total, job->options.limit);
    const double fraction = job->tasks > 0 ? (double)job->next_task / (double)job->tasks : -1;
    count_report(job->control, fraction, job->total);
    pthread_mutex_unlock(&job->lock);
    mpz_set_ui(clerk->found, 0);
    clerk->effort_at_report = clerk->deployment.effort.left;
    return wanted;
}

static void add_ways(Clerk *clerk, uint64_t ways) {
    mpz_set_ui(clerk->ways, ways);
    mpz_addmul_ui(clerk->found, clerk->ways, clerk->images);
    Effort *effort = &clerk->deployment.effort;
    if (clerk->effort_at_report - effort->left > UNITS_BETWEEN_REPORTS && !report(clerk))
        effort->left = -1;
}

static bool count_last_army(void *context, Places places) {
    Clerk *clerk = context;
    if (places.count > MOST_COUNTED_PLACES)
        return false;
    const Piece piece = clerk->job->plan->armies[clerk->job->plan->army_count - 1];
    add_ways(clerk, count_placements(clerk->abacus, piece, places,
                                     clerk->deployment.crowd.missing[piece]));
    return true;
}

static bool place_next_army(void *context);

/* Knights may lie within several shapes. They are counted in the one that they extend to. */
static bool knights_belong_to_shape(Clerk *clerk) {
    const Crowd *root = &clerk->job->plan->crowd;
    const int32_t cells = grid_area(&root->position);
    for (int32_t cell = 0; cell < cells; cell++)
        clerk->completion[cell] =
            clerk->deployment.shape[cell] &&
            clerk->deployment.crowd.position.at[cell] == piece_symbol(PIECE_KNIGHT);
    extend_to_shape(root, clerk->job->leaps, clerk->completion);
    return memcmp(clerk->completion, clerk->deployment.shape, (size_t)cells) == 0;
}

/* With the shape full of knights, takes off those too many in every way. */
static bool thin_out_knights(Clerk *clerk, int32_t from) {
    Deployment *deployment = &clerk->deployment;
    Crowd *crowd = &deployment->crowd;
    if (!effort_spend(&deployment->effort, grid_area(&crowd->position)))
        return false;
    if (crowd->missing[PIECE_KNIGHT] == 0)
        return !knights_belong_to_shape(clerk) || place_next_army(clerk);
    bool go_on = true;
    for (int32_t cell = from; go_on && cell < grid_area(&crowd->position); cell++) {
        if (deployment->shape[cell] && crowd->position.at[cell] == piece_symbol(PIECE_KNIGHT)) {
            crowd_lift(crowd, PIECE_KNIGHT, cell);
            go_on = thin_out_knights(clerk, cell + 1);
            crowd_put(crowd, PIECE_KNIGHT, cell);
        }
    }
    return go_on;
}

static bool place_knights_in_shape(Clerk *clerk) {
    Crowd *crowd = &clerk->deployment.crowd;
    const bool *shape = clerk->deployment.shape;
    for (int32_t cell = 0; cell < grid_area(&crowd->position); cell++)
        if (shape[cell] && crowd->position.at[cell] == SYMBOL_EMPTY)
            crowd_put(crowd, PIECE_KNIGHT, cell);
    const bool go_on = crowd->missing[PIECE_KNIGHT] > 0 || thin_out_knights(clerk, 0);
    for (int32_t cell = 0; cell < grid_area(&crowd->position); cell++)
        if (shape[cell] && crowd->position.at[cell] == piece_symbol(PIECE_KNIGHT))
            crowd_lift(crowd, PIECE_KNIGHT, cell);
    return go_on;
}

static bool claim_first_army(Clerk *clerk) {
    Job *job = clerk->job;
    const Grid *position = &clerk->deployment.crowd.position;
    if (!pattern_leads_class(&job->plan->symmetries, position, position->at))
        return false;
    clerk->images =
        (uint32_t)(job->plan->symmetries.count /
                   symmetries_keeping(&job->plan->symmetries, position, position->at).count);
    const int64_t task = clerk->task++;
    return clerk->abacus != NULL && claim_task(&job->next_task, task);
}

static bool belongs_to_part(const Grid *position, const CountOptions *options) {
    if (options->parts <= 1)
        return true;
    uint64_t hash = 0;
    for (int32_t cell = 0; cell < grid_area(position); cell++)
        if (position->at[cell] != SYMBOL_EMPTY)
            hash = scramble(hash + (uint64_t)cell + 1);
    return hash % (uint64_t)options->parts == (uint64_t)options->part - 1;
}

static bool place_next_army(void *context) {
    Clerk *clerk = context;
    const Job *job = clerk->job;
    if (clerk->placed == 1 && job->plan->army_count > 1 && !claim_first_army(clerk))
        return true;
    if (clerk->placed == job->common_armies &&
        !belongs_to_part(&clerk->deployment.crowd.position, &job->options))
        return true;
    if (clerk->placed == job->plan->army_count) {
        add_ways(clerk, 1);
        return true;
    }
    const Piece piece = job->plan->armies[clerk->placed++];
    const Orders orders = {.piece = piece,
                           .context = clerk,
                           .visit = place_next_army,
                           .shortcut =
                               clerk->placed == job->plan->army_count ? count_last_army : NULL};
    const bool go_on = piece == PIECE_KNIGHT && clerk->deployment.shape != NULL
                           ? place_knights_in_shape(clerk)
                           : deploy_army(&clerk->deployment, &orders);
    clerk->placed--;
    return go_on;
}

/* Returns the number of tasks, or -1 if it did not get through them. */
static int64_t walk_tasks(Job *job, bool counting) {
    Clerk clerk = {.job = job,
                   .deployment = deployment_new(&job->plan->crowd, job->control),
                   .images = 1,
                   .effort_at_report = UNLIMITED_EFFORT,
                   .completion = NEW(bool, grid_area(&job->plan->crowd.position))};
    Effort *effort = &clerk.deployment.effort;
    effort->left = counting ? UNLIMITED_EFFORT : FORECAST_EFFORT;
    clerk.abacus = counting ? abacus_new(effort) : NULL;
    mpz_inits(clerk.found, clerk.ways, NULL);
    for (int32_t i = 0;
         i < (job->plan->by_shapes ? job->plan->shapes.count : 1) && !effort_is_spent(effort);
         i++) {
        clerk.deployment.shape = job->plan->by_shapes ? job->plan->shapes.at[i].has : NULL;
        place_next_army(&clerk);
    }
    const int64_t tasks = effort_is_spent(effort) ? -1 : clerk.task;
    if (counting) {
        report(&clerk);
        abacus_free(clerk.abacus);
    }
    mpz_clears(clerk.found, clerk.ways, NULL);
    free(clerk.completion);
    deployment_free(&clerk.deployment);
    return tasks;
}

static void count_share(void *context, int32_t worker) {
    (void)worker;
    Job *job = context;
    if (walk_tasks(job, true) < 0)
        atomic_store(&job->unfinished, true);
}

static int32_t common_armies(const Reckoning *plan) {
    int32_t count = 0;
    while (count + 1 < plan->army_count &&
           (plan->armies[count] == PIECE_QUEEN || plan->armies[count] == PIECE_BISHOP))
        count++;
    return count;
}

CountStatus count_crowd(const Reckoning *plan, const CountOptions *options, Control *control,
                        mpz_t total) {
    Job job = {.plan = plan,
               .options = *options,
               .common_armies = common_armies(plan),
               .control = control,
               .total = total};
    const bool has_tasks = plan->army_count > 1;
    job.leaps = leaps_new(&plan->crowd);
    pthread_mutex_init(&job.lock, NULL);
    job.tasks = has_tasks ? walk_tasks(&job, false) : 0;
    run_parallel(has_tasks ? control->threads : 1, count_share, &job);
    pthread_mutex_destroy(&job.lock);
    free(job.leaps);
    if (count_reaches(total, options->limit))
        return COUNT_LIMIT;
    return job.unfinished ? COUNT_STOPPED : COUNT_EXACT;
}
