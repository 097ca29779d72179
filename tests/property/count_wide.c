/* The methods that only wide boards call for, held to brute force and to each other. */
#include "kinds/rooks/rooks.h"
#include "kinds/slant/slant.h"
#include "solve/frontier/component_dp.h"
#include "solve/general/backtrack.h"
#include "solve/general/decomposition.h"
#include "solve/general/neighbourhood.h"
#include "support/counts.h"
#include "support/small.h"
#include "support/testing.h"

static const Means ALONE = {.threads = 1};

/* Larger than usual, so that the search meets dead ends. */
static Puzzle random_puzzle(int32_t round, Random *random) {
    Puzzle puzzle = round % 3 == 0   ? random_clued_puzzle(&ROOKS, 7, random)
                    : round % 3 == 1 ? random_clued_puzzle(&SLANT, 4, random)
                                     : random_small_puzzle(2 + round % 2, random);
    puzzle.goal = (Goal){.kind = GOAL_ANY};
    return puzzle;
}

/* The position as one component, with no more settled than propagation settles. */
static Decomposition open_up(const Puzzle *puzzle, Component *whole, Control *control) {
    LiteralList facts = {0};
    *whole = component_of_puzzle(puzzle, TRANSFORM_NONE, &facts);
    const Decomposition parts = decompose(whole, &facts, DECOMPOSE_JOINED, control);
    LIST_FREE(&facts);
    return parts;
}

static int32_t cursor_all(const Component *component, bool jumps, int32_t most_dead_ends,
                          Control *control) {
    SolutionCursor search = cursor_new(component, control);
    search.jumps = jumps;
    search.most_dead_ends = most_dead_ends;
    int32_t found = 0;
    while (cursor_next(&search) == OUTCOME_SOLVED)
        found++;
    cursor_free(&search);
    return found;
}

static void assert_nearby_within(const Component *component, int32_t total, Control *control) {
    SolutionCursor search = cursor_new(component, control);
    if (cursor_next(&search) == OUTCOME_SOLVED) {
        Histogram histogram = {0};
        count_neighbourhood(component, search.state.values, control, &histogram);
        assert_in_range(mpz_get_ui(histogram.bins[0]), 1, total);
        histogram_free(&histogram);
    }
    cursor_free(&search);
}

TEST(jumps_and_the_sat_solver_lose_no_solution) {
    Control control = control_new();
    Random random = random_seeded(1, 0);
    for (int32_t round = 0; round < 450; round++) {
        Puzzle puzzle = random_puzzle(round, &random);
        Solutions all = brute_solutions(&puzzle);
        Component whole;
        Decomposition parts = open_up(&puzzle, &whole, &control);
        for (int32_t i = 0; i < parts.components.count; i++) {
            const Component *rest = &parts.components.at[i];
            assert_int_equal(cursor_all(rest, true, INT32_MAX, &control), all.all.count);
            assert_int_equal(cursor_all(rest, round % 2, 1, &control), all.all.count);
            assert_nearby_within(rest, all.all.count, &control);
        }
        decomposition_free(&parts);
        component_free(&whole);
        solutions_free(&all);
        puzzle_free(&puzzle);
    }
}

/* Only a finished slice puts anything in the histogram before the end. */
static bool is_sliced(void *sliced, double fraction, const Histogram *so_far) {
    (void)fraction;
    *(bool *)sliced = *(bool *)sliced || so_far->count > 0;
    return true;
}

/* False if it gave up. */
static bool dp_within(const Component *component, size_t memory, bool *sliced,
                      Histogram *histogram) {
    Control control = control_new();
    control.threads = 1;
    control.memory_limit = memory;
    const bool complete =
        component_dp(component, DP_FAIR, &(DpObserver){is_sliced, sliced}, &control, histogram);
    assert_int_equal(control.reserved, 0);
    return complete;
}

/* Takes memory away until the sweep gives up; returns how often it finished in slices. */
static int32_t squeeze(const Component *component, SizeQuery query) {
    Histogram whole = {.query = query};
    bool sliced = false;
    assert_true(dp_within(component, DEFAULT_MEMORY_LIMIT, &sliced, &whole));
    int32_t slicings = 0;
    for (size_t memory = 1 << 18; slicings < 2; memory = memory * 2 / 3) {
        Histogram histogram = {.query = query};
        const bool complete = dp_within(component, memory, &sliced, &histogram);
        for (int32_t bin = 0; complete && bin < whole.count; bin++)
            assert_int_equal(mpz_cmp(histogram.bins[bin], whole.bins[bin]), 0);
        histogram_free(&histogram);
        if (!complete)
            break;
        slicings += sliced;
    }
    histogram_free(&whole);
    return slicings;
}

