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
    bool uses_symmetry;
    IntList packing;
    Range possible; /* pieces to add, as far as is proved */
    bool found;
    IntList best;
    uint64_t outings;
    int64_t nodes;
    char note[sizeof((Progress *)NULL)->note];
} Quest;

static void report(Quest *quest) {
    const int32_t standing = quest->realm->standing;
    const bool fewest = quest->goal.kind == GOAL_FEWEST;
    if (!quest->found || !goal_optimises(quest->goal))
        return;
    (void)snprintf(quest->note, sizeof quest->note, "best so far %d; none with %s than %d",
                   standing + quest->best.count, fewest ? "fewer" : "more",
                   standing + (fewest ? quest->possible.fewest : quest->possible.most));
    control_report(quest->control, -1, "%s", quest->note);
}

static void offer(Quest *quest, const IntList *cells) {
    if (quest->found && !goal_prefers(quest->goal, cells->count, quest->best.count))
        return;
    copy_cells(&quest->best, cells);
    quest->found = true;
    report(quest);
}

static bool is_met(const Quest *quest, Range wanted) {
    return quest->found && range_nearest(wanted, quest->best.count) == quest->best.count;
}

static bool wander_round(Quest *quest, Range wanted, int64_t effort) {
    const int32_t outings = quest->realm->piece == PIECE_QUEEN ? LENGTH(HANDICAPS) : 2;
    const IntList in_order = {0};
    const bool many = 2 * wanted.fewest > quest->possible.fewest + quest->possible.most ||
                      wanted.fewest == quest->possible.most;
    IntList cells = {0};
    for (int32_t i = 0; i < outings && !is_met(quest, wanted); i++) {
        const Outing outing = {.wanted = wanted,
                               .gradual = goal_optimises(quest->goal),
                               .patience = effort / EFFORT_OF_MOVE,
                               .start = i > 0  ? NULL
                                        : many ? &quest->packing
                                               : &in_order,
                               .handicap = many ? 0 : HANDICAPS[i],
                               .seed = quest->outings++};
        if (wander(quest->realm, &outing, quest->control, &cells))
            offer(quest, &cells);
        if (control_stopped(quest->control))
            break;
    }
    LIST_FREE(&cells);
    return is_met(quest, wanted);
}

/* Wanders for longer and longer, until a sample shows that the hunt can be seen through. */
static HuntEnd wander_or_hunt(Quest *quest, Hunt *hunt, Engine engine) {
    for (int64_t effort = SHORT_PATIENCE; !control_stopped(quest->control); effort *= 2) {
        if (wander_round(quest, hunt->adding, effort))
            return HUNT_EXHAUSTED;
        const HuntEnd sample = hunt_sample(hunt, engine, effort);
        if (sample != HUNT_STOPPED)
            return sample == HUNT_SATISFIED ? sample : hunt_run(hunt, engine);
    }
    return HUNT_STOPPED;
}

/* Is there a completion that adds so many? If so it becomes the best. */
static Outcome seek(Quest *quest, Range wanted) {
    if (wanted.fewest > wanted.most)
        return OUTCOME_UNSOLVABLE;
    if (is_met(quest, wanted))
        return OUTCOME_SOLVED;
    Hunt hunt = {.realm = quest->realm,
                 .control = quest->control,
                 .purpose = HUNT_FIND,
                 .adding = wanted,
                 .uses_symmetry = quest->uses_symmetry,
                 .note = quest->note};
    Lines lines;
    const Engine engine = choose_engine(&hunt, &lines);
    HuntEnd end = hunt_briefly(&hunt, engine, SHORT_PATIENCE);
    if (end == HUNT_STOPPED && !quest->found && wander_round(quest, wanted, 0))
        end = HUNT_EXHAUSTED;
    if (end == HUNT_STOPPED)
        end = wander_or_hunt(quest, &hunt, engine);
    if (end == HUNT_SATISFIED)
        offer(quest, &hunt.found);
    quest->nodes += hunt.nodes;
    LIST_FREE(&hunt.found);
    if (is_met(quest, wanted))
        return OUTCOME_SOLVED;
    return end == HUNT_STOPPED ? OUTCOME_STOPPED : OUTCOME_UNSOLVABLE;
}

/* Tries the best number that is not refuted yet, until one is met. */
static Outcome optimise(Quest *quest) {
    const bool fewest = quest->goal.kind == GOAL_FEWEST;
    int32_t *bound = fewest ? &quest->possible.fewest : &quest->possible.most;
    Outcome outcome = seek(quest, quest->possible);
    if (outcome != OUTCOME_SOLVED)
        return outcome;
    while ((outcome = seek(quest, (Range){*bound, *bound})) == OUTCOME_UNSOLVABLE) {
        *bound += fewest ? 1 : -1;
        report(quest);
    }
    return outcome;
}

static Answer answer_of(const Quest *quest, Outcome outcome) {
    const int32_t standing = quest->realm->standing;
    Answer answer = {.outcome = outcome, .method = "bitboards", .statistics.nodes = quest->nodes};
    if (quest->found) {
        answer.found = true;
        answer.position = realm_complete(quest->realm, &quest->best);
        answer.value = standing + quest->best.count;
    }
    if (outcome == OUTCOME_STOPPED && goal_optimises(quest->goal)) {
        const bool fewest = quest->goal.kind == GOAL_FEWEST;
        answer.bounded = true;
        answer.bound = standing + (fewest ? quest->possible.fewest : quest->possible.most);
    }
    return answer;
}

Answer realm_solve(const Realm *realm, Goal goal, const SolveOptions *options, Control *control) {
    Quest quest = {.realm = realm,
                   .goal = goal,
                   .control = control,
                   .uses_symmetry = !options->no_symmetry_breaking};
    quest.possible = pieces_to_add(realm, &quest.packing);
    const Outcome outcome =
        goal_optimises(goal) ? optimise(&quest) : seek(&quest, pieces_for_goal(realm, goal));
    const Answer answer = answer_of(&quest, outcome);
    LIST_FREE(&quest.packing);
    LIST_FREE(&quest.best);
    return answer;
}
