#include "kinds/queens/search/quest.h"

#include "kinds/queens/search/bounds.h"
#include "kinds/queens/search/engines.h"
#include "kinds/queens/search/wander.h"

#include <stdio.h>

enum { EFFORT_OF_MOVE = 64 };

/* Of the outings of one round; only queens have a use for more than the first two. */
static const int32_t HANDICAPS[] = {0, 0, LATTICE_HANDICAP, LATTICE_HANDICAP / 10,
                                    LATTICE_HANDICAP * 10};

typedef struct {
    const Realm *realm;
    Goal goal;
    Control *control;
    int64_t patience;
    bool uses_symmetry;
    IntList packing;
    Range possible; /* pieces to add, as far as is proved */
    bool found;
    IntList best;
    uint64_t outings;
    int64_t nodes;
    char note[sizeof((Progress *)NULL)->note];
} Seeker;

static void report(Seeker *seeker) {
    const int32_t standing = seeker->realm->standing;
    const bool fewest = seeker->goal.kind == GOAL_FEWEST;
    if (!seeker->found || !goal_optimises(seeker->goal))
        return;
    (void)snprintf(seeker->note, sizeof seeker->note, "best so far %d; none with %s than %d",
                   standing + seeker->best.count, fewest ? "fewer" : "more",
                   standing + (fewest ? seeker->possible.fewest : seeker->possible.most));
    control_report(seeker->control, -1, "%s", seeker->note);
}

static void offer(Seeker *seeker, const IntList *cells) {
    if (seeker->found && !goal_prefers(seeker->goal, cells->count, seeker->best.count))
        return;
    copy_cells(&seeker->best, cells);
    seeker->found = true;
    report(seeker);
}

static bool is_met(const Seeker *seeker, Range wanted) {
    return seeker->found && range_nearest(wanted, seeker->best.count) == seeker->best.count;
}

static bool wander_round(Seeker *seeker, Range wanted, int64_t effort) {
    const int32_t outings = seeker->realm->piece == PIECE_QUEEN ? LENGTH(HANDICAPS) : 2;
    const IntList in_order = {0};
    const bool many = 2 * wanted.fewest > seeker->possible.fewest + seeker->possible.most ||
                      wanted.fewest == seeker->possible.most;
    IntList cells = {0};
    for (int32_t i = 0; i < outings && !is_met(seeker, wanted); i++) {
        const Outing outing = {.wanted = wanted,
                               .gradual = goal_optimises(seeker->goal),
                               .patience = effort / EFFORT_OF_MOVE,
                               .start = i > 0  ? NULL
                                        : many ? &seeker->packing
                                               : &in_order,
                               .handicap = many ? 0 : HANDICAPS[i],
                               .seed = seeker->outings++};
        if (wander(seeker->realm, &outing, seeker->control, &cells))
            offer(seeker, &cells);
        if (control_stopped(seeker->control))
            break;
    }
    LIST_FREE(&cells);
    return is_met(seeker, wanted);
}

/* Wanders for longer and longer, until a sample shows that the hunt can be seen through. A sample
 * may mislead, so with limited patience it tries the whole hunt instead. */
static HuntEnd wander_or_hunt(Seeker *seeker, Hunt *hunt, Engine engine) {
    const bool endless = seeker->patience == ENDLESS_PATIENCE;
    for (int64_t effort = SHORT_PATIENCE / 2; effort <= seeker->patience; effort *= 2) {
        const HuntEnd end = (endless ? hunt_sample : hunt_briefly)(hunt, engine, effort);
        if (end == HUNT_EXHAUSTED && endless)
            return hunt_run(hunt, engine);
        if (end != HUNT_STOPPED)
            return end;
        if (wander_round(seeker, hunt->adding, 2 * effort) || control_stopped(seeker->control))
            break;
    }
    return HUNT_STOPPED;
}

/* Is there a completion that adds so many? If so it becomes the best. */
static Outcome seek(Seeker *seeker, Range wanted) {
    if (wanted.fewest > wanted.most)
        return OUTCOME_UNSOLVABLE;
    if (is_met(seeker, wanted))
        return OUTCOME_SOLVED;
    Hunt hunt = {.realm = seeker->realm,
                 .control = seeker->control,
                 .purpose = HUNT_FIND,
                 .adding = wanted,
                 .uses_symmetry = seeker->uses_symmetry,
                 .note = seeker->note};
    Lines lines;
    const Engine engine = choose_engine(&hunt, &lines);
    const HuntEnd end = wander_or_hunt(seeker, &hunt, engine);
    if (end == HUNT_SATISFIED)
        offer(seeker, &hunt.found);
    seeker->nodes += hunt.nodes;
    LIST_FREE(&hunt.found);
    if (is_met(seeker, wanted))
        return OUTCOME_SOLVED;
    return end == HUNT_STOPPED ? OUTCOME_STOPPED : OUTCOME_UNSOLVABLE;
}

/* Tries the best number that is not refuted yet, until one is met. */
static Outcome optimise(Seeker *seeker) {
    const bool fewest = seeker->goal.kind == GOAL_FEWEST;
    int32_t *bound = fewest ? &seeker->possible.fewest : &seeker->possible.most;
    Outcome outcome = seek(seeker, seeker->possible);
    if (outcome != OUTCOME_SOLVED)
        return outcome;
    while ((outcome = seek(seeker, (Range){*bound, *bound})) == OUTCOME_UNSOLVABLE) {
        *bound += fewest ? 1 : -1;
        report(seeker);
    }
    return outcome;
}

static Answer answer_of(const Seeker *seeker, Outcome outcome) {
    const int32_t standing = seeker->realm->standing;
    Answer answer = {.outcome = outcome, .method = "bitboards", .statistics.nodes = seeker->nodes};
    if (seeker->found) {
        answer.found = true;
        answer.position = realm_complete(seeker->realm, &seeker->best);
        answer.value = standing + seeker->best.count;
    }
    if (outcome == OUTCOME_STOPPED && goal_optimises(seeker->goal)) {
        const bool fewest = seeker->goal.kind == GOAL_FEWEST;
        answer.bounded = true;
        answer.bound = standing + (fewest ? seeker->possible.fewest : seeker->possible.most);
    }
    return answer;
}

Answer quest_solve(const Quest *quest, const SolveOptions *options) {
    const Realm *realm = quest->realm;
    const Goal goal = quest->goal;
    Seeker seeker = {.realm = realm,
                     .goal = goal,
                     .control = quest->control,
                     .patience = quest->patience,
                     .uses_symmetry = !options->no_symmetry_breaking};
    seeker.possible = pieces_to_add(realm, &seeker.packing);
    const Outcome outcome =
        goal_optimises(goal) ? optimise(&seeker) : seek(&seeker, pieces_for_goal(realm, goal));
    const Answer answer = answer_of(&seeker, outcome);
    LIST_FREE(&seeker.packing);
    LIST_FREE(&seeker.best);
    return answer;
}