TEST(the_dp_short_of_memory_goes_on_in_slices) {
    Control control = control_new();
    Random random = random_seeded(2, 0);
    int32_t slicings = 0;
    for (int32_t round = 0; round < 8; round++) {
        Puzzle puzzle = random_loose_rooks(14, 14, 17, &random);
        Component whole;
        Decomposition parts = open_up(&puzzle, &whole, &control);
        const Goal goal = {.kind = (GoalKind)(round % 4), .pieces = 30};
        slicings += squeeze(&parts.components.at[0], (SizeQuery){goal, round >= 4});
        decomposition_free(&parts);
        component_free(&whole);
        puzzle_free(&puzzle);
    }
    assert_true(slicings >= 8);
}

TEST(a_count_beyond_the_memory_limit_stops_with_a_bound) {
    Puzzle puzzle = puzzle_new(&SLANT, 14, 14);
    Count whole = count_with(&puzzle, (CountOptions){0}, ALONE);
    Count count = count_with(&puzzle, (CountOptions){0}, (Means){1, 100000});
    assert_int_equal(count.status, COUNT_STOPPED);
    assert_true(mpz_sgn(count.total) > 0 && mpz_cmp(count.total, whole.total) < 0);
    count_free(&count);
    count_free(&whole);
    puzzle_free(&puzzle);
}

static bool check_and_keep(void *context, const Grid *solution) {
    Solutions *listed = context;
    assert_int_equal(grid_count(solution, SYMBOL_ROOK), listed->value);
    assert_false(solutions_include(listed, solution));
    LIST_PUSH(&listed->all, grid_copy(solution));
    return true;
}

TEST(the_dp_lists_what_the_opening_search_left) {
    Control control = control_new();
    Random random = random_seeded(4, 0);
    int32_t long_lists = 0;
    for (int32_t round = 0; round < 30; round++) {
        Puzzle puzzle = random_loose_rooks(7, 6, 15, &random);
        puzzle.goal = round % 3 == 0 ? goal_exactly(7) : (Goal){.kind = (GoalKind)(round % 3)};
        Solutions all = brute_solutions(&puzzle);
        Solutions listed = {.value = round % 3 == 0 ? 7 : all.value};
        assert_int_equal(list_solutions(&puzzle, &control, check_and_keep, &listed), COUNT_EXACT);
        assert_int_equal(listed.all.count, all.all.count);
        for (int32_t i = 0; i < listed.all.count; i++)
            assert_true(solutions_include(&all, &listed.all.at[i]));
        long_lists += listed.all.count > 100;
        solutions_free(&listed);
        solutions_free(&all);
        puzzle_free(&puzzle);
    }
    assert_true(long_lists >= 3);
}

static Answer solve_on(const Puzzle *puzzle, int32_t threads) {
    Control control = control_new();
    control.threads = threads;
    const Answer answer = solve_puzzle(puzzle, &(SolveOptions){0}, &control);
    return answer;
}

TEST(threads_share_a_wide_dp) {
    Random random = random_seeded(3, 0);
    Puzzle puzzle = random_loose_rooks(17, 17, 12, &random);
    Count alone = count_with(&puzzle, (CountOptions){0}, ALONE);
    char *digits = mpz_get_str(NULL, 10, alone.total);
    assert_count(&puzzle, (CountOptions){0}, (Means){.threads = 2}, digits);
    free(digits);
    count_free(&alone);

    puzzle.goal.kind = GOAL_FEWEST;
    Answer answers[] = {solve_on(&puzzle, 1), solve_on(&puzzle, 4)};
    assert_int_equal(answers[1].outcome, OUTCOME_SOLVED);
    assert_true(grid_equal(&answers[0].position, &answers[1].position));
    answer_free(&answers[0]);
    answer_free(&answers[1]);
    puzzle_free(&puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(jumps_and_the_sat_solver_lose_no_solution),
        cmocka_unit_test(the_dp_short_of_memory_goes_on_in_slices),
        cmocka_unit_test(a_count_beyond_the_memory_limit_stops_with_a_bound),
        cmocka_unit_test(the_dp_lists_what_the_opening_search_left),
        cmocka_unit_test(threads_share_a_wide_dp),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
