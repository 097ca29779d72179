#include "kinds/queens/search/hunt.h"

#include "core/numbers.h"
#include "core/random.h"
#include "solve/parallel.h"

#include <inttypes.h>

enum { TASKS = 1024, SAMPLE_PARTS = 127, NO_TASK = INT32_MAX };

/* What the hunters of one run have in common. */
struct Party {
    Hunt *hunt;
    Engine engine;
    int32_t tasks;
    int32_t parts;
    bool impatient;
    int64_t patience;

    atomic_int next_task;
    atomic_int finished_tasks;
    atomic_int satisfying_task; /* the earliest, so that threads do not change what is found */
    atomic_bool stopped;
    _Atomic uint64_t tally;
    _Atomic int64_t nodes;
    pthread_mutex_t lock; /* for hunt->found */
};

/* A class counts once if each member adds the number of symmetries that fix it, and the sum is
 * divided by the number of all symmetries. */
static uint64_t total_of(const Hunt *hunt, uint64_t tally) {
    const bool classes = hunt->count.classes != CLASSES_NONE;
    return classes ? tally / (uint64_t)hunt->realm->symmetries.count : tally;
}

uint64_t hunt_total(const Hunt *hunt) {
    return total_of(hunt, hunt->tally);
}

static int32_t symmetries_fixing(const Realm *realm, const IntList *added) {
    int32_t fixing = 1;
    for (int32_t s = 1; s < realm->symmetries.count; s++)
        fixing += realm_compare_image(realm, s, added) == 0;
    return fixing;
}

static void hand_in_tally(Hunter *hunter) {
    Party *party = hunter->party;
    const uint64_t tally = atomic_fetch_add(&party->tally, hunter->tally) + hunter->tally;
    const uint64_t limit = hunter->hunt->count.limit;
    hunter->tally = 0;
    if (limit > 0 && total_of(hunter->hunt, tally) >= limit)
        atomic_store(&party->satisfying_task, -1);
    hunter->done |= atomic_load(&party->satisfying_task) < hunter->task;
}

static void report_progress(Party *party) {
    const Hunt *hunt = party->hunt;
    const double fraction = (double)atomic_load(&party->finished_tasks) / party->tasks;
    const uint64_t total = total_of(hunt, atomic_load(&party->tally));
    if (hunt->purpose == HUNT_COUNT)
        control_report(hunt->control, fraction, "at least %" PRIu64 " %s", total,
                       hunt->count.classes != CLASSES_NONE ? "classes" : "solutions");
    else if (hunt->note != NULL)
        control_report(hunt->control, fraction, "%s", hunt->note);
}

void hunter_look_up(Hunter *hunter) {
    Party *party = hunter->party;
    hand_in_tally(hunter);
    if (party->impatient)
        party->patience -= hunter->effort;
    hunter->effort = 0;
    if (party->patience < 0 || control_stopped(hunter->hunt->control)) {
        atomic_store(&party->stopped, true);
        hunter->done = true;
    }
    if (!party->impatient)
        report_progress(party);
}

static void keep_if_earliest(Hunter *hunter) {
    Party *party = hunter->party;
    pthread_mutex_lock(&party->lock);
    if (hunter->task < atomic_load(&party->satisfying_task)) {
        atomic_store(&party->satisfying_task, hunter->task);
        copy_cells(&party->hunt->found, &hunter->added);
    }
    pthread_mutex_unlock(&party->lock);
    hunter->done = true;
}

static void show_to_visitor(Hunter *hunter) {
    const Hunt *hunt = hunter->hunt;
    Grid solution = realm_complete(hunt->realm, &hunter->added);
    if (!hunt->visit(hunt->context, &solution))
        atomic_store(&hunter->party->satisfying_task, -1);
    grid_free(&solution);
    hunter_look_up(hunter);
}

