/* Checking and propagation, held to brute force. */
#include "solve/propagator.h"
#include "kinds/rooks/rooks.h"
#include "kinds/slant/slant.h"
#include "solve/check.h"
#include "support/brute.h"
#include "support/testing.h"

enum { ROUNDS = 600 };

static Puzzle random_position(int32_t round, Random *random) {
    Puzzle puzzle = round % 2 == 0 ? random_clued_puzzle(&ROOKS, 5, random)
                                   : random_clued_puzzle(&SLANT, 3, random);
    scatter_position(&puzzle, random_below(random, 5), random);
    return puzzle;
}

static bool holds_in(const Model *model, Literal literal, const Grid *solution) {
    const Variable *variable = &model->variables.at[literal_variable(literal)];
    return (solution->at[variable->cell] == variable->if_true) != literal_is_negated(literal);
}

static bool all_hold_in(const Model *model, const LiteralList *literals, const Grid *solution) {
    for (int32_t i = 0; i < literals->count; i++)
        if (!holds_in(model, literals->at[i], solution))
            return false;
    return true;
}

/* Wherever the causes hold in a solution of the bare puzzle, so does what they forced. */
static void assert_causes_suffice(const Propagator *engine, const Solutions *bare) {
    for (int32_t place = 0; place <= engine->assigned; place++) {
        const bool at_end = place == engine->assigned;
        if (at_end ? !engine->failed
                   : engine->reasons[literal_variable(engine->trail[place])] == REASON_CHOSEN)
            continue;
        LiteralList causes = {0};
        if (at_end)
            propagator_explain_conflict(engine, &causes);
        else
            propagator_explain(engine, engine->trail[place], &causes);
        for (int32_t i = 0; i < causes.count; i++)
            assert_true(engine->places[literal_variable(causes.at[i])] < place);
        for (int32_t i = 0; i < bare->all.count; i++)
            if (all_hold_in(engine->model, &causes, &bare->all.at[i]))
                assert_true(!at_end &&
                            holds_in(engine->model, engine->trail[place], &bare->all.at[i]));
        LIST_FREE(&causes);
    }
}

TEST(every_consequence_follows_from_its_causes) {
    Random random = random_seeded(1, 0);
    for (int32_t round = 0; round < ROUNDS; round++) {
        Puzzle puzzle = random_position(round, &random);
        Model model = model_new(&puzzle);
        Propagator engine = propagator_new(&model, true);
        propagator_start(&engine, &puzzle.position);
        puzzle_clear_position(&puzzle);
        Solutions bare = brute_solutions(&puzzle);
        assert_causes_suffice(&engine, &bare);
        solutions_free(&bare);
        propagator_free(&engine);
        model_free(&model);
        puzzle_free(&puzzle);
    }
}

static int32_t count_by_choosing(Propagator *engine, int32_t variable) {
    if (variable == engine->model->variables.count)
        return 1;
    int32_t count = 0;
    for (Literal literal = literal_true(variable); literal <= literal_false(variable); literal++) {
        const int32_t before = engine->assigned;
        if (propagator_choose(engine, literal))
            count += count_by_choosing(engine, variable + 1);
        propagator_undo(engine, before);
    }
    return count;
}

TEST(choosing_and_undoing_reaches_every_solution) {
    Random random = random_seeded(2, 0);
    for (int32_t round = 0; round < ROUNDS; round++) {
        Puzzle puzzle = random_position(round, &random);
        Solutions solutions = brute_solutions(&puzzle);
        Model model = model_new(&puzzle);
        Propagator engine = propagator_new(&model, true);
        const bool possible = propagator_start(&engine, &puzzle.position);
        assert_int_equal(possible ? count_by_choosing(&engine, 0) : 0, solutions.all.count);
        propagator_free(&engine);
        model_free(&model);
        solutions_free(&solutions);
        puzzle_free(&puzzle);
    }
}

static Standing standing_of(const Puzzle *puzzle) {
    Report report = check_position(puzzle);
    report_free(&report);
    return report.standing;
}

TEST(check_accepts_just_the_solutions) {
    Random random = random_seeded(3, 0);
    for (int32_t round = 0; round < ROUNDS; round++) {
        Puzzle puzzle = random_position(round, &random);
        Solutions solutions = brute_solutions(&puzzle);
        Puzzle solved = puzzle;
        for (int32_t i = 0; i < solutions.all.count && i < 5; i++) {
            solved.position = solutions.all.at[i];
            assert_int_equal(standing_of(&solved), STANDING_COMPLETE);
            assert_int_not_equal(standing_of(&puzzle), STANDING_BROKEN);
        }
        scatter_position(&puzzle, 12, &random);
        const bool complete = standing_of(&puzzle) == STANDING_COMPLETE;
        grid_replace(&puzzle.position, SYMBOL_MARK, SYMBOL_EMPTY);
        assert_int_equal(complete, solutions_include(&solutions, &puzzle.position));
        solutions_free(&solutions);
        puzzle_free(&puzzle);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_consequence_follows_from_its_causes),
        cmocka_unit_test(choosing_and_undoing_reaches_every_solution),
        cmocka_unit_test(check_accepts_just_the_solutions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
