/* Holds a position to the rules directly, and so is also a second opinion on the model. */
#include "kinds/dominoes/board/pieces.h"
#include "kinds/dominoes/parts.h"
#include "kinds/dominoes/plan.h"

/* Either cell may be NO_CELL. */
static void add_problem(ProblemList *problems, int32_t first, int32_t second, Text message) {
    SiteList sites = {0};
    if (first != NO_CELL)
        LIST_PUSH(&sites, first);
    if (second != NO_CELL)
        LIST_PUSH(&sites, second);
    problem_add(problems, &message, &sites);
}

/* Takes over the cells. Without any, there is no problem. */
static void add_cells_problem(ProblemList *problems, const char *before, const Grid *position,
                              SiteList *cells, const char *after) {
    if (cells->count == 0)
        return;
    Text message = text_of("%s", before);
    text_add_sites(&message, position, cells);
    text_add(&message, after);
    problem_add(problems, &message, cells);
}

/* A sort of stone is reported once, where it runs out. Returns the stones that are left. */
static Multigraph find_wrong_stones(const Puzzle *puzzle, const Chain *chain, Report *report) {
    const Grid *position = chain->position;
    Multigraph left = multigraph_of(puzzle);
    for (int32_t i = 0; i < chain_length(chain); i++) {
        const Stone stone = chain_stone(chain, i);
        const StonePlace place = chain_place(chain, i);
        const int32_t before = chain_is_joined(chain, i) ? chain_place(chain, i - 1).far : NO_CELL;
        if (!pips_fit(pips_at(position, before), stone.near))
            add_problem(&report->broken, before, place.near,
                        text_of("The %d at %s does not match the %d before it at %s.", stone.near,
                                site_name(position, place.near).text, pips_at(position, before),
                                site_name(position, before).text));
        if (multigraph_copies(&left, stone) == 0) {
            const int32_t supply = puzzle->amounts[stone_sort(stone)];
            Text message =
                text_of("The %s at %s is one too many: the puzzle has %s", stone_name(stone).text,
                        site_name(position, place.near).text, supply == 0 ? "none" : "only ");
            if (supply > 0)
                text_add_number(&message, supply);
            text_add_char(&message, '.');
            add_problem(&report->broken, place.near, place.far, message);
        }
        multigraph_add(&left, stone, -1);
    }
    return left;
}

static void compare_with_print(const Puzzle *puzzle, Report *report) {
    const Grid *position = &puzzle->position;
    SiteList bare = {0};
    for (int32_t cell = 0; cell < grid_area(position); cell++) {
        const int32_t printed = printed_pips(puzzle, cell);
        const int32_t pips = pips_at(position, cell);
        if (pips_fit(printed, pips))
            continue;
        if (pips == NO_PIPS)
            LIST_PUSH(&bare, cell);
        else
            add_problem(&report->broken, cell, NO_CELL,
                        text_of("The %d at %s lies on a printed %d.", pips,
                                site_name(position, cell).text, printed));
    }
    add_cells_problem(&report->missing, "The printed pips at ", position, &bare,
                      " are not covered yet.");
}

/* Marks are the player's own notes, and do not stop a chain. */
static bool can_show(const Puzzle *puzzle, int32_t cell, int32_t pips) {
    return cell != NO_CELL && pips_at(&puzzle->position, cell) == NO_PIPS &&
           pips_fit(printed_pips(puzzle, cell), pips);
}

static bool can_grow_from(const Puzzle *puzzle, const Multigraph *left, int32_t end) {
    const int32_t pips = pips_at(&puzzle->position, end);
    for (int32_t ways = 0; ways < DIRECTION_COUNT * DIRECTION_COUNT; ways++) {
        const int32_t near = floor_neighbour(puzzle, end, (Direction)(ways / DIRECTION_COUNT));
        for (int32_t far = 0; far < PIPS && can_show(puzzle, near, pips); far++)
            if (left->of[pips][far] > 0 &&
                can_show(puzzle, floor_neighbour(puzzle, near, (Direction)(ways % DIRECTION_COUNT)),
                         far))
                return true;
    }
    return false;
}

/* Both ends of each piece of chain, in order. */
static SiteList list_ends(const Chain *chain) {
    SiteList ends = {0};
    for (int32_t i = 0; i < chain->cells.count; i++) {
        const int32_t next_stone = (i + 1) / 2;
        if (next_stone == chain_length(chain) || !chain_is_joined(chain, next_stone))
            LIST_PUSH(&ends, chain->cells.at[i]);
    }
    return ends;
}

/* `end` is one from which the chain can grow, or NO_CELL. */
static void compare_with_goal(const Puzzle *puzzle, const Chain *chain, int32_t end,
                              Report *report) {
    const Goal goal = puzzle->goal;
    const int32_t laid = report->value;
    report->full = laid > 0 ? end == NO_CELL : shortest_chain(puzzle) == 0;
    if (goal.kind == GOAL_EXACT && laid != goal.pieces)
        add_problem(
            laid > goal.pieces ? &report->broken : &report->missing, chain_end(chain), NO_CELL,
            text_of("The chain has %d stone%s%s, and the goal is %d.", laid, plural(laid),
                    report->full && laid < goal.pieces ? " and cannot go on" : "", goal.pieces));
    else if (goal.kind != GOAL_EXACT && laid < shortest_chain(puzzle))
        add_problem(&report->missing, NO_CELL, NO_CELL, text_of("No stone is laid yet."));
    else if (goal.kind == GOAL_MOST && !report->full && report->missing.count == 0)
        add_problem(&report->missing, end, NO_CELL,
                    text_of("The chain can go on from the %d at %s.", pips_at(chain->position, end),
                            site_name(chain->position, end).text));
}

Report dominoes_check(const Puzzle *puzzle) {
    const bool pieces = has_board_model(puzzle);
    Grid joined = pieces ? join_pieces(puzzle, false) : (Grid){0};
    Chain chain = pieces ? pieces_read(&joined) : chain_read(&puzzle->position);
    Report report = {.value = chain_length(&chain)};
    const Multigraph left = find_wrong_stones(puzzle, &chain, &report);
    add_cells_problem(&report.broken, "The pips at ", chain.position, &chain.strays,
                      " are not part of the chain.");
    if (pieces)
        compare_with_print(puzzle, &report);
    SiteList ends = list_ends(&chain);
    int32_t growing = NO_CELL;
    for (int32_t i = 0; i < ends.count; i++)
        growing = can_grow_from(puzzle, &left, ends.at[i]) ? ends.at[i] : growing;
    int_list_sort_unique(&ends);
    if (ends.count > 2)
        add_cells_problem(&report.missing, "The stones are not one chain yet: it is open at ",
                          chain.position, &ends, ".");
    compare_with_goal(puzzle, &chain, growing, &report);
    /* A piece that cannot grow is not the end of the game while a stone fits elsewhere. */
    report.full = report.full && (report.missing.count == 0 || !pieces || left.total == 0);
    report.standing = report.missing.count > 0 ? STANDING_INCOMPLETE : STANDING_COMPLETE;
    if (report.broken.count > 0)
        report.standing = STANDING_BROKEN;
    LIST_FREE(&ends);
    chain_free(&chain);
    grid_free(&joined);
    return report;
}
