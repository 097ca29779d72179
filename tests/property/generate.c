#include "solve/generate.h"
#include "core/symmetry.h"
#include "kinds/rooks/rooks.h"
#include "kinds/slant/slant.h"
#include "solve/count.h"
#include "solve/design/board_symmetry.h"
#include "solve/generate/named_rules.h"
#include "support/program.h"
#include "support/puzzles.h"
#include "support/testing.h"

typedef LIST(Puzzle) PuzzleList;

/* What came of a batch. */
typedef struct {
    Made made;
    PuzzleList puzzles;
    Error error;
} Batch;

static bool keep(void *context, Puzzle *puzzle) {
    LIST_PUSH((PuzzleList *)context, *puzzle);
    return true;
}

static Batch make_batch(const Puzzle *pattern, Difficulty level, int32_t count, int32_t threads) {
    Control control = control_new();
    control.threads = threads;
    Batch batch = {0};
    const Recipe recipe = {.pattern = pattern, .difficulty = level, .seed = 7};
    batch.made = generate_batch(&recipe, count, &control, keep, &batch.puzzles, &batch.error);
    return batch;
}

static void batch_free(Batch *batch) {
    for (int32_t i = 0; i < batch->puzzles.count; i++)
        puzzle_free(&batch->puzzles.at[i]);
    LIST_FREE(&batch->puzzles);
}

static void assert_unique_and_graded(const Puzzle *puzzle, Difficulty level) {
    Control control = control_new();
    Count count = count_new();
    count_solutions(puzzle, &(CountOptions){.limit = 2}, &control, &count);
    assert_int_equal(mpz_get_ui(count.total), 1);
    assert_int_equal(explain_puzzle(puzzle, &control, NULL, NULL).difficulty, level);
    assert_int_equal(puzzle->difficulty, level);
    assert_false(puzzle_has_progress(puzzle));
    count_free(&count);
}

TEST(puzzles_are_unique_graded_and_the_same_on_any_number_of_threads) {
    const Kind *const kinds[] = {&ROOKS, &SLANT};
    for (int32_t k = 0; k < LENGTH(kinds); k++) {
        Puzzle pattern = puzzle_new(kinds[k], 12, 9);
        for (Difficulty level = DIFFICULTY_EASY; level <= DIFFICULTY_EXPERT; level++) {
            Batch alone = make_batch(&pattern, level, 3, 1);
            Batch shared = make_batch(&pattern, level, 3, 3);
            assert_int_equal(alone.puzzles.count, 3);
            assert_int_equal(shared.puzzles.count, 3);
            for (int32_t i = 0; i < alone.puzzles.count; i++) {
                assert_unique_and_graded(&alone.puzzles.at[i], level);
                assert_true(grid_equal(&alone.puzzles.at[i].board, &shared.puzzles.at[i].board));
            }
            batch_free(&alone);
            batch_free(&shared);
        }
        puzzle_free(&pattern);
    }
}

TEST(large_and_narrow_boards_are_made_too) {
    Puzzle patterns[] = {puzzle_new(&ROOKS, 48, 40), puzzle_new(&SLANT, 40, 48),
                         puzzle_new(&ROOKS, 60, 3), puzzle_new(&SLANT, 3, 60)};
    for (int32_t i = 0; i < LENGTH(patterns); i++) {
        Batch batch = make_batch(&patterns[i], DIFFICULTY_HARD, 1, 1);
        assert_int_equal(batch.made, MADE_PUZZLE);
        assert_unique_and_graded(&batch.puzzles.at[0], DIFFICULTY_HARD);
        batch_free(&batch);
        puzzle_free(&patterns[i]);
    }
}

TEST(walls_have_the_symmetry_and_density_asked) {
    static const struct {
        const char *name;
        Transform transform;
    } LAYOUTS[] = {{"half-turn", TRANSFORM_HALF_TURN},
                   {"quarter-turn", TRANSFORM_TURN_LEFT},
                   {"mirror", TRANSFORM_MIRROR},
                   {"two-mirrors", TRANSFORM_FLIP}};
    for (int32_t i = 0; i < LENGTH(LAYOUTS); i++) {
        Puzzle pattern = puzzle_new(&ROOKS, 10, 10);
        set_key(&pattern, "symmetry", LAYOUTS[i].name);
        set_key(&pattern, "density", "32");
        Batch batch = make_batch(&pattern, DIFFICULTY_MEDIUM, 1, 1);
        const Grid *board = &batch.puzzles.at[0].board;
        for (int32_t cell = 0; cell < grid_area(board); cell++)
            assert_int_equal(
                symbol_is_wall(board->at[cell]),
                symbol_is_wall(board->at[transform_cell(LAYOUTS[i].transform, board, cell)]));
        assert_in_range(100 - grid_count(board, SYMBOL_EMPTY), 32, 40);
        batch_free(&batch);
        puzzle_free(&pattern);
    }
}

/* Scripts, daily puzzles and the library's sources rely on what a seed means. */
TEST(a_seed_keeps_its_puzzle) {
    Puzzle patterns[] = {puzzle_new(&ROOKS, 6, 6), puzzle_new(&SLANT, 4, 4)};
    const char *const boards[] = {"...... .2.1#. #.#... ...2.# .2#.3. ......",
                                  "...0. .122. .3... ..31. ...1."};
    for (int32_t i = 0; i < LENGTH(patterns); i++) {
        Batch batch = make_batch(&patterns[i], DIFFICULTY_HARD, 1, 1);
        assert_rows(&batch.puzzles.at[0].board, boards[i]);
        batch_free(&batch);
        puzzle_free(&patterns[i]);
    }
}

