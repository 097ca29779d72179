#include "kinds/rooks/rooks.h"
#include "kinds/slant/slant.h"
#include "solve/generate.h"
#include "solve/hint.h"
#include "solve/hint/target.h"
#include "support/small.h"
#include "support/testing.h"

#include <string.h>

/* Steps being held to the solutions that are still open. */
typedef struct {
    Puzzle puzzle;
    Solutions solutions; /* of the whole puzzle */
    StepKind last;
    int32_t kinds[STEP_DONE + 1];
} Audit;

static int32_t count_disagreements(const Grid *position, const Grid *solution) {
    int32_t count = 0;
    for (int32_t cell = 0; cell < grid_area(position); cell++)
        count += !agrees_with(position->at[cell], solution->at[cell]);
    return count;
}

static int32_t count_completions(const Audit *audit) {
    int32_t count = 0;
    for (int32_t i = 0; i < audit->solutions.all.count; i++)
        count += count_disagreements(&audit->puzzle.position, &audit->solutions.all.at[i]) == 0;
    return count;
}

static int32_t fewest_to_take_back(const Audit *audit) {
    int32_t fewest = 0;
    for (int32_t i = 0; i < audit->solutions.all.count; i++) {
        const int32_t count =
            count_disagreements(&audit->puzzle.position, &audit->solutions.all.at[i]);
        fewest = i == 0 || count < fewest ? count : fewest;
    }
    return fewest;
}

static void play(const Move *move, Grid *position) {
    for (int32_t i = 0; i < move->count; i++)
        assert_int_equal(position->at[move->at[i].cell], move->at[i].before);
    move_apply(move, position);
}

static void assert_well_formed(const Step *step, const Grid *position) {
    assert_true(strlen(step->rule) > 0);
    assert_int_equal(step->text[strlen(step->text) - 1], '.');
    assert_null(strstr(step->text, "  "));
    assert_true(step->kind != STEP_SUPPOSITION || step->because.count > 0);
    Grid supposed = grid_copy(position);
    for (int32_t i = 0; i < step->chain.count; i++) {
        assert_well_formed(&step->chain.at[i], &supposed);
        play(&step->chain.at[i].move, &supposed);
    }
    grid_free(&supposed);
}

static bool audit_step(void *context, Step *step) {
    Audit *audit = context;
    const int32_t before = count_completions(audit);
    const int32_t fewest = fewest_to_take_back(audit);
    assert_well_formed(step, &audit->puzzle.position);
    play(&step->move, &audit->puzzle.position);
    if (step->kind == STEP_MISTAKE) {
        assert_int_equal(before, 0);
        assert_int_equal(step->move.count, fewest);
        assert_int_equal(count_completions(audit) > 0, audit->solutions.all.count > 0);
    } else if (step->kind == STEP_DONE) {
        grid_replace(&audit->puzzle.position, SYMBOL_MARK, SYMBOL_EMPTY);
        assert_true(solutions_include(&audit->solutions, &audit->puzzle.position));
    } else {
        assert_true(step->move.count > 0 && step->because.count > 0);
        assert_in_range(count_completions(audit), step->kind == STEP_GUESS ? 1 : before, before);
    }
    audit->last = step->kind;
    audit->kinds[step->kind]++;
    step_free(step);
    return true;
}

static void begin_audit(Audit *audit, Puzzle puzzle) {
    audit->puzzle = puzzle;
    audit->solutions = brute_solutions(&puzzle);
}

static void end_audit(Audit *audit) {
    solutions_free(&audit->solutions);
    puzzle_free(&audit->puzzle);
}

static void audit_explanation(Audit *audit, Control *control) {
    Puzzle start = puzzle_copy(&audit->puzzle);
    const bool solvable = count_completions(audit) > 0;
    const Explanation told = explain_puzzle(&start, control, audit_step, audit);
    const Explanation graded = explain_puzzle(&start, control, NULL, NULL);
    assert_int_equal(told.outcome, solvable ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE);
    assert_int_equal(audit->last, solvable ? STEP_DONE : STEP_MISTAKE);
    assert_int_equal(graded.outcome, told.outcome);
    assert_true(!solvable || graded.difficulty == told.difficulty);
    puzzle_free(&start);
}

TEST(every_step_holds_in_every_solution) {
    Control control = control_new();
    Random random = random_seeded(1, 0);
    Audit audit = {0};
    for (int32_t round = 0; round < 600; round++) {
        begin_audit(&audit, random_small_puzzle(round, &random));
        scatter_position(&audit.puzzle, random_below(&random, 3), &random);
        audit_explanation(&audit, &control);
        end_audit(&audit);
    }
    for (StepKind kind = STEP_DEDUCTION; kind <= STEP_DONE; kind++)
        assert_true(audit.kinds[kind] > 0);
}

TEST(hints_mend_any_position_with_the_fewest_moves_and_then_finish_it) {
    Control control = control_new();
    Random random = random_seeded(2, 0);
    Audit audit = {0};
    for (int32_t round = 0; round < 300; round++) {
        begin_audit(&audit, random_small_puzzle(round, &random));
        scatter_position(&audit.puzzle, random_below(&random, 12), &random);
        int32_t hints = 0;
        do {
            Step step;
            assert_true(find_hint(&audit.puzzle, &control, &step));
            audit_step(&audit, &step);
            assert_true(audit.last != STEP_MISTAKE || hints == 0);
            assert_in_range(hints++, 0, grid_area(&audit.puzzle.position) + 1);
        } while (audit.last != STEP_DONE && audit.solutions.all.count > 0);
        assert_true(audit.last == STEP_DONE || audit.last == STEP_MISTAKE);
        end_audit(&audit);
    }
    assert_true(audit.kinds[STEP_MISTAKE] > 100);
}

/* Random clues seldom call for a pattern. A made puzzle less one clue does, and has several
 * solutions to hold the pattern to. */
TEST(patterns_hold_in_every_solution) {
    Control control = control_new();
    Random random = random_seeded(3, 0);
    Audit audit = {0};
    for (int32_t round = 0; round < 200; round++) {
        Puzzle pattern = round % 4 == 0 ? puzzle_new(&SLANT, 4, 4) : puzzle_new(&ROOKS, 6, 6);
        const Recipe recipe = {.pattern = &pattern,
                               .difficulty = round % 3 ? DIFFICULTY_MEDIUM : DIFFICULTY_HARD,
                               .seed = 3,
                               .number = round};
        Puzzle made;
        Error error;
        assert_int_equal(generate_puzzle(&recipe, &control, &made, &error), MADE_PUZZLE);
        char *symbol = &made.board.at[random_below(&random, grid_area(&made.board))];
        while (symbol > made.board.at && !symbol_is_clue(*symbol))
            symbol--;
        *symbol = kind_blank_clue(made.kind, *symbol);
        puzzle_clear_position(&made);
        begin_audit(&audit, made);
        audit_explanation(&audit, &control);
        end_audit(&audit);
        puzzle_free(&pattern);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_step_holds_in_every_solution),
        cmocka_unit_test(hints_mend_any_position_with_the_fewest_moves_and_then_finish_it),
        cmocka_unit_test(patterns_hold_in_every_solution),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
