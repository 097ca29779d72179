/* Branch and bound against brute force and the frontier DP, and its certificate against any duals.
 */
#include "kinds/queens/queens.h"
#include "solve/linear.h"
#include "solve/linear/certificate.h"
#include "solve/linear/relaxation.h"
#include "solve/solver.h"
#include "support/counts.h"
#include "support/puzzles.h"
#include "support/small.h"
#include "support/testing.h"

#include <math.h>

static const char NAME[] = "branch-and-bound";

static const Engine *const ALONE[] = {&BRANCH_AND_BOUND_ENGINE, NULL};
static Answer solve_by(const char *method, const Puzzle *puzzle, int32_t threads) {
    Control control = control_new();
    control.threads = threads;
    const Answer answer = solve_puzzle(puzzle, &(SolveOptions){.method = method}, &control);
    assert_int_equal(control.reserved, 0);
    return answer;
}

static bool strike_off(void *context, const Grid *solution) {
    Solutions *left = context;
    int32_t index = 0;
    while (index < left->all.count && !grid_equal(&left->all.at[index], solution))
        index++;
    assert_true(index < left->all.count);
    grid_free(&left->all.at[index]);
    left->all.at[index] = left->all.at[--left->all.count];
    return true;
}

TEST(small_puzzles_of_every_kind_agree_with_brute_force) {
    Control control = control_new();
    control.threads = 1;
    Random random = random_seeded(1, 0);
    int32_t solved = 0;
    for (int32_t round = 0; round < 600; round++) {
        Puzzle puzzle = random_small_puzzle(round, &random);
        scatter_position(&puzzle, random_below(&random, 5) - 2, &random);
        Kind kind = *puzzle.kind;
        const Solver solver = {.engines = ALONE, .build_lean_model = kind.solver->build_lean_model};
        if (goal_optimises(puzzle.goal)) {
            Solutions all = brute_solutions(&puzzle);
            kind.solver = &solver;
            puzzle.kind = &kind;
            Answer answer = solve_by(NAME, &puzzle, 1);
            assert_int_equal(answer.outcome,
                             all.all.count > 0 ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE);
            assert_true(!answer.found || solutions_include(&all, &answer.position));
            solved += answer.found;
            assert_small_count(&puzzle, (CountOptions){.method = NAME}, (Means){.threads = 1},
                               all.all.count);
            assert_small_count(&puzzle, (CountOptions){.method = NAME, .part = 2, .parts = 3},
                               (Means){.threads = 1}, (all.all.count + 1) / 3);
            assert_int_equal(list_solutions_by(NAME, &puzzle, &control, strike_off, &all),
                             COUNT_EXACT);
            assert_int_equal(all.all.count, 0);
            answer_free(&answer);
            solutions_free(&all);
        }
        puzzle_free(&puzzle);
    }
    assert_true(solved > 50);
}

TEST(rooks_among_walls_and_clues_agree_with_the_frontier) {
    Random random = random_seeded(2, 0);
    for (int32_t round = 0; round < 40; round++) {
        Puzzle puzzle = random_loose_rooks(12, 11, 8 + round / 2, &random);
        puzzle.goal.kind = round % 4 == 0 ? GOAL_MOST : GOAL_FEWEST;
        Answer expected = solve_by("frontier", &puzzle, 1);
        Answer answer = solve_by(NAME, &puzzle, 1);
        assert_int_equal(answer.outcome, OUTCOME_SOLVED);
        assert_int_equal(answer.value, expected.value);
        answer_free(&answer);
        for (int32_t fewer = 0; fewer < 2 && round % 4 != 0; fewer++) {
            puzzle.goal = goal_exactly(expected.value - fewer);
            answer = solve_by(NAME, &puzzle, 1);
            assert_int_equal(answer.outcome, fewer ? OUTCOME_UNSOLVABLE : OUTCOME_SOLVED);
            answer_free(&answer);
        }
        answer_free(&expected);
        puzzle_free(&puzzle);
    }
}

