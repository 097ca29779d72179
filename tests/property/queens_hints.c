/* Holds the reasoning about M-Queens, and the puzzles made with it, to brute force. */
#include "kinds/queens/queens.h"
#include "solve/generate.h"
#include "solve/hint.h"
#include "solve/solver.h"
#include "support/brute.h"
#include "support/puzzles.h"
#include "support/queens.h"
#include "support/testing.h"

#include <string.h>

static const char *const RULES[] = {"last-piece",     "crossfire",      "far-apart",
                                    "fair-share",     "full-line",      "clue-full",
                                    "clue-needs-all", "opposite-sides", "clue-crossfire"};

typedef struct {
    Solutions left; /* those that agree with every step so far */
    int32_t uses[LENGTH(RULES)];
} Audit;

static bool agrees(const Move *move, const Grid *solution) {
    for (int32_t i = 0; i < move->count; i++)
        if ((move->at[i].after == SYMBOL_MARK) != (solution->at[move->at[i].cell] == SYMBOL_EMPTY))
            return false;
    return true;
}

static bool audit_step(void *context, Step *step) {
    Audit *audit = context;
    assert_int_not_equal(step->kind, STEP_MISTAKE);
    assert_int_equal(step->text[strlen(step->text) - 1], '.');
    for (int32_t i = audit->left.all.count - 1; i >= 0; i--) {
        if (agrees(&step->move, &audit->left.all.at[i]))
            continue;
        assert_int_equal(step->kind, STEP_GUESS);
        grid_free(&audit->left.all.at[i]);
        audit->left.all.at[i] = audit->left.all.at[--audit->left.all.count];
    }
    for (int32_t rule = 0; rule < LENGTH(RULES); rule++)
        audit->uses[rule] += strcmp(step->rule, RULES[rule]) == 0;
    step_free(step);
    return true;
}

/* Most random boards have several solutions, and so little to deduce. */
static void replace_with_unique(Puzzle *puzzle, int32_t number, Control *control) {
    Puzzle pattern = puzzle_new(&QUEENS, 7, 6 + number % 2);
    Error error;
    if (number >= 50)
        set_key(&pattern, "density", "18");
    else if (number % 3 == 0)
        pattern.goal = goal_exactly(pattern.position.height);
    puzzle_free(puzzle);
    assert_int_equal(
        generate_puzzle(&(Recipe){.pattern = &pattern, .number = number}, control, puzzle, &error),
        MADE_PUZZLE);
    puzzle_free(&pattern);
}

TEST(every_reasoned_step_holds_in_every_solution) {
    Random random = random_seeded(1, 0);
    Control control = control_new();
    Audit audit = {0};
    for (int32_t round = 0; round < 500; round++) {
        Puzzle puzzle = random_queens_puzzle(round, &random);
        puzzle_clear_position(&puzzle);
        if (round % 5 == 0)
            replace_with_unique(&puzzle, round / 5, &control);
        audit.left = brute_solutions(&puzzle);
        if (audit.left.all.count > 0) {
            assert_int_equal(explain_puzzle(&puzzle, &control, audit_step, &audit).outcome,
                             OUTCOME_SOLVED);
            assert_int_equal(audit.left.all.count, 1);
        }
        solutions_free(&audit.left);
        puzzle_free(&puzzle);
    }
    for (int32_t rule = 0; rule < LENGTH(RULES); rule++)
        assert_int_not_equal(audit.uses[rule], 0);
}

static bool is_pruned(const Puzzle *puzzle, int32_t pieces) {
    Model model = model_new(puzzle);
    Propagator state = propagator_new(&model, true);
    void *tables = QUEENS.teacher->build_tables(puzzle, &model);
    const View view = {.puzzle = puzzle, .model = &model, .state = &state, .tables = tables};
    Insight why = {0};
    bool pruned = false;
    if (propagator_start(&state, &puzzle->position)) {
        pruned = QUEENS.solver->prunes(&view, pieces, pieces, &why);
        why.worded = true;
        assert_int_equal(QUEENS.solver->prunes(&view, pieces, pieces, &why), pruned);
        assert_int_equal(why.text.length > 0, pruned);
    }
    insight_free(&why);
    QUEENS.teacher->free_tables(tables);
    propagator_free(&state);
    model_free(&model);
    return pruned;
}

