#include "kinds/dominoes/plan.h"

#include "core/numbers.h"
#include "kinds/dominoes/board/pieces.h"
#include "kinds/dominoes/trail.h"

int32_t shortest_chain(const Puzzle *puzzle) {
    const Grid *board = &puzzle->board;
    for (int32_t cell = 0; cell < grid_area(board) && stones_total(puzzle) > 0; cell++)
        for (Direction way = RIGHT; way <= DOWN && board->at[cell] != SYMBOL_WALL; way++)
            if (floor_neighbour(puzzle, cell, way) != NO_CELL)
                return 1;
    return 0;
}

int32_t least_length(const Puzzle *puzzle) {
    return puzzle->goal.kind == GOAL_EXACT ? puzzle->goal.pieces : shortest_chain(puzzle);
}

/* An empty board has a path through all its cells, so both bounds can be met at once. */
int32_t longest_chain(const Puzzle *puzzle) {
    const Multigraph graph = multigraph_of(puzzle);
    return smaller(longest_length(&graph, NO_PIPS), grid_area(&puzzle->position) / 2);
}

Remainder remainder_of(const Puzzle *puzzle) {
    Chain chain = chain_read(&puzzle->position);
    Remainder rest = {.puzzle = puzzle,
                      .position = chain.position,
                      .laid = chain_length(&chain),
                      .first = chain.cells.count > 0 ? chain.cells.at[0] : NO_CELL,
                      .end = chain_end(&chain)};
    rest.pips = pips_at(rest.position, rest.end);
    rest.left = chain_leftovers(&chain, puzzle, rest.laid);
    const bool sound = chain.strays.count == 0 && chain_sound_length(&chain, puzzle) == rest.laid;
    chain_free(&chain);
    const Goal goal = puzzle->goal;
    rest.fewest = larger(0, least_length(puzzle) - rest.laid);
    rest.most = sound ? longest_length(&rest.left, rest.pips) : -1;
    if (goal.kind == GOAL_EXACT)
        rest.most = smaller(rest.most, goal.pieces - rest.laid);
    if (goal.kind == GOAL_FEWEST)
        rest.most = smaller(rest.most, rest.fewest);
    return rest;
}

ChainPlan plan_new(const Puzzle *puzzle, RouteRounds rounds, Control *control) {
    ChainPlan plan = {.rest = remainder_of(puzzle), .outcome = OUTCOME_UNSOLVABLE};
    const Remainder *rest = &plan.rest;
    if (rest->most < rest->fewest)
        return plan;
    plan.route = route_find(
        &(RouteRequest){rest->position, rest->end, rest->fewest, rest->most, rounds}, control);
    if (plan.route.bound >= rest->fewest)
        plan.outcome =
            route_length(&plan.route) == plan.route.bound ? OUTCOME_SOLVED : OUTCOME_STOPPED;
    return plan;
}

void plan_free(ChainPlan *plan) {
    LIST_FREE(&plan->route.cells);
}

Grid plan_lay(const ChainPlan *plan, const uint8_t *pips, int32_t stones) {
    Grid position = grid_copy(plan->rest.position);
    grid_replace(&position, SYMBOL_MARK, SYMBOL_EMPTY);
    const int32_t *cells = plan->route.cells.at;
    for (int32_t i = 0; i < 2 * stones; i++)
        put_half(&position, i > 0 ? cells[i - 1] : plan->rest.end, cells[i], pips[(i + 1) / 2]);
    return position;
}

int32_t plan_fewest(const ChainPlan *plan) {
    const bool any = plan->rest.puzzle->goal.kind == GOAL_ANY;
    return any ? plan->rest.fewest : route_length(&plan->route);
}

bool pips_and_route_are_apart(const Puzzle *puzzle) {
    if (!has_board_model(puzzle))
        return true;
    const Grid *position = &puzzle->position;
    return puzzle->amounts[AMOUNT_QUESTION] == 0 && grid_count(position, SYMBOL_EMPTY) +
                                                            grid_count(position, SYMBOL_WALL) +
                                                            grid_count(position, SYMBOL_MARK) ==
                                                        grid_area(position);
}
