/* Hints held to brute force, and the generator held to the hints. */
#include "core/numbers.h"
#include "kinds/dominoes/chain.h"
#include "kinds/dominoes/dominoes.h"
#include "solve/check.h"
#include "solve/generate.h"
#include "solve/hint.h"
#include "support/chains.h"
#include "support/puzzles.h"
#include "support/testing.h"

#include <string.h>

/* The puzzle with a goal that only the best of the whole puzzle meets. */
static Puzzle with_firm_goal(const Puzzle *puzzle) {
    Puzzle firm = puzzle_copy(puzzle);
    puzzle_clear_position(&firm);
    Sequences whole = brute_sequences(&firm);
    if (goal_optimises(puzzle->goal))
        firm.goal =
            goal_exactly(puzzle->goal.kind == GOAL_MOST ? whole.longest : whole.longest > 0);
    LIST_FREE(&whole.all);
    memcpy(firm.position.at, puzzle->position.at, (size_t)grid_area(&firm.position));
    return firm;
}

static int32_t completions(const Puzzle *firm) {
    Sequences solutions = brute_sequences(firm);
    const int32_t count = solutions.all.count;
    LIST_FREE(&solutions.all);
    return count;
}

static void assert_no_fewer_stones_would_do(Puzzle *firm, const Step *step) {
    Chain chain = chain_read(&firm->position);
    for (int32_t taken = 0; taken < step->because.count / 2 && taken <= chain_length(&chain);
         taken++) {
        Move move = {0};
        move_take_back(&move, &chain, chain_length(&chain) - taken);
        move_apply(&move, &firm->position);
        assert_int_equal(completions(firm), 0);
        move_revert(&move, &firm->position);
        LIST_FREE(&move);
    }
    chain_free(&chain);
}

/* Checks a step and plays it. False if it was the last. */
static bool check_step(Puzzle *firm, const Step *step) {
    const int32_t before = completions(firm);
    assert_true(step->text[0] != '\0');
    assert_int_equal(step->kind == STEP_MISTAKE, before == 0);
    if (strcmp(step->rule, "no-solution") == 0) {
        puzzle_clear_position(firm);
        assert_int_equal(completions(firm), 0);
        return false;
    }
    if (step->kind == STEP_DONE) {
        Report report = check_position(firm);
        assert_int_equal(report.standing, STANDING_COMPLETE);
        report_free(&report);
        return false;
    }
    if (step->kind == STEP_MISTAKE)
        assert_no_fewer_stones_would_do(firm, step);
    assert_true(step->move.count > 0);
    move_apply(&step->move, &firm->position);
    assert_true(completions(firm) > 0);
    if (step->kind == STEP_DEDUCTION && firm->goal.kind == GOAL_EXACT)
        assert_int_equal(completions(firm), before);
    return true;
}

TEST(hints_lead_to_a_best_chain_and_deductions_lose_none) {
    Random random = random_seeded(1, 0);
    Control control = control_new();
    int32_t kinds[STEP_DONE + 1] = {0};
    for (int32_t round = 0; round < 800; round++) {
        Puzzle puzzle = random_dominoes(4, 10, &random);
        Puzzle firm = with_firm_goal(&puzzle);
        for (bool going = true; going;) {
            Step step;
            assert_true(find_hint(&puzzle, &control, &step));
            kinds[step.kind]++;
            going = check_step(&firm, &step);
            move_apply(&step.move, &puzzle.position);
            step_free(&step);
        }
        puzzle_free(&firm);
        puzzle_free(&puzzle);
    }
    assert_true(kinds[STEP_DEDUCTION] > 100 && kinds[STEP_GUESS] > 100 &&
                kinds[STEP_MISTAKE] > 100);
}

static void assert_hint(const char *stones, const char *chain, const char *rule,
                        const char *words) {
    Puzzle puzzle = puzzle_new(&DOMINOES, 4, 4);
    set_key(&puzzle, "stones", stones);
    set_key(&puzzle, "chain", chain);
    Control control = control_new();
    Step step;
    assert_true(find_hint(&puzzle, &control, &step));
    assert_string_equal(step.rule, rule);
    if (strstr(step.text, words) == NULL)
        fail_msg("'%s' lacks '%s'", step.text, words);
    step_free(&step);
    puzzle_free(&puzzle);
}