TEST(pruning_cuts_only_what_has_no_completion) {
    Random random = random_seeded(2, 0);
    int32_t cuts = 0;
    for (int32_t round = 0; round < 1000; round++) {
        Puzzle puzzle = random_queens_puzzle(round, &random);
        const int32_t pieces = random_below(&random, 7);
        puzzle.goal = (Goal){.kind = GOAL_ANY};
        if (is_pruned(&puzzle, pieces)) {
            puzzle.goal = goal_exactly(pieces);
            Solutions solutions = brute_solutions(&puzzle);
            assert_int_equal(solutions.all.count, 0);
            solutions_free(&solutions);
            cuts++;
        }
        puzzle_free(&puzzle);
    }
    assert_in_range(cuts, 100, 900);
}

static Made make_with(const Recipe *recipe, int32_t threads, Puzzle *puzzle) {
    Control control;
    Error error;
    control = control_new();
    control.threads = threads;
    const Made made = generate_puzzle(recipe, &control, puzzle, &error);
    if (made == MADE_PUZZLE)
        assert_int_equal(explain_puzzle(puzzle, &control, NULL, NULL).difficulty,
                         puzzle->difficulty);
    return made;
}

static void check_made(const Recipe *recipe) {
    Puzzle puzzle;
    Puzzle again;
    assert_int_equal(make_with(recipe, 1, &puzzle), MADE_PUZZLE);
    assert_int_equal(make_with(recipe, 3, &again), MADE_PUZZLE);
    assert_true(grid_equal(&puzzle.board, &again.board));
    if (recipe->difficulty != DIFFICULTY_UNKNOWN)
        assert_int_equal(puzzle.difficulty, recipe->difficulty);
    Solutions solutions = brute_solutions(&puzzle);
    assert_int_equal(solutions.all.count, 1);
    solutions_free(&solutions);
    puzzle_free(&again);
    puzzle_free(&puzzle);
}

TEST(a_new_puzzle_of_any_piece_shape_and_goal_has_one_solution) {
    Random random = random_seeded(3, 0);
    for (int32_t round = 0; round < 60; round++) {
        Puzzle pattern = random_queens_puzzle(round, &random);
        if (grid_has_walls(&pattern.board)) {
            const Goal goal = pattern.goal;
            const Piece piece = queens_piece(&pattern);
            puzzle_free(&pattern);
            pattern = puzzle_new(&QUEENS, 5, 5);
            set_key(&pattern, "piece", piece_singular(piece));
            set_key(&pattern, "density", "20");
            pattern.goal = goal;
        }
        if (pattern.goal.kind == GOAL_EXACT)
            pattern.goal.kind = GOAL_FEWEST;
        check_made(&(Recipe){.pattern = &pattern, .seed = (uint64_t)round});
        puzzle_free(&pattern);
    }
}

TEST(a_new_puzzle_has_the_difficulty_asked) {
    Puzzle pattern = puzzle_new(&QUEENS, 7, 7);
    for (Difficulty level = DIFFICULTY_EASY; level <= DIFFICULTY_EXPERT; level++)
        check_made(&(Recipe){.pattern = &pattern, .difficulty = level, .seed = 1});
    pattern.goal = goal_exactly(7);
    check_made(&(Recipe){.pattern = &pattern, .difficulty = DIFFICULTY_MEDIUM, .seed = 1});
    set_key(&pattern, "density", "18");
    for (Difficulty level = DIFFICULTY_EASY; level <= DIFFICULTY_EXPERT; level++) {
        pattern.goal = level % 2 == 0 ? goal_exactly(7) : (Goal){.kind = GOAL_FEWEST};
        check_made(&(Recipe){.pattern = &pattern, .difficulty = level, .seed = 1});
    }
    puzzle_free(&pattern);
}

TEST(what_a_size_cannot_have_is_refused) {
    Puzzle pattern = puzzle_new(&QUEENS, 3, 3);
    Puzzle puzzle;
    const Recipe expert = {.pattern = &pattern, .difficulty = DIFFICULTY_EXPERT};
    assert_int_equal(make_with(&expert, 1, &puzzle), MADE_NOTHING);
    pattern.goal = goal_exactly(3);
    assert_int_equal(make_with(&(Recipe){.pattern = &pattern}, 1, &puzzle), MADE_NOTHING);
    puzzle_free(&pattern);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_reasoned_step_holds_in_every_solution),
        cmocka_unit_test(pruning_cuts_only_what_has_no_completion),
        cmocka_unit_test(a_new_puzzle_of_any_piece_shape_and_goal_has_one_solution),
        cmocka_unit_test(a_new_puzzle_has_the_difficulty_asked),
        cmocka_unit_test(what_a_size_cannot_have_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
