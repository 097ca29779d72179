/* The two halves of a chain, its route and its trail, each held to brute force. */
#include "core/numbers.h"
#include "kinds/dominoes/dominoes.h"
#include "kinds/dominoes/plan.h"
#include "kinds/dominoes/route/paths.h"
#include "kinds/dominoes/trail.h"
#include "solve/check.h"
#include "support/chains.h"
#include "support/puzzles.h"
#include "support/testing.h"

#include <string.h>

static void assert_is_path(const PaddedGrid *grid, const IntList *path) {
    for (int32_t i = 0; i < path->count; i++) {
        assert_true(grid->open[path->at[i]]);
        assert_false(int_list_has(&(IntList){.at = path->at, .count = i}, path->at[i]));
        const int32_t step = i > 0 ? abs(path->at[i] - path->at[i - 1]) : 1;
        assert_true(step == 1 || step == grid->stride);
    }
    assert_true(grid->start == NO_CELL || path->at[0] == grid->start);
}

static void check_paths(PaddedGrid *grid, int32_t squares, Control *control) {
    IntList path = {0};
    assert_true(path_by_frontier_dp(grid, 2, INT32_MAX, control, &path));
    assert_int_equal(path.count, squares);
    assert_is_path(grid, &path);
    assert_true(path_bound(grid) >= squares);
    Budget budget = budget_of(control, 100 * grid->size);
    assert_false(path_is_ruled_out(grid, squares, &budget));
    path.count = 1;
    path_by_local_search(grid, grid->size, 3000, control, &path);
    assert_is_path(grid, &path);
    if (grid->start != NO_CELL) {
        assert_int_equal(path_by_sat(grid, squares + 1, INT32_MAX, control, &path),
                         OUTCOME_UNSOLVABLE);
        assert_int_equal(path_by_sat(grid, squares, INT32_MAX, control, &path), OUTCOME_SOLVED);
        assert_int_equal(path.count, squares);
        assert_is_path(grid, &path);
    }
    LIST_FREE(&path);
}

TEST(routes_and_their_bounds_hold_among_obstacles) {
    Random random = random_seeded(6, 0);
    Control control = control_new();
    for (int32_t round = 0; round < 600; round++) {
        Grid position = grid_new(2 + round % 5, 3 + round % 4);
        for (int32_t marks = 1 + grid_area(&position) / 4; marks > 0; marks--)
            position.at[random_below(&random, grid_area(&position))] = SYMBOL_MARK;
        const int32_t end = round % 3 == 0 ? NO_CELL : random_below(&random, grid_area(&position));
        if (end != NO_CELL)
            position.at[end] = SYMBOL_MARK;
        const int32_t cells = brute_route(&position, end, INT32_MAX);
        PaddedGrid grid = padded_new(&position, end);
        if (cells >= 2)
            check_paths(&grid, cells + (end != NO_CELL), &control);
        Route route = route_find(&(RouteRequest){&position, end, 0, 99, ROUNDS_HINT}, &control);
        assert_int_equal(route_length(&route), cells / 2);
        assert_int_equal(route.bound, cells / 2);
        LIST_FREE(&route.cells);
        padded_free(&grid);
        grid_free(&position);
    }
}

TEST(the_sweep_of_the_main_block_agrees_with_the_plain_one) {
    Random random = random_seeded(9, 0);
    Control control = control_new();
    int32_t settled = 0;
    for (int32_t round = 0; round < 200; round++) {
        Grid position = grid_new(5 + round % 3, 6 + round % 5);
        for (int32_t marks = grid_area(&position) / (3 + round % 4); marks > 0; marks--)
            position.at[random_below(&random, grid_area(&position))] = SYMBOL_MARK;
        PaddedGrid grid = padded_new(&position, NO_CELL);
        IntList longest = {0};
        assert_true(path_by_frontier_dp(&grid, 2, INT32_MAX, &control, &longest));
        IntList path = {0};
        LIST_PUSH(&path, longest.at[0]);
        const int32_t bound =
            path_through_main_block(&grid, (PathRange){2, 998, 1 << 20}, &control, &path);
        assert_is_path(&grid, &path);
        assert_true(bound >= longest.count);
        settled += path.count / 2 == bound / 2;
        assert_int_equal(control.reserved, 0);
        LIST_FREE(&path);
        LIST_FREE(&longest);
        padded_free(&grid);
        grid_free(&position);
    }
    assert_in_range(settled, 180, 200); /* in the rest, a long path might miss the block */
}

