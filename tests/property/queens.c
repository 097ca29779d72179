/* Holds every way of solving M-Queens to brute force. */
#include "kinds/queens/queens.h"
#include "kinds/queens/crossroads.h"
#include "kinds/queens/search/quest.h"
#include "support/counts.h"
#include "support/queens.h"
#include "support/testing.h"

static Control *start_control(Control *control, int32_t threads) {
    control_init(control);
    control->threads = threads;
    return control;
}

static uint64_t count_on(const Realm *realm, Goal goal, CountOptions options, CountStatus status) {
    Control control;
    Count count;
    count_init(&count);
    quest_count((Quest){realm, goal, start_control(&control, 2), ENDLESS_PATIENCE}, &options,
                &count);
    assert_int_equal(count.status, status);
    const uint64_t total = mpz_get_ui(count.total);
    count_free(&count);
    control_free(&control);
    return total;
}

static void check_solve(const Realm *realm, Goal goal, const Solutions *solutions, bool plain) {
    Control control;
    const SolveOptions options = {.no_symmetry_breaking = plain};
    Answer answer =
        quest_solve(&(Quest){realm, goal, start_control(&control, 2), ENDLESS_PATIENCE}, &options);
    assert_int_equal(answer.outcome,
                     solutions->all.count > 0 ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE);
    assert_int_equal(answer.found, solutions->all.count > 0);
    if (answer.found) {
        assert_true(solutions_include(solutions, &answer.position));
        assert_int_equal(answer.value, grid_count(&answer.position, piece_symbol(realm->piece)));
    }
    answer_free(&answer);
    control_free(&control);
}

static bool collect(void *context, const Grid *solution) {
    Solutions *listed = context;
    assert_false(solutions_include(listed, solution));
    LIST_PUSH(&listed->all, grid_copy(solution));
    return true;
}

static void check_list(const Puzzle *puzzle, const Solutions *solutions) {
    Control control;
    Solutions listed = {0};
    assert_int_equal(list_solutions(puzzle, start_control(&control, 2), collect, &listed),
                     COUNT_EXACT);
    assert_int_equal(listed.all.count, solutions->all.count);
    for (int32_t i = 0; i < listed.all.count; i++)
        assert_true(solutions_include(solutions, &listed.all.at[i]));
    solutions_free(&listed);
    control_free(&control);
}

static void check_counts(const Puzzle *puzzle, const Realm *realm, const Solutions *solutions) {
    const Goal goal = puzzle->goal;
    const int32_t total = solutions->all.count;
    assert_int_equal(count_on(realm, goal, (CountOptions){0}, COUNT_EXACT), total);
    assert_int_equal(count_on(realm, goal, (CountOptions){.classes = CLASSES_BOARD}, COUNT_EXACT),
                     solutions_classes(solutions, puzzle));
    assert_int_equal(
        count_on(realm, goal, (CountOptions){.limit = 3}, total < 3 ? COUNT_EXACT : COUNT_LIMIT),
        smaller(total, 3));
}

TEST(every_job_matches_brute_force_with_every_popcount) {
    Random random = random_seeded(1, 0);
    const Popcounts *variants[POPCOUNT_VARIANTS];
    const int32_t variant_count = popcounts_available(variants);
    for (int32_t round = 0; round < 1500; round++) {
        Puzzle puzzle = random_queens_puzzle(round, &random);
        Solutions solutions = brute_solutions(&puzzle);
        Realm realm = realm_new(&puzzle);
        for (int32_t variant = 0; variant < variant_count; variant++) {
            realm.popcounts = variants[variant];
            check_solve(&realm, puzzle.goal, &solutions, (round + variant) % 3 == 0);
            check_counts(&puzzle, &realm, &solutions);
        }
        if (solutions.all.count < 300)
            check_list(&puzzle, &solutions);
        realm_free(&realm);
        solutions_free(&solutions);
        puzzle_free(&puzzle);
    }
}

TEST(the_kind_answers_every_question_as_brute_force_does) {
    Random random = random_seeded(6, 0);
    for (int32_t round = 0; round < 100; round++) {
        Puzzle puzzle = random_queens_puzzle(round, &random);
        assert_agrees_with_brute_force(&puzzle, (Means){.threads = 1 + round % 3}, &random);
        puzzle_free(&puzzle);
    }
}

TEST(rooks_and_bishops_keep_their_solutions_as_a_puzzle_of_rooks) {
    Random random = random_seeded(7, 0);
    for (int32_t round = 0; round < 100; round++) {
        Puzzle puzzle = random_queens_board(round % 4 ? PIECE_BISHOP : PIECE_ROOK, 1, 5, &random);
        Puzzle rooks = as_rooks(&puzzle);
        Solutions own = brute_solutions(&puzzle);
        Solutions theirs = brute_solutions(&rooks);
        assert_int_equal(theirs.all.count, own.all.count);
        for (int32_t i = 0; i < theirs.all.count; i++) {
            Grid solution = solution_from_rooks(&puzzle, &theirs.all.at[i]);
            assert_true(solutions_include(&own, &solution));
            grid_free(&solution);
        }
        solutions_free(&own);
        solutions_free(&theirs);
        puzzle_free(&rooks);
        puzzle_free(&puzzle);
    }
}

/* Pieces of a solution as givens, so that what is left falls into regions. */
TEST(regions_add_up_to_the_whole) {
    Random random = random_seeded(8, 0);
    for (int32_t round = 0; round < 60; round++) {
        Puzzle puzzle = random_queens_board(round % 2 ? PIECE_KING : PIECE_KNIGHT, 5, 6, &random);
        Solutions solutions = brute_solutions(&puzzle);
        for (int32_t cell = 0; solutions.all.count > 0 && cell < grid_area(&puzzle.board); cell++)
            if (solutions.all.at[0].at[cell] != SYMBOL_EMPTY && random_below(&random, 2) == 0)
                puzzle.board.at[cell] = puzzle.position.at[cell] = solutions.all.at[0].at[cell];
        puzzle.goal = (Goal){.kind = (GoalKind)(round / 2 % 4)};
        if (puzzle.goal.kind == GOAL_EXACT)
            puzzle.goal.pieces = solutions.value + random_below(&random, 3);
        assert_agrees_with_brute_force(&puzzle, (Means){.threads = 1}, &random);
        solutions_free(&solutions);
        puzzle_free(&puzzle);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_job_matches_brute_force_with_every_popcount),
        cmocka_unit_test(the_kind_answers_every_question_as_brute_force_does),
        cmocka_unit_test(rooks_and_bishops_keep_their_solutions_as_a_puzzle_of_rooks),
        cmocka_unit_test(regions_add_up_to_the_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
