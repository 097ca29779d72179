/* The general method, and each of its fallbacks, against brute force. */
#include "kinds/slant/slant.h"
#include "solve/count/cubes.h"
#include "solve/engine.h"
#include "solve/solver.h"
#include "support/counts.h"
#include "support/small.h"
#include "support/testing.h"

static bool list_as_own(const SolverJob *job, CountStatus *status) {
    return FRONTIER_ENGINE.list(job, status);
}

static const Engine LISTER = {.name = "lister", .list = list_as_own};
static const Solver BARE = {0};
static const Solver WITH_LISTING = {.engines = (const Engine *const[]){&LISTER, NULL}};

/* With a NULL solver, the kinds keep their own. */
static void try_small_puzzles(uint64_t seed, int32_t rounds, const Solver *solver, Means means) {
    Random random = random_seeded(seed, 0);
    for (int32_t round = 0; round < rounds; round++) {
        Puzzle puzzle = random_small_puzzle(solver != NULL ? round : round % 2, &random);
        Kind kind = *puzzle.kind;
        kind.solver = solver != NULL ? solver : kind.solver;
        scatter_position(&puzzle, random_below(&random, 5) - 2, &random);
        puzzle.kind = &kind;
        assert_agrees_with_brute_force(&puzzle, means, &random);
        puzzle_free(&puzzle);
    }
}

TEST(any_model_is_counted_listed_and_solved) {
    try_small_puzzles(1, 800, &BARE, (Means){.threads = 1});
}

TEST(classes_come_from_a_kinds_own_listing) {
    try_small_puzzles(2, 300, &WITH_LISTING, (Means){.threads = 1});
}

TEST(with_no_memory_search_takes_over) {
    try_small_puzzles(3, 400, &BARE, (Means){.threads = 3, .memory = 1});
    try_small_puzzles(4, 400, NULL, (Means){.threads = 2, .memory = 1});
}

TEST(rooks_and_slant_by_their_own_solvers) {
    try_small_puzzles(5, 1000, NULL, (Means){.threads = 1});
}

TEST(slant_with_loops_through_drawn_cells) {
    Random random = random_seeded(6, 0);
    for (int32_t round = 0; round < 150; round++) {
        Puzzle puzzle = puzzle_new(&SLANT, 3 + random_below(&random, 3), 3 + round % 3);
        scatter_position(&puzzle, 2 * (grid_area(&puzzle.position) - 8), &random);
        assert_agrees_with_brute_force(&puzzle, (Means){.threads = 1}, &random);
        puzzle_free(&puzzle);
    }
}

static bool add_completions(void *total, const Puzzle *cube, double fraction) {
    assert_true(fraction >= 0 && fraction < 1);
    Solutions solutions = brute_solutions(cube);
    *(int32_t *)total += solutions.all.count;
    solutions_free(&solutions);
    return true;
}

TEST(cubes_share_out_every_solution_once) {
    Control control = control_new();
    Random random = random_seeded(7, 0);
    for (int32_t round = 0; round < 400; round++) {
        Puzzle puzzle = random_small_puzzle(round, &random);
        if (goal_optimises(puzzle.goal))
            puzzle.goal = (Goal){.kind = GOAL_ANY};
        int32_t total = 0;
        const int32_t parts = 1 + random_below(&random, 5);
        for (int32_t part = 1; part <= parts; part++)
            assert_true(
                deal_cubes(&puzzle, (Part){part - 1, parts}, &control, add_completions, &total));
        Solutions all = brute_solutions(&puzzle);
        assert_int_equal(total, all.all.count);
        solutions_free(&all);
        puzzle_free(&puzzle);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_model_is_counted_listed_and_solved),
        cmocka_unit_test(classes_come_from_a_kinds_own_listing),
        cmocka_unit_test(with_no_memory_search_takes_over),
        cmocka_unit_test(rooks_and_slant_by_their_own_solvers),
        cmocka_unit_test(slant_with_loops_through_drawn_cells),
        cmocka_unit_test(cubes_share_out_every_solution_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
