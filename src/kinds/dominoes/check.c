/* Holds a position to the rules directly, and so is also a second opinion on the model. */
#include "kinds/dominoes/board/pieces.h"
#include "kinds/dominoes/jobs.h"
#include "kinds/dominoes/plan.h"

static void add_problem(ProblemList *problems, Text *message, int32_t first, int32_t second) {
    SiteList sites = {0};
    if (first != NO_CELL)
        LIST_PUSH(&sites, first);
    if (second != NO_CELL)
        LIST_PUSH(&sites, second);
    problem_add(problems, message, &sites);
}

static void add_cells_problem(ProblemList *problems, const char *before, const Grid *position,
                              SiteList *cells, const char *after) {
    Text message = {0};
    text_add(&message, before);
    text_add_sites(&message, position, cells);
    text_add(&message, after);
    problem_add(problems, &message, cells);
}

static void report_mismatch(const Chain *chain, int32_t index, Report *report) {
    const Grid *position = chain->position;
    const int32_t before = chain_place(chain, index - 1).far;
    const int32_t near = chain_place(chain, index).near;
    Text message = {0};
    text_format(&message, "The %d at %s does not match the %d before it at %s.",
                pips_at(position, near), site_name(position, near).text, pips_at(position, before),
                site_name(position, before).text);
    add_problem(&report->broken, &message, before, near);
}

static void report_shortage(const Puzzle *puzzle, Stone stone, StonePlace place, Report *report) {
    const int32_t supply = puzzle->amounts[stone_sort(stone)];
    Text message = {0};
    text_format(&message, "The %s at %s is one too many: the puzzle has %s", stone_name(stone).text,
                site_name(&puzzle->position, place.near).text, supply == 0 ? "none" : "only ");
    if (supply > 0)
        text_add_number(&message, supply);
    text_add_char(&message, '.');
    add_problem(&report->broken, &message, place.near, place.far);
}

/* A sort of stone is reported once, where it runs out. */
static void find_wrong_stones(const Puzzle *puzzle, const Chain *chain, Report *report) {
    Multigraph left = multigraph_of(puzzle);
    for (int32_t i = 0; i < chain_length(chain); i++) {
        const Stone stone = chain_stone(chain, i);
        if (chain_is_joined(chain, i) && stone.near != chain_stone(chain, i - 1).far)
            report_mismatch(chain, i, report);
        if (multigraph_copies(&left, stone) == 0)
            report_shortage(puzzle, stone, chain_place(chain, i), report);
        multigraph_add(&left, stone, -1);
    }
}

static void compare_with_print(const Puzzle *puzzle, Report *report) {
    const Grid *position = &puzzle->position;
    SiteList bare = {0};
    for (int32_t cell = 0; cell < grid_area(position); cell++) {
        const int32_t printed = printed_pips(puzzle, cell);
        if (printed == NO_PIPS || printed == pips_at(position, cell))
            continue;
        if (pips_at(position, cell) == NO_PIPS) {
            LIST_PUSH(&bare, cell);
            continue;
        }
        Text message = {0};
        text_format(&message, "The %d at %s lies on a printed %d.", pips_at(position, cell),
                    site_name(position, cell).text, printed);
        add_problem(&report->broken, &message, cell, NO_CELL);
    }
    if (bare.count > 0)
        add_cells_problem(&report->missing, "The printed pips at ", position, &bare,
                          " are not covered yet.");
}

/* Marks are the player's own notes, and do not stop a chain. */
static bool can_show(const Puzzle *puzzle, int32_t cell, int32_t pips) {
    return cell != NO_CELL && pips_at(&puzzle->position, cell) == NO_PIPS &&
           (printed_pips(puzzle, cell) == NO_PIPS || printed_pips(puzzle, cell) == pips);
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

/* An open end from which the chain can grow, or NO_CELL. */
static int32_t find_growing_end(const Puzzle *puzzle, const Chain *chain) {
    const Multigraph left = chain_leftovers(chain, puzzle, chain_length(chain));
    for (int32_t i = chain->cells.count - 1; i >= 0; i--) {
        const int32_t next_stone = (i + 1) / 2;
        if ((next_stone == chain_length(chain) || !chain_is_joined(chain, next_stone)) &&
            can_grow_from(puzzle, &left, chain->cells.at[i]))
            return chain->cells.at[i];
    }
    return NO_CELL;
}

static void find_gaps(const Chain *chain, Report *report) {
    SiteList ends = {0};
    for (int32_t i = 0; i <= chain_length(chain); i++) {
        const bool open = i == chain_length(chain) || !chain_is_joined(chain, i);
        if (open && i > 0)
            LIST_PUSH(&ends, chain_place(chain, i - 1).far);
        if (open && i < chain_length(chain))
            LIST_PUSH(&ends, chain_place(chain, i).near);
    }
    int_list_sort_unique(&ends);
    if (ends.count > 2)
        add_cells_problem(&report->missing, "The stones are not one chain yet: it is open at ",
                          chain->position, &ends, ".");
    LIST_FREE(&ends);
}

static void compare_with_goal(const Puzzle *puzzle, const Chain *chain, Report *report) {
    const Goal goal = puzzle->goal;
    const int32_t laid = report->value;
    const int32_t end = find_growing_end(puzzle, chain);
    report->full = laid > 0 ? end == NO_CELL : shortest_chain(puzzle) == 0;
    Text message = {0};
    if (goal.kind == GOAL_EXACT && laid != goal.pieces) {
        text_format(&message, "The chain has %d stone%s%s, and the goal is %d.", laid, plural(laid),
                    report->full && laid < goal.pieces ? " and cannot go on" : "", goal.pieces);
        add_problem(laid > goal.pieces ? &report->broken : &report->missing, &message,
                    chain_end(chain), NO_CELL);
    } else if (goal.kind != GOAL_EXACT && laid < shortest_chain(puzzle)) {
        text_add(&message, "No stone is laid yet.");
        add_problem(&report->missing, &message, NO_CELL, NO_CELL);
    } else if (goal.kind == GOAL_MOST && !report->full && report->missing.count == 0) {
        text_format(&message, "The chain can go on from the %d at %s.",
                    pips_at(chain->position, end), site_name(chain->position, end).text);
        add_problem(&report->missing, &message, end, NO_CELL);
    }
}

Report dominoes_check(const Puzzle *puzzle) {
    const bool pieces = has_board_model(puzzle);
    Grid joined = pieces ? join_pieces(puzzle, false) : (Grid){0};
    Chain chain = pieces ? pieces_read(&joined) : chain_read(&puzzle->position);
    Report report = {.value = chain_length(&chain)};
    find_wrong_stones(puzzle, &chain, &report);
    if (chain.strays.count > 0)
        add_cells_problem(&report.broken, "The pips at ", chain.position, &chain.strays,
                          " are not part of the chain.");
    if (pieces) {
        compare_with_print(puzzle, &report);
        find_gaps(&chain, &report);
    }
    compare_with_goal(puzzle, &chain, &report);
    /* A piece that cannot grow is not the end of the game while a stone fits elsewhere. */
    report.full = report.full &&
                  (report.missing.count == 0 || !pieces || report.value == stones_total(puzzle));
    report.standing = report.missing.count > 0 ? STANDING_INCOMPLETE : STANDING_COMPLETE;
    if (report.broken.count > 0)
        report.standing = STANDING_BROKEN;
    chain_free(&chain);
    grid_free(&joined);
    return report;
}
