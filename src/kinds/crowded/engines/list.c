/* Plain backtracking lists a small crowd fastest, but can wander for ever in a large one. So if it
 * does not end soon, one solution is found by other means, and the rest are split up by the first
 * of its pieces that they lack. Every other solution lacks one, as all have the same numbers. */
#include "kinds/crowded/engines/count.h"

#include "kinds/crowded/engines/portfolio.h"

enum { SHORT_SEARCH = 200000 };

typedef struct {
    const SolverJob *job;
    Control control; /* of one thread, so that the order is always the same */
    bool any;        /* has been shown */
    CrowdBacktracker backtracker;
    Text found; /* by the short search: one grid's symbols after another's */
} CrowdListing;

static bool place_next_army(void *context) {
    CrowdListing *listing = context;
    CrowdBacktracker *backtracker = &listing->backtracker;
    for (int32_t i = 0; i < PIECE_COUNT; i++)
        if (backtracker->crowd.missing[ARMY_ORDER[i]] > 0)
            return place_army(backtracker, &(ArmySearch){.piece = ARMY_ORDER[i],
                                                         .visit = place_next_army,
                                                         .context = listing});
    const Grid *solution = &backtracker->crowd.position;
    text_add_bytes(&listing->found, solution->at, (size_t)grid_area(solution));
    return spend_looks(&backtracker->budget, grid_area(solution) / 4);
}

static bool show(CrowdListing *listing, const Grid *solution) {
    listing->any = true;
    return listing->job->visit(listing->job->context, solution);
}

static bool search_briefly(CrowdListing *listing, const Crowd *crowd) {
    crowd_free(&listing->backtracker.crowd);
    listing->backtracker.crowd = crowd_copy(crowd);
    listing->backtracker.budget.left = SHORT_SEARCH;
    text_clear(&listing->found);
    return place_next_army(listing);
}

static CountStatus visit_found(CrowdListing *listing) {
    Grid solution = listing->backtracker.crowd.position;
    for (size_t at = 0; at < listing->found.length; at += (size_t)grid_area(&solution)) {
        solution.at = listing->found.bytes + at;
        if (!show(listing, &solution))
            return COUNT_LIMIT;
    }
    return COUNT_EXACT;
}

static CountStatus list_part(CrowdListing *listing, const Crowd *crowd);

/* The parts that keep the most of the solution are the smallest, and come first. */
static CountStatus list_others(CrowdListing *listing, const Crowd *crowd, const Grid *solution) {
    IntList added = {0};
    for (int32_t i = 0; i < PIECE_COUNT; i++)
        for (int32_t cell = 0; cell < grid_area(solution); cell++)
            if (solution->at[cell] == piece_symbol(ARMY_ORDER[i]) &&
                crowd->position.at[cell] == SYMBOL_EMPTY)
                LIST_PUSH(&added, cell);
    CountStatus status = COUNT_EXACT;
    for (int32_t kept = added.count - 1; kept >= 0 && status == COUNT_EXACT; kept--) {
        Crowd part = crowd_copy(crowd);
        for (int32_t i = 0; i < kept; i++)
            crowd_place(&part, piece_for_symbol(solution->at[added.at[i]]), added.at[i]);
        crowd_forbid(&part, piece_for_symbol(solution->at[added.at[kept]]), added.at[kept]);
        status = list_part(listing, &part);
        crowd_free(&part);
    }
    LIST_FREE(&added);
    return status;
}

static CountStatus list_part(CrowdListing *listing, const Crowd *crowd) {
    if (control_stopped(&listing->control))
        return COUNT_STOPPED;
    if (search_briefly(listing, crowd))
        return visit_found(listing);
    Grid solution = {0};
    CrowdQuery query = {.control = &listing->control};
    const Outcome outcome = decide_crowd(crowd, &query, &solution);
    if (outcome != OUTCOME_SOLVED)
        return outcome == OUTCOME_STOPPED ? COUNT_STOPPED : COUNT_EXACT;
    const CountStatus status =
        show(listing, &solution) ? list_others(listing, crowd, &solution) : COUNT_LIMIT;
    grid_free(&solution);
    return status;
}

CountStatus list_crowd(const Crowd *crowd, const SolverJob *job, bool *any) {
    CrowdListing listing = {.job = job};
    listing.control = control_child(job->control);
    listing.control.threads = 1;
    listing.backtracker = crowd_backtracker_new(crowd, &listing.control);
    const CountStatus status = crowd->broken ? COUNT_EXACT : list_part(&listing, crowd);
    *any = listing.any;
    text_free(&listing.found);
    crowd_backtracker_free(&listing.backtracker);
    return status;
}