TEST(a_winding_chain_is_settled_on_a_board_too_wide_to_sweep) {
    Grid chain = grid_from_rows(".x.................. "
                                ".xx................. "
                                "..xx......xxx....... "
                                "...xxxxx..xxxxxx.... "
                                ".......xxxxxxx.xx... "
                                "........xxx.xx...... "
                                "........xxxx........ "
                                ".........xxx........");
    Grid position = grid_new(chain.width, chain.width);
    memcpy(position.at + 4 * chain.width, chain.at, (size_t)grid_area(&chain));
    const int32_t end = 8 * chain.width + 16;
    Control control = control_new();
    Route route = route_find(&(RouteRequest){&position, end, 0, 999, ROUNDS_FULL}, &control);
    assert_int_equal(route_length(&route), route.bound);
    assert_int_equal(control.reserved, 0);
    LIST_FREE(&route.cells);
    grid_free(&position);
    grid_free(&chain);
}

static int32_t brute_trail(Multigraph *graph, int32_t near) {
    int32_t longest = 0;
    for (Stone stone = {near, 0}; stone.far < PIPS; stone.far++) {
        if (multigraph_copies(graph, stone) == 0)
            continue;
        multigraph_add(graph, stone, -1);
        longest = larger(longest, 1 + brute_trail(graph, stone.far));
        multigraph_add(graph, stone, 1);
    }
    return longest;
}

TEST(the_longest_trail_is_exact_from_every_start) {
    Random random = random_seeded(7, 0);
    Puzzle puzzle = puzzle_new(&DOMINOES, 1, 1);
    for (int32_t round = 0; round < 1500; round++) {
        stones_give_random(&puzzle, 4 + round % 10, &random);
        Multigraph graph = multigraph_of(&puzzle);
        int32_t longest = 0;
        for (int32_t start = 0; start < PIPS; start++) {
            const int32_t length = brute_trail(&graph, start);
            assert_int_equal(longest_trail(&graph, start).stones.total, length);
            assert_in_range(length_by_pairing(&graph, start), length,
                            length_by_parity(&graph, start));
            longest = larger(longest, length);
        }
        assert_int_equal(longest_length(&graph, NO_PIPS), longest);
    }
    puzzle_free(&puzzle);
}

TEST(a_large_board_is_filled_from_empty_and_from_a_winding_start) {
    Random random = random_seeded(8, 0);
    Control control = control_new();
    Puzzle puzzle = puzzle_new(&DOMINOES, 301, 200);
    set_key(&puzzle, "random", "40000");
    for (int32_t round = 0; round < 2; round++) {
        Answer answer = solve_puzzle(&puzzle, &(SolveOptions){0}, &control);
        assert_int_equal(answer.outcome, OUTCOME_SOLVED);
        Puzzle solved = puzzle;
        solved.position = answer.position;
        Report report = check_position(&solved);
        assert_int_equal(report.standing, STANDING_COMPLETE);
        const Remainder rest = remainder_of(&puzzle);
        assert_int_equal(report.value, smaller(rest.laid + rest.most, 301 * 200 / 2));
        report_free(&report);
        answer_free(&answer);
        set_key(&puzzle, "random", "29000");
        lay_at_random(&puzzle, 4, &random);
    }
    puzzle_free(&puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(routes_and_their_bounds_hold_among_obstacles),
        cmocka_unit_test(the_sweep_of_the_main_block_agrees_with_the_plain_one),
        cmocka_unit_test(a_winding_chain_is_settled_on_a_board_too_wide_to_sweep),
        cmocka_unit_test(the_longest_trail_is_exact_from_every_start),
        cmocka_unit_test(a_large_board_is_filled_from_empty_and_from_a_winding_start),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
