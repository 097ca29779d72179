#include "kinds/crowded/crowded.h"
#include "core/numbers.h"
#include "kinds/crowded/engines/colour_bound.h"
#include "kinds/crowded/engines/count.h"
#include "solve/sat.h"
#include "solve/solver.h"
#include "support/counts.h"
#include "support/crowds.h"
#include "support/testing.h"

static const CountOptions WHOLE = {0};

static void assert_answer_among(Answer *answer, const Solutions *solutions, const Puzzle *puzzle) {
    const bool solvable = solutions->all.count > 0;
    assert_int_equal(answer->outcome, solvable ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE);
    assert_true(!solvable || solutions_include(solutions, &answer->position));
    if (solvable && goal_optimises(puzzle->goal))
        assert_int_equal(answer->value, solutions->value);
    answer_free(answer);
}

TEST(answers_agree_with_brute_force) {
    Control control = control_new();
    Random random = random_seeded(1, 0);
    for (int32_t round = 0; round < 200; round++) {
        Puzzle puzzle = random_crowd(1, 4, &random);
        Solutions solutions = brute_solutions(&puzzle);
        const SolveOptions options = {.no_symmetry_breaking = round % 4 == 0};
        Answer answer = solve_puzzle(&puzzle, &options, &control);
        assert_answer_among(&answer, &solutions, &puzzle);
        answer = sat_solve(&puzzle, &options, &control);
        assert_answer_among(&answer, &solutions, &puzzle);
        solutions_free(&solutions);
        puzzle_free(&puzzle);
    }
    assert_int_equal(control.reserved, 0);
}

static void assert_completes(const Puzzle *puzzle, const Grid *solution) {
    Puzzle solved = *puzzle;
    solved.position = *solution;
    Report report = check_position(&solved);
    assert_int_equal(report.standing, STANDING_COMPLETE);
    report_free(&report);
    for (int32_t cell = 0; cell < grid_area(solution); cell++) {
        const char kept = puzzle->position.at[cell];
        if (kept != SYMBOL_EMPTY)
            assert_int_equal(solution->at[cell], kept == SYMBOL_MARK ? SYMBOL_EMPTY : kept);
    }
}

TEST(answers_agree_with_the_general_encoding) {
    Control control = control_new();
    Random random = random_seeded(2, 0);
    for (int32_t round = 0; round < 60; round++) {
        Puzzle puzzle = random_crowd(5, 6, &random);
        control.threads = 1 + round % 3;
        Answer fast = solve_puzzle(&puzzle, &(SolveOptions){0}, &control);
        Answer general = sat_solve(&puzzle, &(SolveOptions){0}, &control);
        assert_int_equal(fast.outcome, general.outcome);
        if (fast.found)
            assert_completes(&puzzle, &fast.position);
        if (goal_optimises(puzzle.goal))
            assert_int_equal(fast.value, general.value);
        answer_free(&fast);
        answer_free(&general);
        puzzle_free(&puzzle);
    }
}

/* The knights decide these boards, so the colour bounds and the knight sets do the work. */
TEST(cubes_and_sat_agree_on_the_most_knights) {
    Control control = control_new();
    Random random = random_seeded(6, 0);
    for (int32_t round = 0; round < 40; round++) {
        Puzzle puzzle =
            puzzle_new(&CROWDED, 5 + random_below(&random, 3), 5 + random_below(&random, 3));
        for (Piece piece = PIECE_QUEEN; piece <= PIECE_BISHOP; piece++)
            puzzle.amounts[piece] -= random_below(&random, 2);
        scatter_position(&puzzle, round % 3, &random);
        control.threads = 1 + round % 2;
        Answer cubes =
            solve_puzzle(&puzzle, &(SolveOptions){.method = "cube-and-conquer"}, &control);
        Answer sat = solve_puzzle(&puzzle, &(SolveOptions){.method = "group-SAT"}, &control);
        assert_int_equal(cubes.outcome, sat.outcome);
        assert_int_equal(cubes.value, sat.value);
        answer_free(&cubes);
        answer_free(&sat);
        puzzle_free(&puzzle);
    }
}

static bool count_placement(void *placements) {
    ++*(int32_t *)placements;
    return true;
}

