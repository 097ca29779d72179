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
        if (i > 0 && stone.near != chain_stone(chain, i - 1).far)
            report_mismatch(chain, i, report);
        if (multigraph_copies(&left, stone) == 0)
            report_shortage(puzzle, stone, chain_place(chain, i), report);
        multigraph_add(&left, stone, -1);
    }
}

static void find_strays(Chain *chain, Report *report) {
    if (chain->strays.count == 0)
        return;
    Text message = {0};
    text_add(&message, "The pips at ");
    text_add_sites(&message, chain->position, &chain->strays);
    text_add(&message, " are not part of the chain.");
    problem_add(&report->broken, &message, &chain->strays);
}

/* Marks are the player's own notes, and do not stop a chain. */
static bool can_grow(const Puzzle *puzzle, const Chain *chain) {
    const int32_t end = chain_end(chain);
    if (end == NO_CELL)
        return shortest_chain(puzzle) > 0;
    Grid unmarked = grid_copy(&puzzle->position);
    grid_replace(&unmarked, SYMBOL_MARK, SYMBOL_EMPTY);
    const Multigraph left = chain_leftovers(chain, puzzle, chain_length(chain));
    const bool grows = multigraph_matches(&left, pips_at(&unmarked, end)) != 0 &&
                       places_after(&unmarked, end).count > 0;
    grid_free(&unmarked);
    return grows;
}

static void compare_with_goal(const Puzzle *puzzle, const Chain *chain, Report *report) {
    const Goal goal = puzzle->goal;
    const int32_t laid = report->value;
    const int32_t end = chain_end(chain);
    Text message = {0};
    if (goal.kind == GOAL_EXACT && laid != goal.pieces) {
        text_format(&message, "The chain has %d stone%s%s, and the goal is %d.", laid, plural(laid),
                    report->full && laid < goal.pieces ? " and cannot go on" : "", goal.pieces);
        add_problem(laid > goal.pieces ? &report->broken : &report->missing, &message, end,
                    NO_CELL);
    } else if (goal.kind != GOAL_EXACT && laid < shortest_chain(puzzle)) {
        text_add(&message, "No stone is laid yet.");
        add_problem(&report->missing, &message, NO_CELL, NO_CELL);
    } else if (goal.kind == GOAL_MOST && !report->full) {
        text_format(&message, "The chain can go on from the %d at %s.",
                    pips_at(chain->position, end), site_name(chain->position, end).text);
        add_problem(&report->missing, &message, end, NO_CELL);
    }
}

Report dominoes_check(const Puzzle *puzzle) {
    Chain chain = chain_read(&puzzle->position);
    Report report = {.value = chain_length(&chain), .full = !can_grow(puzzle, &chain)};
    find_wrong_stones(puzzle, &chain, &report);
    find_strays(&chain, &report);
    compare_with_goal(puzzle, &chain, &report);
    report.standing = report.missing.count > 0 ? STANDING_INCOMPLETE : STANDING_COMPLETE;
    if (report.broken.count > 0)
        report.standing = STANDING_BROKEN;
    chain_free(&chain);
    return report;
}
