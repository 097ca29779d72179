#include "kinds/crowded/crowded.h"
#include "solve/count.h"
#include "solve/generate.h"
#include "solve/hint.h"
#include "solve/hint/proof.h"
#include "support/counts.h"
#include "support/crowds.h"
#include "support/puzzles.h"
#include "support/testing.h"

#include <string.h>

static bool keep_solution(void *context, const Grid *solution) {
    Solutions *solutions = context;
    LIST_PUSH(&solutions->all, grid_copy(solution));
    return solutions->all.count < 300;
}

/* Returns how many literals it settled. */
static int32_t check_pattern(const View *view, const Pattern *pattern, const Constraint *anchor,
                             const Solutions *solutions) {
    Insight insight = {.worded = true};
    const int32_t settled = pattern->find(view, anchor, &insight) ? insight.settles.count : 0;
    assert_true(settled == 0 || (insight.text.length > 0 && insight.focus.count > 0));
    for (int32_t i = 0; i < settled; i++)
        for (int32_t j = 0; j < solutions->all.count; j++)
            assert_true(
                literal_holds_in(view->model, insight.settles.at[i], &solutions->all.at[j]));
    insight_free(&insight);
    return settled;
}

static void check_teacher(const Puzzle *puzzle, const Solutions *solutions, int32_t *uses) {
    Model model = model_new(puzzle);
    Propagator state = propagator_new(&model, true);
    assert_true(propagator_start(&state, &puzzle->position));
    const View view = {.puzzle = puzzle, .model = &model, .state = &state};
    assert_false(CROWDED_TEACHER.refutes(&view, &(Insight){0}));
    for (int32_t i = 0; i < CROWDED_TEACHER.pattern_count; i++) {
        const Pattern *pattern = &CROWDED_TEACHER.patterns[i];
        if (pattern->rule == NULL)
            uses[i] += check_pattern(&view, pattern, NULL, solutions);
        for (int32_t j = 0; pattern->rule != NULL && j < model.constraints.count; j++)
            if (strcmp(model.constraints.at[j].rule->name, pattern->rule) == 0)
                uses[i] += check_pattern(&view, pattern, &model.constraints.at[j], solutions);
    }
    propagator_free(&state);
    model_free(&model);
}

TEST(every_pattern_holds_in_every_solution) {
    Control control = control_new();
    Random random = random_seeded(1, 0);
    int32_t *uses = NEW(int32_t, CROWDED_TEACHER.pattern_count);
    for (int32_t round = 0; round < 400; round++) {
        Puzzle puzzle = round % 2 ? random_crowd(4, 6, &random) : puzzle_new(&CROWDED, 6, 6);
        scatter_position(&puzzle, 1, &random);
        Answer best = solve_puzzle(&puzzle, &(SolveOptions){0}, &control);
        if (goal_optimises(puzzle.goal))
            puzzle.goal = goal_exactly(best.value);
        for (int32_t i = 0; best.found && i < round % 15; i++) {
            const int32_t cell = random_below(&random, grid_area(&puzzle.position));
            const char symbol = best.position.at[cell];
            puzzle.position.at[cell] = (char)(symbol == SYMBOL_EMPTY ? SYMBOL_MARK : symbol);
        }
        Solutions solutions = {0};
        list_solutions(&puzzle, &control, keep_solution, &solutions);
        if (best.found)
            check_teacher(&puzzle, &solutions, uses);
        solutions_free(&solutions);
        answer_free(&best);
        puzzle_free(&puzzle);
    }
    for (int32_t i = 0; i < CROWDED_TEACHER.pattern_count; i++)
        assert_true(uses[i] > 0);
    free(uses);
}

static Made make(const Puzzle *pattern, Difficulty difficulty, int32_t threads, Puzzle *puzzle,
                 Error *error) {
    Control control = control_new();
    control.threads = threads;
    const Made made =
        generate_puzzle(&(Recipe){.pattern = pattern, .difficulty = difficulty, .seed = 7},
                        &control, puzzle, error);
    if (made == MADE_PUZZLE)
        assert_int_equal(explain_puzzle(puzzle, &control, NULL, NULL).difficulty,
                         puzzle->difficulty);
    return made;
}

TEST(each_difficulty_is_made_unique_and_alike_on_any_threads) {
    Puzzle pattern = puzzle_new(&CROWDED, 7, 7);
    for (Difficulty asked = DIFFICULTY_EASY; asked <= DIFFICULTY_EXPERT; asked++) {
        Puzzle made[2];
        Error error;
        assert_int_equal(make(&pattern, asked, 1, &made[0], &error), MADE_PUZZLE);
        assert_int_equal(make(&pattern, asked, 3, &made[1], &error), MADE_PUZZLE);
        assert_true(grid_equal(&made[0].board, &made[1].board));
        assert_int_equal(made[0].difficulty, asked);
        assert_small_count(&made[0], (CountOptions){0}, (Means){.threads = 1}, 1);
        puzzle_free(&made[0]);
        puzzle_free(&made[1]);
    }
    puzzle_free(&pattern);
}