void hunter_deliver(Hunter *hunter, int32_t weight) {
    const Hunt *hunt = hunter->hunt;
    if (hunt->purpose == HUNT_FIND) {
        keep_if_earliest(hunter);
    } else if (hunt->purpose == HUNT_LIST) {
        show_to_visitor(hunter);
    } else {
        if (hunt->count.classes != CLASSES_NONE)
            weight *= symmetries_fixing(hunt->realm, &hunter->added);
        hunter->tally += (uint64_t)weight;
        if (hunt->count.limit > 0)
            hand_in_tally(hunter);
    }
}

/* The parts take turns in a scrambled order, so that none keeps to one branch of the tree. */
static Share share_of_task(const Party *party, int32_t task) {
    const uint64_t turn = (uint64_t)party->hunt->count.part + scramble((uint64_t)task) / 2;
    return (Share){(int64_t)task * party->parts + (int64_t)(turn % (uint64_t)party->parts),
                   (int64_t)party->tasks * party->parts};
}

static void do_tasks(void *context, int32_t worker) {
    (void)worker;
    Party *party = context;
    Hunter hunter = {.hunt = party->hunt, .party = party};
    while (!hunter.done && (hunter.task = atomic_fetch_add(&party->next_task, 1)) < party->tasks) {
        party->engine.search(party->engine.plan, share_of_task(party, hunter.task), &hunter);
        atomic_fetch_add(&party->finished_tasks, !hunter.done);
        hand_in_tally(&hunter);
    }
    atomic_fetch_add(&party->nodes, hunter.nodes);
    LIST_FREE(&hunter.added);
}

static HuntEnd run_party(Party *party, int32_t threads) {
    Hunt *hunt = party->hunt;
    party->parts = larger(party->parts, larger(1, hunt->count.parts));
    atomic_store(&party->satisfying_task, NO_TASK);
    atomic_store(&party->tally, hunt->tally);
    pthread_mutex_init(&party->lock, NULL);
    run_parallel(threads, do_tasks, party);
    pthread_mutex_destroy(&party->lock);
    hunt->tally = atomic_load(&party->tally);
    hunt->nodes += atomic_load(&party->nodes);
    if (atomic_load(&party->satisfying_task) != NO_TASK)
        return HUNT_SATISFIED;
    return atomic_load(&party->stopped) ? HUNT_STOPPED : HUNT_EXHAUSTED;
}

HuntEnd hunt_briefly(Hunt *hunt, Engine engine, int64_t patience) {
    const uint64_t tally = hunt->tally;
    Party party = {
        .hunt = hunt, .engine = engine, .tasks = 1, .impatient = true, .patience = patience};
    const HuntEnd end = run_party(&party, 1);
    if (end == HUNT_STOPPED)
        hunt->tally = tally;
    return end;
}

HuntEnd hunt_sample(Hunt *hunt, Engine engine, int64_t patience) {
    const uint64_t tally = hunt->tally;
    Party party = {.hunt = hunt,
                   .engine = engine,
                   .tasks = 1,
                   .parts = SAMPLE_PARTS,
                   .impatient = true,
                   .patience = patience};
    const HuntEnd end = run_party(&party, 1);
    if (end != HUNT_SATISFIED)
        hunt->tally = tally;
    return end;
}

HuntEnd hunt_run(Hunt *hunt, Engine engine) {
    if (hunt->purpose == HUNT_LIST)
        return run_party(&(Party){.hunt = hunt, .engine = engine, .tasks = 1}, 1);
    /* Most questions are small, and dealing them out would cost more than answering them. But
     * every part must slice the tree alike. */
    const HuntEnd end =
        hunt->count.parts > 1 ? HUNT_STOPPED : hunt_briefly(hunt, engine, SHORT_PATIENCE);
    if (end != HUNT_STOPPED)
        return end;
    Party party = {.hunt = hunt, .engine = engine, .tasks = TASKS};
    return run_party(&party, smaller(hunt->control->threads, TASKS));
}
