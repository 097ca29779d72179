#include "kinds/queens/queens.h"

#include "kinds/queens/search/quest.h"
#include "kinds/queens/teach/shortfall.h"
#include "solve/solver.h"

static bool open_realm(const Puzzle *puzzle, Control *control, Realm *realm) {
    if (!control_reserve(control, realm_bytes(puzzle))) {
        control_give_up_for_memory(control);
        return false;
    }
    *realm = realm_new(puzzle);
    return true;
}

static void close_realm(const Puzzle *puzzle, Control *control, Realm *realm) {
    realm_free(realm);
    control_release(control, realm_bytes(puzzle));
}

static bool solve(const Puzzle *puzzle, const SolveOptions *options, Control *control,
                  Answer *answer) {
    Realm realm;
    *answer = (Answer){0};
    if (open_realm(puzzle, control, &realm)) {
        *answer = realm_solve(&realm, puzzle->goal, options, control);
        close_realm(puzzle, control, &realm);
    }
    return true;
}

static bool count(const Puzzle *puzzle, const CountOptions *options, Control *control,
                  Count *result) {
    if (options->classes != CLASSES_NONE && options->parts > 1)
        return false;
    Realm realm;
    if (open_realm(puzzle, control, &realm)) {
        realm_count(&realm, puzzle->goal, options, control, result);
        close_realm(puzzle, control, &realm);
    }
    return true;
}

static bool list(const Puzzle *puzzle, Control *control, Visitor visit, void *context,
                 CountStatus *status) {
    Realm realm;
    *status = COUNT_STOPPED;
    if (open_realm(puzzle, control, &realm)) {
        *status = realm_list(&realm, puzzle->goal, control, visit, context);
        close_realm(puzzle, control, &realm);
    }
    return true;
}

static bool prune(const Puzzle *puzzle, const Propagator *state, int32_t fewest, int32_t most,
                  Text *why) {
    Insight insight = {.worded = why != NULL};
    const bool hopeless = find_shortfall(puzzle, state, fewest, most, &insight);
    if (hopeless && why != NULL)
        text_add(why, text_string(&insight.text));
    insight_free(&insight);
    return hopeless;
}

const Solver QUEENS_SOLVER = {.prune = prune, .solve = solve, .count = count, .list = list};
