#include "solve/sat.h"
#include "kinds/crowded/crowded.h"
#include "kinds/rooks/rooks.h"
#include "kinds/slant/slant.h"
#include "solve/sat/cardinality.h"
#include "support/brute.h"
#include "support/testing.h"

#include <string.h>

static const Encoding ENCODINGS[] = {
    {AT_MOST_ONE_BEST, CARDINALITY_BEST},
    {AT_MOST_ONE_PAIRWISE, CARDINALITY_TOTALIZER},
    {AT_MOST_ONE_LOGARITHMIC, CARDINALITY_SORTING},
};

/* Assumes that `holding` of the first variables hold, chosen at random, and that the rest fail. */
static Outcome run_with(Sat *sat, int32_t count, int32_t holding, Random *random) {
    LiteralList literals = {0};
    for (int32_t i = 0; i < count; i++)
        LIST_PUSH(&literals, i < holding ? literal_true(0) : literal_false(0));
    random_shuffle(random, literals.at, count);
    for (int32_t i = 0; i < count; i++)
        literals.at[i] += literal_true(i);
    const Outcome outcome = sat_run(sat, span_of(&literals));
    LIST_FREE(&literals);
    return outcome;
}

TEST(every_encoding_allows_just_the_counts_in_range) {
    Control control = control_new();
    Random random = random_seeded(1, 0);
    for (int32_t round = 0; round < 600; round++) {
        const int32_t count = round % 200 < 3 ? 150 : random_below(&random, 20);
        const int32_t low = random_below(&random, count + 2) * random_below(&random, 2);
        const int32_t high = low + random_below(&random, round % 2 ? 3 : count + 1);
        Sat *sat = sat_new(count, ENCODINGS[round % LENGTH(ENCODINGS)], &control);
        LiteralList literals = {0};
        for (int32_t i = 0; i < count; i++)
            LIST_PUSH(&literals, literal_true(i));
        require_between(sat_formula(sat), span_of(&literals), low, high);
        for (int32_t holding = 0; holding <= count; holding++)
            assert_int_equal(run_with(sat, count, holding, &random),
                             holding >= low && holding <= high ? OUTCOME_SOLVED
                                                               : OUTCOME_UNSOLVABLE);
        LIST_FREE(&literals);
        sat_free(sat);
    }
    assert_int_equal(control.reserved, 0);
}

static Puzzle random_puzzle(int32_t round, Random *random) {
    Puzzle puzzle =
        round % 2 ? random_clued_puzzle(&ROOKS, 6, random) : random_clued_puzzle(&SLANT, 3, random);
    scatter_position(&puzzle, random_below(random, 3), random);
    if (puzzle.kind == &ROOKS) {
        puzzle.goal.kind = (GoalKind)random_below(random, 4);
        puzzle.goal.pieces = random_below(random, 9);
    }
    return puzzle;
}

TEST(answers_agree_with_brute_force) {
    Control control = control_new();
    Random random = random_seeded(2, 0);
    for (int32_t round = 0; round < 600; round++) {
        Puzzle puzzle = random_puzzle(round, &random);
        Solutions solutions = brute_solutions(&puzzle);
        const SolveOptions options = {.encoding = ENCODINGS[round % LENGTH(ENCODINGS)],
                                      .no_implied = round % 5 == 0};
        Answer answer = sat_solve(&puzzle, &options, &control);
        assert_int_equal(answer.outcome,
                         solutions.all.count > 0 ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE);
        assert_true(solutions.all.count == 0 || solutions_include(&solutions, &answer.position));
        answer_free(&answer);
        solutions_free(&solutions);
        puzzle_free(&puzzle);
    }
}

static Sat *read_dimacs(const char *text, int32_t variables, Control *control) {
    Sat *sat = sat_new(variables, (Encoding){0}, control);
    char *cursor = strstr(text, "\np cnf ") + strlen("\np cnf ");
    const long declared = strtol(cursor, &cursor, 10);
    LiteralList clause = {0};
    for (long clauses = strtol(cursor, &cursor, 10); clauses > 0;) {
        const int32_t number = (int32_t)strtol(cursor, &cursor, 10);
        assert_in_range(abs(number), 0, declared);
        if (number != 0) {
            LIST_PUSH(&clause, number > 0 ? literal_true(number - 1) : literal_false(-number - 1));
            continue;
        }
        formula_add(sat_formula(sat), span_of(&clause));
        clause.count = 0;
        clauses--;
    }
    assert_string_equal(cursor, "\n");
    LIST_FREE(&clause);
    return sat;
}