TEST(hints_give_their_reasons) {
    assert_hint("0-1 1-2", "", "lone-half", "Only one half shows a 0");
    assert_hint("0-1 1-2 0-2", "", "ring", "can begin anywhere");
    assert_hint("2-5 2-3 3-5 2-4 4-5", "", "odd-ends", "2 and 5 are each on an odd count");
    assert_hint("0-1 0-2 0-3 1-2 1-3 2-3", "", "odd-pips", "one stone must stay out");
    assert_hint("0-1 1-2", "a1 0r1", "only-match", "only the 1-2");
    assert_hint("0-1 1-1 1-2", "a1 0r1", "double", "Lay the double 1-1");
    assert_hint("0-1 1-2 1-3*2", "a1 0r1", "dead-end", "1-2 is a dead end");
    assert_hint("0-1 1-2 2-4 1-3*2", "a1 0r1", "bridge", "1-2 is a bridge");
    assert_hint("0-1 1-1 1-2 2-3", "a1 0r1 r 1r2", "take-back", "strands the double 1-1");
    assert_hint("0-0*8", "b1 0d0 l 0u0", "take-back", "room");
    assert_hint("0-1 2-3", "a1 0r1 r 2r3", "take-back", "does not match");
}

static Made generate(const Puzzle *pattern, Difficulty difficulty, uint64_t seed, Puzzle *made) {
    Control control = control_new();
    Error error;
    const Recipe recipe = {.pattern = pattern, .difficulty = difficulty, .seed = seed};
    const Made result = generate_puzzle(&recipe, &control, made, &error);
    if (result == MADE_PUZZLE) {
        const Explanation explanation = explain_puzzle(made, &control, NULL, NULL);
        assert_int_equal(explanation.outcome, OUTCOME_SOLVED);
        assert_int_equal(explanation.difficulty, made->difficulty);
    }
    return result;
}

TEST(puzzles_are_made_at_the_grade_asked_and_again_from_their_seed) {
    static const int32_t SIDES[] = {4, 5, 8, 14};
    for (int32_t round = 0; round < 4 * LENGTH(SIDES); round++) {
        Puzzle pattern = puzzle_new(&DOMINOES, SIDES[round / 4], SIDES[round / 4] + round % 2);
        const Difficulty difficulty = (Difficulty)(DIFFICULTY_EASY + round % 4);
        Puzzle made[2];
        for (int32_t i = 0; i < 2; i++)
            assert_int_equal(generate(&pattern, difficulty, (uint64_t)round, &made[i]),
                             MADE_PUZZLE);
        assert_int_equal(made[0].difficulty, difficulty);
        assert_int_equal(puzzle_fingerprint(&made[0]), puzzle_fingerprint(&made[1]));
        puzzle_free(&made[0]);
        puzzle_free(&made[1]);
        puzzle_free(&pattern);
    }
}

TEST(random_stones_are_as_many_as_asked_and_follow_the_seed) {
    Puzzle pattern = puzzle_new(&DOMINOES, 10, 10);
    set_key(&pattern, "random", "55");
    Puzzle made[2];
    for (uint64_t seed = 0; seed < 2; seed++) {
        assert_int_equal(generate(&pattern, DIFFICULTY_UNKNOWN, seed, &made[seed]), MADE_PUZZLE);
        assert_int_equal(stones_total(&made[seed]), 55);
    }
    assert_int_not_equal(puzzle_fingerprint(&made[0]), puzzle_fingerprint(&made[1]));
    puzzle_free(&made[0]);
    puzzle_free(&made[1]);
    puzzle_free(&pattern);
}

TEST(a_board_too_small_for_its_grade_is_refused) {
    Puzzle pattern = puzzle_new(&DOMINOES, 2, 1);
    Puzzle made;
    assert_int_equal(generate(&pattern, DIFFICULTY_EXPERT, 1, &made), MADE_NOTHING);
    puzzle_free(&pattern);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hints_lead_to_a_best_chain_and_deductions_lose_none),
        cmocka_unit_test(hints_give_their_reasons),
        cmocka_unit_test(puzzles_are_made_at_the_grade_asked_and_again_from_their_seed),
        cmocka_unit_test(random_stones_are_as_many_as_asked_and_follow_the_seed),
        cmocka_unit_test(a_board_too_small_for_its_grade_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
