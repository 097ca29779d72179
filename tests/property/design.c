#include "solve/design.h"
#include "solve/design/oracle.h"
#include "support/small.h"
#include "support/testing.h"

typedef void (*Property)(const Puzzle *puzzle, const Solutions *solutions, Control *control);

/* Tries puzzles that have from `fewest` to `most` solutions. */
static void hold_to_brute_force(Property property, int32_t puzzles, int32_t fewest, int32_t most) {
    Control control;
    control_init(&control);
    Random random = random_seeded((uint64_t)puzzles, (uint64_t)fewest);
    for (int32_t tried = 0; tried < puzzles;) {
        Puzzle puzzle = random_small_puzzle(tried, &random);
        Solutions solutions = brute_solutions(&puzzle);
        if (solutions.all.count >= fewest && solutions.all.count <= most) {
            property(&puzzle, &solutions, &control);
            tried++;
        }
        solutions_free(&solutions);
        puzzle_free(&puzzle);
    }
    control_free(&control);
}

/* Does the puzzle have just this solution, or for NULL none? */
static bool has_only(const Puzzle *puzzle, const Grid *solution) {
    Solutions solutions = brute_solutions(puzzle);
    const bool only = solution == NULL ? solutions.all.count == 0
                                       : solutions.all.count == 1 &&
                                             same_pieces(puzzle->kind, solutions.all.at, solution);
    solutions_free(&solutions);
    return only;
}

/* That is so of the puzzle, and not so without any one of these clues. */
static void assert_just_enough(const Puzzle *puzzle, const IntList *clues, const Grid *solution) {
    assert_true(has_only(puzzle, solution));
    for (int32_t i = 0; i < clues->count; i++) {
        Puzzle looser = puzzle_copy(puzzle);
        remove_clues(&looser, &(IntList){.at = clues->at + i, .count = 1});
        assert_false(has_only(&looser, solution));
        puzzle_free(&looser);
    }
}

static void check_verdict(const Puzzle *puzzle, const Solutions *solutions, Control *control) {
    Grid solution;
    const int32_t count = solutions->all.count;
    assert_int_equal(judge_puzzle(puzzle, control, &solution),
                     count > 1 ? VERDICT_SEVERAL : VERDICT_NONE + count);
    assert_true(count == 0 || solutions_include(solutions, &solution));
    grid_free(&solution);
}

TEST(the_verdict_is_right) {
    hold_to_brute_force(check_verdict, 400, 0, INT32_MAX);
}

static void check_differences(const Puzzle *puzzle, const Solutions *solutions, Control *control) {
    const Grid *first = &solutions->all.at[0];
    SiteList cells = {0};
    assert_true(find_differences(puzzle, first, control, &cells));
    for (int32_t cell = 0; cell < grid_area(first); cell++) {
        bool differs = false;
        for (int32_t i = 0; i < solutions->all.count; i++)
            differs = differs || solutions->all.at[i].at[cell] != first->at[cell];
        assert_int_equal(int_list_has(&cells, cell), differs);
    }
    LIST_FREE(&cells);
}

TEST(the_cells_that_differ_are_found_among_few_solutions_and_many) {
    hold_to_brute_force(check_differences, 100, 1, 16);
    hold_to_brute_force(check_differences, 60, 17, INT32_MAX);
}

static void check_contradiction(const Puzzle *puzzle, const Solutions *none, Control *control) {
    (void)none;
    IntList clues = {0};
    assert_true(find_contradiction(puzzle, control, &clues));
    Puzzle core = puzzle_copy(puzzle);
    keep_only_clues(&core, &clues);
    assert_just_enough(&core, &clues, NULL);
    puzzle_free(&core);
    LIST_FREE(&clues);
}

TEST(a_contradiction_is_minimal) {
    hold_to_brute_force(check_contradiction, 200, 0, 0);
}

static void check_spare_clues(const Puzzle *puzzle, const Solutions *one, Control *control) {
    IntList clues = {0};
    assert_true(find_spare_clues(puzzle, &one->all.at[0], control, &clues));
    Puzzle thinned = puzzle_copy(puzzle);
    remove_clues(&thinned, &clues);
    clues.count = 0;
    list_clues(&thinned, &clues);
    assert_just_enough(&thinned, &clues, &one->all.at[0]);
    puzzle_free(&thinned);
    LIST_FREE(&clues);
}

TEST(without_the_spare_clues_all_are_needed) {
    hold_to_brute_force(check_spare_clues, 200, 1, 1);
}

static void check_made_unique(const Puzzle *puzzle, const Solutions *solutions, Control *control) {
    Puzzle made = puzzle_copy(puzzle);
    assert_int_equal(make_unique(&made, NULL, 1, control),
                     solutions->all.count > 0 ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE);
    IntList added = {0};
    for (int32_t index = 0; index < grid_area(&made.board); index++) {
        if (made.board.at[index] != puzzle->board.at[index]) {
            assert_false(holds_clue(puzzle, index));
            LIST_PUSH(&added, index);
        }
    }
    Solutions left = brute_solutions(&made);
    assert_int_equal(left.all.count, solutions->all.count > 0);
    int32_t matches = 0;
    for (int32_t i = 0; i < solutions->all.count; i++)
        matches += same_pieces(puzzle->kind, &solutions->all.at[i], left.all.at);
    assert_int_equal(matches, left.all.count);
    assert_just_enough(&made, &added, left.all.at);
    solutions_free(&left);
    LIST_FREE(&added);
    puzzle_free(&made);
}

TEST(every_clue_added_to_make_it_unique_is_needed) {
    hold_to_brute_force(check_made_unique, 40, 0, 1);
    hold_to_brute_force(check_made_unique, 120, 2, INT32_MAX);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_verdict_is_right),
        cmocka_unit_test(the_cells_that_differ_are_found_among_few_solutions_and_many),
        cmocka_unit_test(a_contradiction_is_minimal),
        cmocka_unit_test(without_the_spare_clues_all_are_needed),
        cmocka_unit_test(every_clue_added_to_make_it_unique_is_needed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