TEST(the_queens_bitboards_meet_every_placement_that_the_general_search_does) {
    Control control = control_new();
    Random random = random_seeded(7, 0);
    int32_t met = 0;
    for (int32_t round = 0; round < 60; round++) {
        Puzzle puzzle =
            puzzle_new(&CROWDED, 6 + random_below(&random, 4), 6 + random_below(&random, 3));
        puzzle.amounts[PIECE_QUEEN] -= round % 3 == 0;
        puzzle.position.at[random_below(&random, grid_area(&puzzle.position))] =
            "Qx."[round / 3 % 3];
        Crowd crowd = crowd_new(&puzzle, 0);
        ColourBounds bounds = colour_bounds_new(&crowd, &control);
        colour_bounds_tighten(&bounds, UNLIMITED_TICKS, &control);
        bool reserved[9 * 8];
        for (int32_t cell = 0; cell < grid_area(&puzzle.position); cell++)
            reserved[cell] = (cell_colour(&puzzle.position, cell) == round % 2) !=
                             (random_below(&random, 8) == 0);
        CrowdBacktracker backtracker = crowd_backtracker_new(&crowd, &control);
        backtracker.knight_set = reserved;
        const int32_t spare = random_below(&random, 3);
        int32_t placements[2] = {0};
        for (int32_t i = 0; i < 2; i++) {
            const ArmySearch search = {PIECE_QUEEN, &placements[i], count_placement, NULL, NULL};
            assert_true(place_army_within(&backtracker, &search, spare));
            backtracker.least_queens = bounds.least[PIECE_QUEEN];
        }
        assert_int_equal(placements[1], placements[0]);

        met += placements[0] > 0;
        crowd_backtracker_free(&backtracker);
        crowd_free(&crowd);
        puzzle_free(&puzzle);
    }
    assert_true(met > 10);
}

TEST(both_counters_agree_on_loose_crowds) {
    Random random = random_seeded(8, 0);
    for (int32_t round = 0; round < 12; round++) {
        Puzzle puzzle = puzzle_new(&CROWDED, 4, 4 + round % 2);
        puzzle.goal = (Goal){.kind = GOAL_ANY};
        for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
            puzzle.amounts[piece] = random_below(&random, 3);
        scatter_position(&puzzle, round % 3, &random);
        Count sets =
            count_with(&puzzle, (CountOptions){.method = "occupancy-dp"}, (Means){.threads = 1});
        Count memo = count_with(&puzzle, (CountOptions){.method = "memoised-counter"},
                                (Means){.threads = 1});
        assert_int_equal(sets.status, COUNT_EXACT);
        assert_int_equal(mpz_cmp(sets.total, memo.total), 0);
        count_free(&sets);
        count_free(&memo);
        puzzle_free(&puzzle);
    }
}

static uint64_t counted_directly(const Puzzle *puzzle, bool try_sets, CountOptions options,
                                 Control *control) {
    Crowd crowd = crowd_new(puzzle, 0);
    CrowdPlan plan = count_plan_new(&crowd, try_sets, control);
    mpz_t total;
    mpz_init(total);
    assert_int_equal(count_crowd(&plan, &options, control, total), COUNT_EXACT);
    const uint64_t result = mpz_get_ui(total);
    mpz_clear(total);
    count_plan_free(&plan);
    crowd_free(&crowd);
    return result;
}

TEST(counts_and_lists_agree_with_brute_force) {
    Control control = control_new();
    Random random = random_seeded(3, 0);
    for (int32_t round = 0; round < 200; round++) {
        Puzzle puzzle = random_crowd(1, 4, &random);
        Solutions solutions = brute_solutions(&puzzle);
        const int32_t total = solutions.all.count;
        control.threads = 1 + round % 3;
        if (total < 500)
            assert_agrees_with_brute_force(&puzzle, (Means){.threads = control.threads}, &random);
        assert_small_count(&puzzle, (CountOptions){0}, (Means){1, 1 << 20}, total);
        if (total > 0 && puzzle.goal.kind != GOAL_ANY) {
            puzzle.goal = goal_optimises(puzzle.goal) ? goal_exactly(solutions.value) : puzzle.goal;
            assert_int_equal(counted_directly(&puzzle, true, WHOLE, &control), total);
        }
        solutions_free(&solutions);
        puzzle_free(&puzzle);
    }
    assert_int_equal(control.reserved, 0);
}

typedef struct {
    const Puzzle *puzzle;
    uint64_t seen;
} Tab;

static bool tab_solution(void *context, const Grid *solution) {
    Tab *tab = context;
    if (tab->seen++ % 64 == 0)
        assert_completes(tab->puzzle, solution);
    return true;
}