static Puzzle fewest_knights(int32_t width, int32_t height) {
    Puzzle puzzle = puzzle_new(&QUEENS, width, height);
    set_key(&puzzle, "piece", "knight");
    return puzzle;
}

/* Long enough for subtrees to share branches, under a group of eight symmetries. */
TEST(threads_change_neither_the_solution_nor_the_tree) {
    Puzzle puzzle = fewest_knights(14, 14);
    Kind kind = QUEENS;
    kind.solver = &(Solver){.engines = ALONE};
    puzzle.kind = &kind;
    Answer answers[] = {solve_by(NAME, &puzzle, 1), solve_by(NAME, &puzzle, 3)};
    assert_int_equal(answers[1].outcome, OUTCOME_SOLVED);
    assert_int_equal(answers[1].value, 33);
    assert_true(grid_equal(&answers[0].position, &answers[1].position));
    assert_int_equal(answers[0].statistics.nodes, answers[1].statistics.nodes);
    answer_free(&answers[0]);
    answer_free(&answers[1]);
    puzzle_free(&puzzle);
}

TEST(shared_subtrees_list_each_solution_once) {
    Random random = random_seeded(3, 0);
    int32_t long_lists = 0;
    for (int32_t round = 0; round < 12; round++) {
        Puzzle puzzle = random_loose_rooks(11, 10, 16, &random);
        puzzle.goal.kind = GOAL_FEWEST;
        Count expected =
            count_with(&puzzle, (CountOptions){.method = "frontier"}, (Means){.threads = 1});
        const int32_t total = (int32_t)mpz_get_ui(expected.total);
        if (mpz_cmp_ui(expected.total, 40000) < 0) {
            assert_small_count(&puzzle, (CountOptions){.method = NAME}, (Means){.threads = 2},
                               total);
            long_lists += total > 5000;
        }
        count_free(&expected);
        puzzle_free(&puzzle);
    }
    assert_true(long_lists > 0);
}

TEST(spoilt_multipliers_never_overstate_the_bound) {
    Control control = control_new();
    Puzzle puzzle = fewest_knights(4, 4);
    Model model = model_new(&puzzle);
    IntegerProgram program = integer_program_new(&model, puzzle.goal);
    Propagator nothing = propagator_new(&program.model, true);
    float levels[32];
    int32_t places[16];
    int64_t weights[32];
    Relaxer relaxer = {&program, &nothing, &control, budget_of(&control, UNLIMITED_TICKS),
                       levels,   places};
    Relaxation root = {0};
    assert_true(relaxation_start(&relaxer, &root));
    assert_int_equal(relaxation_solve(&relaxer, &root, 16), LP_OPTIMAL);
    assert_true(certify_bound(&program, &root.tableau, nothing.values, weights) > 3 * COST_SCALE);
    Random random = random_seeded(4, 0);
    for (int32_t round = 0; round < 500; round++) {
        float *reduced = &root.tableau.reduced[random_below(&random, root.tableau.columns)];
        *reduced = round % 50 == 49 ? NAN : (float)(random_below(&random, 200) - 50) / 100;
        assert_true(certify_bound(&program, &root.tableau, nothing.values, weights) <=
                    4 * COST_SCALE);
    }
    relaxation_free(&relaxer, &root);
    propagator_free(&nothing);
    integer_program_free(&program);
    model_free(&model);
    puzzle_free(&puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_puzzles_of_every_kind_agree_with_brute_force),
        cmocka_unit_test(rooks_among_walls_and_clues_agree_with_the_frontier),
        cmocka_unit_test(threads_change_neither_the_solution_nor_the_tree),
        cmocka_unit_test(shared_subtrees_list_each_solution_once),
        cmocka_unit_test(spoilt_multipliers_never_overstate_the_bound),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