static void assert_same_solutions(Sat *sat, const Puzzle *puzzle, const Model *model) {
    Solutions solutions = brute_solutions(puzzle);
    Grid grid = grid_copy(&puzzle->position);
    int32_t found = 0;
    for (; sat_run(sat, (Span){0}) == OUTCOME_SOLVED; found++) {
        model_write_solution(model, sat_values(sat), &grid);
        assert_true(solutions_include(&solutions, &grid));
        LiteralList another = {0};
        for (Literal literal = 0; literal < 2 * model->variables.count; literal++)
            if (sat_values(sat)[literal] == VALUE_FALSE)
                LIST_PUSH(&another, literal);
        formula_add(sat_formula(sat), span_of(&another));
        LIST_FREE(&another);
    }
    assert_int_equal(found, solutions.all.count);
    grid_free(&grid);
    solutions_free(&solutions);
}

TEST(dimacs_has_exactly_the_solutions) {
    Control control = control_new();
    Random random = random_seeded(3, 0);
    for (int32_t round = 0; round < 200; round++) {
        Puzzle puzzle = random_puzzle(round, &random);
        Text text = {0};
        Error error;
        const bool written =
            sat_write_dimacs(&puzzle, ENCODINGS[round % LENGTH(ENCODINGS)], NULL, &text, &error);
        assert_int_equal(written, !goal_optimises(puzzle.goal));
        if (written) {
            Model model = model_new(&puzzle);
            Sat *sat = read_dimacs(text_string(&text), model.variables.count, &control);
            assert_same_solutions(sat, &puzzle, &model);
            sat_free(sat);
            model_free(&model);
        }
        text_free(&text);
        puzzle_free(&puzzle);
    }
}

TEST(lazy_cuts_leave_exactly_the_solutions) {
    Control control = control_new();
    Puzzle puzzle = puzzle_new(&SLANT, 3, 3);
    Model model = model_new(&puzzle);
    Sat *sat = sat_for_model(&model, (Encoding){0}, &control);
    assert_same_solutions(sat, &puzzle, &model);
    sat_free(sat);
    model_free(&model);
    puzzle_free(&puzzle);
}

TEST(a_refutation_blames_the_optional_constraints_it_used) {
    Control control = control_new();
    Sat *sat = sat_new(4, (Encoding){0}, &control);
    const Literal literals[] = {0, 2, 4, 6};
    Literal assumed[3];
    assumed[0] = sat_add_optional(sat, (Span){literals, 3}, 2, 3);
    assumed[1] = sat_add_optional(sat, (Span){literals + 3, 1}, 1, 1);
    assumed[2] = sat_add_optional(sat, (Span){literals, 3}, 0, 1);
    assert_int_equal(sat_run(sat, (Span){assumed, 3}), OUTCOME_UNSOLVABLE);
    assert_true(sat_blames(sat, assumed[0]) && sat_blames(sat, assumed[2]));
    assert_false(sat_blames(sat, assumed[1]));
    assert_int_equal(sat_run(sat, (Span){assumed, 2}), OUTCOME_SOLVED);
    sat_free(sat);
}

TEST(a_formula_past_the_memory_limit_proves_nothing) {
    Control control = control_new();
    control.memory_limit = 1 << 20;
    Puzzle puzzle = puzzle_new(&CROWDED, 30, 30);
    Answer answer = sat_solve(&puzzle, &(SolveOptions){0}, &control);
    assert_int_equal(answer.outcome, OUTCOME_STOPPED);
    assert_int_equal(control_stop_reason(&control), STOP_MEMORY);
    assert_int_equal(control.reserved, 0);
    answer_free(&answer);
    puzzle_free(&puzzle);
}

TEST(an_open_rooks_board_takes_memory_in_step_with_its_area) {
    Control control = control_new();
    control.memory_limit = 16 << 20;
    Puzzle puzzle = puzzle_new(&ROOKS, 70, 70);
    const SolveOptions options = {.encoding.at_most_one = AT_MOST_ONE_LOGARITHMIC};
    Answer answer = sat_solve(&puzzle, &options, &control);
    assert_int_equal(answer.outcome, OUTCOME_SOLVED);
    assert_int_equal(answer.value, 70);
    answer_free(&answer);
    puzzle_free(&puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_encoding_allows_just_the_counts_in_range),
        cmocka_unit_test(answers_agree_with_brute_force),
        cmocka_unit_test(dimacs_has_exactly_the_solutions),
        cmocka_unit_test(lazy_cuts_leave_exactly_the_solutions),
        cmocka_unit_test(a_refutation_blames_the_optional_constraints_it_used),
        cmocka_unit_test(a_formula_past_the_memory_limit_proves_nothing),
        cmocka_unit_test(an_open_rooks_board_takes_memory_in_step_with_its_area),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