TEST(whatever_is_made_has_one_solution_by_brute_force) {
    Random random = random_seeded(2, 0);
    int32_t made = 0;
    for (int32_t round = 0; round < 120; round++) {
        Puzzle pattern = random_crowd(1, 4, &random);
        puzzle_clear_position(&pattern);
        Puzzle puzzle;
        Error error;
        if (make(&pattern, DIFFICULTY_UNKNOWN, 1, &puzzle, &error) == MADE_PUZZLE) {
            Solutions solutions = brute_solutions(&puzzle);
            assert_int_equal(solutions.all.count, 1);
            solutions_free(&solutions);
            puzzle_free(&puzzle);
            made++;
        }
        puzzle_free(&pattern);
    }
    assert_true(made > 30);
}

TEST(the_maker_says_when_the_pieces_do_not_fit) {
    Puzzle pattern = puzzle_new(&CROWDED, 5, 5);
    set_key(&pattern, "knights", "6");
    Puzzle puzzle;
    Error error;
    assert_int_equal(make(&pattern, DIFFICULTY_UNKNOWN, 1, &puzzle, &error), MADE_NOTHING);
    assert_non_null(strstr(error.cause, "do not fit on a 5x5 board"));
    puzzle_free(&pattern);
}

/* Plays one hint, checks it against the only solution, and says what kind it was. */
static StepKind play_noted_hint(Puzzle *puzzle, const Grid *solution, int32_t *excluded) {
    Control control = control_new();
    Step step;
    assert_true(find_hint_with_notes(puzzle, &control, &step));
    assert_true(step.move.count > 0 || step.kind == STEP_DONE);
    assert_true(step.chain.count == 0 || strcmp(step.chain.at[0].rule, "suppose") == 0);
    move_apply_all(&step.move, puzzle);
    for (int32_t i = 0; i < step.excludes.count; i++) {
        const Change excluded_piece = step.excludes.at[i];
        assert_int_not_equal(solution->at[excluded_piece.cell], excluded_piece.after);
        assert_true(
            puzzle_note(puzzle, excluded_piece.cell) >> piece_for_symbol(excluded_piece.after) & 1);
        assert_true(step.piece == 0 || step.piece == excluded_piece.after);
    }
    *excluded += step.excludes.count;
    const StepKind kind = step.kind;
    step_free(&step);
    return kind;
}

static void strike_out_a_needed_piece(Puzzle *puzzle, const Grid *solution) {
    int32_t cell = 0;
    while (puzzle->position.at[cell] == solution->at[cell])
        cell++;
    puzzle_set_note(puzzle, cell, (uint8_t)(1U << piece_for_symbol(solution->at[cell])));
}

TEST(hints_with_notes_mend_a_wrong_note_and_then_finish_the_puzzle) {
    Control control = control_new();
    for (int32_t round = 0; round < 4; round++) {
        Puzzle pattern = puzzle_new(&CROWDED, 5 + round / 2, 5 + round / 2);
        Puzzle puzzle;
        Error error;
        const Difficulty asked = round % 2 ? DIFFICULTY_EXPERT : DIFFICULTY_HARD;
        assert_int_equal(make(&pattern, asked, 1, &puzzle, &error), MADE_PUZZLE);
        Answer answer = solve_puzzle(&puzzle, &(SolveOptions){0}, &control);
        strike_out_a_needed_piece(&puzzle, &answer.position);
        int32_t excluded = 0;
        assert_int_equal(play_noted_hint(&puzzle, &answer.position, &excluded), STEP_MISTAKE);
        for (StepKind kind = STEP_DEDUCTION; kind != STEP_DONE;) {
            kind = play_noted_hint(&puzzle, &answer.position, &excluded);
            assert_int_not_equal(kind, STEP_MISTAKE);
        }
        assert_true(excluded > 0);
        grid_replace(&puzzle.position, SYMBOL_MARK, SYMBOL_EMPTY);
        assert_true(grid_equal(&puzzle.position, &answer.position));
        answer_free(&answer);
        puzzle_free(&puzzle);
        puzzle_free(&pattern);
    }
}

TEST(a_note_that_some_solution_allows_is_heeded) {
    Control control = control_new();
    for (int32_t cell = 0; cell < 4; cell++) {
        Puzzle puzzle = puzzle_new(&CROWDED, 2, 2);
        memset(puzzle.amounts, 0, sizeof puzzle.amounts);
        puzzle.amounts[PIECE_ROOK] = 2;
        puzzle.goal = (Goal){.kind = GOAL_ANY};
        puzzle_set_note(&puzzle, cell, 1U << PIECE_ROOK);
        Step step;
        assert_true(find_hint_with_notes(&puzzle, &control, &step));
        assert_int_equal(step.kind, STEP_DEDUCTION);
        assert_true(step.move.at[0].cell != cell && step.move.at[0].cell != 3 - cell);
        step_free(&step);
        assert_true(find_hint(&puzzle, &control, &step));
        assert_int_equal(step.kind, STEP_GUESS);
        step_free(&step);
        puzzle_free(&puzzle);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_pattern_holds_in_every_solution),
        cmocka_unit_test(each_difficulty_is_made_unique_and_alike_on_any_threads),
        cmocka_unit_test(whatever_is_made_has_one_solution_by_brute_force),
        cmocka_unit_test(the_maker_says_when_the_pieces_do_not_fit),
        cmocka_unit_test(hints_with_notes_mend_a_wrong_note_and_then_finish_the_puzzle),
        cmocka_unit_test(a_note_that_some_solution_allows_is_heeded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
