#include "solve/design.h"
#include "kinds/dominoes/dominoes.h"
#include "kinds/rooks/rooks.h"
#include "kinds/slant/slant.h"
#include "solve/budget.h"
#include "solve/design/fill.h"
#include "solve/design/oracle.h"
#include "solve/design/refinement.h"
#include "solve/generate.h"
#include "support/puzzles.h"
#include "support/small.h"
#include "support/testing.h"

typedef void (*Property)(const Puzzle *puzzle, const Solutions *solutions, Control *control);

/* Tries puzzles that have from `fewest` to `most` solutions. */
static void hold_to_brute_force(Property property, int32_t puzzles, int32_t fewest, int32_t most) {
    Control control = control_new();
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
    assert_true(find_contradiction(puzzle, 0, control, &clues));
    Puzzle core = puzzle_copy(puzzle);
    keep_only_clues(&core, &clues);
    assert_just_enough(&core, &clues, NULL);
    puzzle_free(&core);
    IntList all = {0};
    list_clues(puzzle, &all);
    /* No pair is a contradiction if it has named more. */
    for (int32_t pair = 0; clues.count > 2 && pair < all.count * all.count; pair++) {
        core = puzzle_copy(puzzle);
        keep_only_clues(
            &core,
            &(IntList){(int32_t[]){all.at[pair / all.count], all.at[pair % all.count]}, 2, 0});
        assert_false(has_only(&core, NULL));
        puzzle_free(&core);
    }
    LIST_FREE(&all);
    LIST_FREE(&clues);
}

TEST(a_contradiction_is_minimal) {
    hold_to_brute_force(check_contradiction, 200, 0, 0);
}