static void assert_refused(Puzzle pattern, Difficulty level, int32_t count, const char *cause) {
    Batch batch = make_batch(&pattern, level, count, 2);
    assert_int_equal(batch.made, MADE_NOTHING);
    assert_contains(batch.error.cause, cause);
    batch_free(&batch);
    puzzle_free(&pattern);
}

TEST(what_cannot_be_made_is_refused_with_its_cause) {
    assert_refused(puzzle_new(&SLANT, 9, 1), DIFFICULTY_MEDIUM, 1, "one cell wide");
    assert_refused(puzzle_new(&SLANT, 2, 2), DIFFICULTY_EXPERT, 1, "came out expert");
    assert_refused(puzzle_new(&SLANT, 1, 1), DIFFICULTY_EASY, 9, "only 8 different puzzles");
    Puzzle oblong = puzzle_new(&ROOKS, 5, 6);
    set_key(&oblong, "symmetry", "quarter-turn");
    assert_refused(oblong, DIFFICULTY_EASY, 1, "square board");
}

TEST(a_cancelled_job_makes_nothing) {
    Puzzle pattern = puzzle_new(&ROOKS, 30, 30);
    Control control = control_new();
    control_cancel(&control);
    Puzzle made;
    Error error;
    assert_int_equal(generate_puzzle(&(Recipe){.pattern = &pattern}, &control, &made, &error),
                     MADE_STOPPED);
    puzzle_free(&pattern);
}

TEST(slant_has_the_symmetry_and_density_asked) {
    for (int32_t i = 0; i < SYMMETRY_MODE_COUNT; i++) {
        Puzzle pattern = puzzle_new(&SLANT, 9, 9);
        set_key(&pattern, "symmetry", SYMMETRY_MODES[i].name);
        set_key(&pattern, "density", "60");
        Batch batch = make_batch(&pattern, DIFFICULTY_MEDIUM, 1, 1);
        assert_unique_and_graded(batch.puzzles.at, DIFFICULTY_MEDIUM);
        assert_true(board_has_symmetry(batch.puzzles.at, &SYMMETRY_MODES[i]));
        assert_in_range(100 - grid_count(&batch.puzzles.at[0].board, SYMBOL_EMPTY), 60, 63);
        batch_free(&batch);
        puzzle_free(&pattern);
    }
}

static bool path_uses(const Recipe *recipe, const char *rule) {
    Control control = control_new();
    Puzzle puzzle;
    Error error;
    if (generate_puzzle(recipe, &control, &puzzle, &error) != MADE_PUZZLE)
        fail_msg("%s: %s", rule, error.cause);
    assert_unique_and_graded(&puzzle, puzzle.difficulty);
    SolvingPath path = solving_path_new(&puzzle, &control);
    const bool uses = solving_path_use(&path, rule) != NULL;
    for (int32_t i = 0; i < path.uses.count; i++)
        assert_true(rule_set_add(&(uint64_t){0}, puzzle.kind, path.uses.at[i].rule, &error));
    solving_path_free(&path);
    puzzle_free(&puzzle);
    return uses;
}

TEST(each_named_rule_can_be_asked_for_and_each_pattern_against) {
    Puzzle patterns[] = {puzzle_new(&ROOKS, 8, 8), puzzle_new(&SLANT, 6, 6)};
    for (Puzzle *pattern = patterns; pattern < patterns + LENGTH(patterns); pattern++) {
        for (int32_t i = 0; i <= pattern->kind->maker->rule_count; i++) {
            const NamedRule *rule = named_rule_at(pattern->kind, i);
            const uint64_t bit = (uint64_t)1 << i;
            assert_true(path_uses(&(Recipe){.pattern = pattern, .rules.with = bit}, rule->name));
            if (rule->difficulty == DIFFICULTY_MEDIUM)
                assert_false(
                    path_uses(&(Recipe){.pattern = pattern, .rules.without = bit}, rule->name));
        }
        puzzle_free(pattern);
    }
}

TEST(a_layout_is_filled_at_each_level) {
    Puzzle pattern = puzzle_new(&SLANT, 6, 6);
    Batch batch = make_batch(&pattern, DIFFICULTY_MEDIUM, 1, 1);
    Puzzle *layout = batch.puzzles.at;
    for (const char *digit = "01234"; *digit != '\0'; digit++)
        grid_replace(&layout->board, *digit, SYMBOL_OPEN_CLUE);
    Control control = control_new();
    for (Difficulty level = DIFFICULTY_EASY; level <= DIFFICULTY_EXPERT; level++) {
        Puzzle filled;
        const Recipe recipe = {.pattern = layout, .difficulty = level, .keeps_board = true};
        assert_int_equal(generate_puzzle(&recipe, &control, &filled, &batch.error), MADE_PUZZLE);
        assert_unique_and_graded(&filled, level);
        for (int32_t index = 0; index < grid_area(&filled.board); index++)
            assert_int_equal(symbol_is_clue(filled.board.at[index]),
                             layout->board.at[index] == SYMBOL_OPEN_CLUE);
        puzzle_free(&filled);
    }
    batch_free(&batch);
    puzzle_free(&pattern);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(puzzles_are_unique_graded_and_the_same_on_any_number_of_threads),
        cmocka_unit_test(large_and_narrow_boards_are_made_too),
        cmocka_unit_test(walls_have_the_symmetry_and_density_asked),
        cmocka_unit_test(a_seed_keeps_its_puzzle),
        cmocka_unit_test(what_cannot_be_made_is_refused_with_its_cause),
        cmocka_unit_test(a_cancelled_job_makes_nothing),
        cmocka_unit_test(slant_has_the_symmetry_and_density_asked),
        cmocka_unit_test(each_named_rule_can_be_asked_for_and_each_pattern_against),
        cmocka_unit_test(a_layout_is_filled_at_each_level),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
