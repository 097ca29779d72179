#include "kinds/dominoes/plan.h"

#include "core/numbers.h"
#include "kinds/dominoes/trail.h"

int32_t shortest_chain(const Puzzle *puzzle) {
    return stones_total(puzzle) > 0 && grid_area(&puzzle->position) > 1;
}

int32_t longest_chain(const Puzzle *puzzle) {
    const Stock stock = stock_of(puzzle);
    return smaller(longest_length(&stock, NO_PIPS), grid_area(&puzzle->position) / 2);
}

Outlook outlook_of(const Puzzle *puzzle) {
    Chain chain = chain_read(&puzzle->position);
    Outlook outlook = {.puzzle = puzzle,
                       .laid = chain_length(&chain),
                       .end = chain_end(&chain),
                       .pips = pips_at(&puzzle->position, chain_end(&chain)),
                       .left = chain_leftovers(&chain, puzzle, chain_length(&chain))};
    outlook.sound = chain.strays.count == 0 && chain_sound_length(&chain, puzzle) == outlook.laid;
    chain_free(&chain);
    const Goal goal = puzzle->goal;
    const int32_t least = goal.kind == GOAL_EXACT ? goal.pieces : shortest_chain(puzzle);
    outlook.fewest = larger(0, least - outlook.laid);
    outlook.most = outlook.sound ? longest_length(&outlook.left, outlook.pips) : -1;
    if (goal.kind == GOAL_EXACT)
        outlook.most = smaller(outlook.most, goal.pieces - outlook.laid);
    if (goal.kind == GOAL_FEWEST)
        outlook.most = smaller(outlook.most, outlook.fewest);
    return outlook;
}

Plan plan_new(const Puzzle *puzzle, Effort effort, Control *control) {
    Plan plan = {.outlook = outlook_of(puzzle), .outcome = OUTCOME_UNSOLVABLE};
    const Outlook *outlook = &plan.outlook;
    if (outlook->most < outlook->fewest)
        return plan;
    const RouteRequest request = {.position = &puzzle->position,
                                  .end = outlook->end,
                                  .fewest = outlook->fewest,
                                  .most = outlook->most,
                                  .effort = effort};
    plan.route = route_find(&request, control);
    if (plan.route.bound >= outlook->fewest)
        plan.outcome =
            route_length(&plan.route) == plan.route.bound ? OUTCOME_SOLVED : OUTCOME_STOPPED;
    return plan;
}

void plan_free(Plan *plan) {
    LIST_FREE(&plan->route.cells);
}

void plan_lay(const Plan *plan, const uint8_t *pips, int32_t stones, Grid *position) {
    int32_t end = plan->outlook.end;
    for (int32_t i = 0; i < 2 * stones; i++) {
        put_half(position, end, plan->route.cells.at[i], pips[(i + 1) / 2]);
        end = plan->route.cells.at[i];
    }
}

int32_t plan_fewest(const Plan *plan) {
    const bool any = plan->outlook.puzzle->goal.kind == GOAL_ANY;
    return any ? plan->outlook.fewest : route_length(&plan->route);
}