static void check_spare_clues(const Puzzle *puzzle, const Solutions *one, Control *control) {
    IntList clues = {0};
    assert_true(find_spare_clues(puzzle, &one->all.at[0], SYMMETRY_MODES, control, &clues));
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
    assert_int_equal(
        make_unique(&made, &(UniqueOptions){ADD_GIVENS, SYMMETRY_MODES, NULL, 1}, control),
        solutions->all.count > 0 ? UNIQUE_MADE : UNIQUE_UNSOLVABLE);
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

static Puzzle random_layout(int32_t round, Random *random) {
    const int32_t side = round % 2 == 0 ? 5 : 3;
    Puzzle layout =
        puzzle_new(round % 2 == 0 ? &ROOKS : &SLANT, side, 2 + random_below(random, side - 1));
    for (int32_t index = 0; index < grid_area(&layout.board); index++)
        layout.board.at[index] =
            (round % 2 == 0 ? "??#1........" : "?????1......")[random_below(random, 12)];
    if (round % 8 == 0)
        layout.goal = goal_exactly(3 + random_below(random, 3));
    puzzle_clear_position(&layout);
    return layout;
}

static bool have_same_numbers(const Puzzle *layout, const Grid *a, const Grid *b) {
    Puzzle first = *layout;
    Puzzle second = *layout;
    first.position = *a;
    second.position = *b;
    for (int32_t index = 0; index < grid_area(&layout->board); index++)
        if (layout->board.at[index] == SYMBOL_OPEN_CLUE &&
            layout->kind->true_clue(&first, index) != layout->kind->true_clue(&second, index))
            return false;
    return true;
}

static int32_t count_unique_fillings(const Puzzle *layout) {
    Solutions solutions = brute_solutions(layout);
    int32_t fillings = 0;
    for (int32_t i = 0; i < solutions.all.count; i++) {
        int32_t alike = 0;
        for (int32_t j = 0; j < solutions.all.count && alike < 2; j++)
            alike += have_same_numbers(layout, &solutions.all.at[i], &solutions.all.at[j]);
        fillings += alike == 1;
    }
    solutions_free(&solutions);
    return fillings;
}

TEST(refinement_finds_every_filling_and_one_is_found_if_there_is_any) {
    Control control = control_new();
    Random random = random_seeded(14, 0);
    int32_t fillable = 0;
    for (int32_t round = 0; round < 120; round++) {
        Puzzle layout = random_layout(round, &random);
        const int32_t expected = count_unique_fillings(&layout);
        Refiner *refiner = refiner_new(&layout, round, &control);
        Grid position = grid_copy(&layout.position);
        int32_t found = 0;
        for (int64_t ticks = UNLIMITED_TICKS;
             refiner_next(refiner, &ticks, &position) == OUTCOME_SOLVED;)
            found++;
        assert_int_equal(found, expected);
        Puzzle filled = {0};
        const FillOptions options = {.random = random, .ticks = UNLIMITED_TICKS};
        if (round % 3 == 0)
            assert_int_equal(fill_layout(&layout, options, &control, &filled) == FILL_FOUND,
                             expected > 0);
        assert_true(filled.kind == NULL || count_unique_fillings(&filled) == 1);
        fillable += expected > 0;
        puzzle_free(&filled);
        grid_free(&position);
        refiner_free(refiner);
        puzzle_free(&layout);
    }
    assert_in_range(fillable, 20, 100);
}

static void assert_symmetric_and_unique(const Puzzle *puzzle, const SymmetryMode *mode,
                                        Control *control) {
    assert_true(board_has_symmetry(puzzle, mode));
    assert_int_equal(grid_count(&puzzle->board, SYMBOL_ROOK), 0);
    Solutions solutions = brute_solutions(puzzle);
    assert_int_equal(solutions.all.count, 1);
    Puzzle reduced = puzzle_copy(puzzle);
    IntList spare = {0};
    assert_true(find_spare_clues(puzzle, solutions.all.at, mode, control, &spare));
    remove_clues(&reduced, &spare);
    assert_true(board_has_symmetry(&reduced, mode) && has_only(&reduced, solutions.all.at));
    LIST_FREE(&spare);
    puzzle_free(&reduced);
    solutions_free(&solutions);
}

TEST(numbers_and_walls_are_added_and_removed_symmetrically) {
    Control control = control_new();
    for (int32_t i = 0; i < 2 * SYMMETRY_MODE_COUNT; i++) {
        const SymmetryMode *mode = &SYMMETRY_MODES[i / 2];
        Puzzle puzzle = i % 2 == 0 ? puzzle_new(&ROOKS, 5, 5) : puzzle_new(&SLANT, 3, 3);
        UniqueOptions options = {ADD_NUMBERS, mode, NULL, (uint64_t)i};
        if (puzzle.kind == &ROOKS) {
            assert_int_equal(make_unique(&puzzle, &options, &control), UNIQUE_IMPOSSIBLE);
            options.additions = ADD_WALLS;
        }
        assert_int_equal(make_unique(&puzzle, &options, &control), UNIQUE_MADE);
        assert_symmetric_and_unique(&puzzle, mode, &control);
        puzzle_free(&puzzle);
    }
}

static bool collect(void *context, const Grid *solution) {
    LIST_PUSH(&((Solutions *)context)->all, grid_copy(solution));
    return true;
}

static Solutions listed_solutions(const Puzzle *puzzle, Control *control) {
    Solutions solutions = {0};
    assert_int_equal(list_solutions(puzzle, control, collect, &solutions), COUNT_EXACT);
    return solutions;
}

TEST(dominoes_that_lose_their_pips_show_where_they_differ_and_are_made_unique_again) {
    Control control = control_new();
    Puzzle pattern = puzzle_new(&DOMINOES, 5, 5);
    set_key(&pattern, "density", "20");
    int32_t beyond_the_sample = 0;
    for (uint64_t seed = 0; seed < 6; seed++) {
        Puzzle puzzle;
        Error error;
        const Recipe recipe = {.pattern = &pattern, .difficulty = DIFFICULTY_EASY, .seed = seed};
        assert_int_equal(generate_puzzle(&recipe, &control, &puzzle, &error), MADE_PUZZLE);
        IntList clues = {0};
        list_clues(&puzzle, &clues);
        clues.count -= 2;
        remove_clues(&puzzle, &clues);
        Solutions solutions = listed_solutions(&puzzle, &control);
        beyond_the_sample += solutions.all.count > 16;
        check_differences(&puzzle, &solutions, &control);
        solutions_free(&solutions);
        const UniqueOptions options = {ADD_WALLS, SYMMETRY_MODES, NULL, seed};
        assert_int_equal(make_unique(&puzzle, &options, &control), UNIQUE_MADE);
        solutions = listed_solutions(&puzzle, &control);
        assert_int_equal(solutions.all.count, 1);
        solutions_free(&solutions);
        LIST_FREE(&clues);
        puzzle_free(&puzzle);
    }
    assert_true(beyond_the_sample > 0);
    puzzle_free(&pattern);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_verdict_is_right),
        cmocka_unit_test(the_cells_that_differ_are_found_among_few_solutions_and_many),
        cmocka_unit_test(a_contradiction_is_minimal),
        cmocka_unit_test(without_the_spare_clues_all_are_needed),
        cmocka_unit_test(every_clue_added_to_make_it_unique_is_needed),
        cmocka_unit_test(refinement_finds_every_filling_and_one_is_found_if_there_is_any),
        cmocka_unit_test(numbers_and_walls_are_added_and_removed_symmetrically),
        cmocka_unit_test(
            dominoes_that_lose_their_pips_show_where_they_differ_and_are_made_unique_again),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