/* The classic puzzle, or one near it, with some pieces of a best solution in place. */
static Puzzle random_tight_crowd(Random *random, Control *control) {
    const int32_t side = 6 + random_below(random, 3);
    Puzzle puzzle = puzzle_new(&CROWDED, side, side - (random_below(random, 4) == 0));
    puzzle.amounts[PIECE_KING] = random_below(random, 2) * random_below(random, 4);
    Answer best = solve_puzzle(&puzzle, &(SolveOptions){0}, control);
    assert_int_equal(best.outcome, OUTCOME_SOLVED);
    puzzle.goal = goal_exactly(best.value);
    const int32_t kept = 4 * (side - 6) + 3 * puzzle.amounts[PIECE_KING] +
                         (puzzle.board.height < side ? 12 : random_below(random, 2));
    for (int32_t i = 0; i < kept; i++) {
        const int32_t cell = random_below(random, grid_area(&puzzle.position));
        const char symbol = best.position.at[cell];
        puzzle.position.at[cell] = (char)(symbol == SYMBOL_EMPTY ? SYMBOL_MARK : symbol);
    }
    answer_free(&best);
    return puzzle;
}

TEST(three_ways_of_counting_agree_past_the_reach_of_brute_force) {
    Control control = control_new();
    Random random = random_seeded(4, 0);
    for (int32_t round = 0; round < 16; round++) {
        Puzzle puzzle = random_tight_crowd(&random, &control);
        Tab tab = {.puzzle = &puzzle};
        assert_int_equal(list_solutions(&puzzle, &control, tab_solution, &tab), COUNT_EXACT);
        assert_true(tab.seen > 0);
        assert_int_equal(counted_directly(&puzzle, true, WHOLE, &control), tab.seen);
        assert_int_equal(counted_directly(&puzzle, false, WHOLE, &control), tab.seen);
        uint64_t sum = 0;
        for (int32_t part = 1; part <= 3; part++)
            sum += counted_directly(&puzzle, part == 2, (CountOptions){.part = part, .parts = 3},
                                    &control);
        assert_int_equal(sum, tab.seen);
        puzzle_free(&puzzle);
    }
}

TEST(the_parts_of_the_classic_board_are_even) {
    enum { PARTS = 5 };
    Puzzle puzzle = puzzle_new(&CROWDED, 8, 8);
    Count whole = count_with(&puzzle, WHOLE, (Means){.threads = 1});
    const uint64_t fair = mpz_get_ui(whole.total) / PARTS;
    for (int32_t part = 1; part <= PARTS; part++) {
        const CountOptions options = {.part = part, .parts = PARTS};
        Count count = count_with(&puzzle, options, (Means){.threads = part});
        assert_int_equal(count.value, whole.value);
        assert_in_range(mpz_get_ui(count.total), fair * 3 / 4, fair * 4 / 3);
        mpz_sub(whole.total, whole.total, count.total);
        count_free(&count);
    }
    assert_int_equal(mpz_sgn(whole.total), 0);
    count_free(&whole);
    puzzle_free(&puzzle);
}

TEST(many_threads_make_do_with_the_memory_that_suffices_for_one) {
    Control control = control_new();
    control.threads = 8;
    control.memory_limit = 3 << 20;
    Puzzle puzzle = puzzle_new(&CROWDED, 7, 7);
    puzzle.amounts[PIECE_KNIGHT] = 13;
    puzzle.amounts[PIECE_KING] = BY_GOAL;
    Answer answer = solve_puzzle(&puzzle, &(SolveOptions){0}, &control);
    assert_int_equal(answer.outcome, OUTCOME_SOLVED);
    assert_int_equal(control.reserved, 0);
    answer_free(&answer);
    puzzle_free(&puzzle);
}

TEST(the_watched_search_prunes_no_solution) {
    Control control = control_new();
    Random random = random_seeded(5, 0);
    for (int32_t round = 0; round < 200; round++) {
        Puzzle puzzle = random_crowd(1, 4, &random);
        Solutions solutions = brute_solutions(&puzzle);
        Answer answer = solve_puzzle(&puzzle, &(SolveOptions){.method = "search"}, &control);
        assert_answer_among(&answer, &solutions, &puzzle);
        solutions_free(&solutions);
        puzzle_free(&puzzle);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(answers_agree_with_brute_force),
        cmocka_unit_test(answers_agree_with_the_general_encoding),
        cmocka_unit_test(cubes_and_sat_agree_on_the_most_knights),
        cmocka_unit_test(the_queens_bitboards_meet_every_placement_that_the_general_search_does),
        cmocka_unit_test(both_counters_agree_on_loose_crowds),
        cmocka_unit_test(counts_and_lists_agree_with_brute_force),
        cmocka_unit_test(three_ways_of_counting_agree_past_the_reach_of_brute_force),
        cmocka_unit_test(the_parts_of_the_classic_board_are_even),
        cmocka_unit_test(many_threads_make_do_with_the_memory_that_suffices_for_one),
        cmocka_unit_test(the_watched_search_prunes_no_solution),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
