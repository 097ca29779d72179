/* Holds every engine of every kind to every other, on the puzzles to which it applies. */
#include "formats/load.h"
#include "kinds/kinds.h"
#include "solve/engine.h"
#include "support/chains.h"
#include "support/counts.h"
#include "support/small.h"
#include "support/testing.h"

enum { ROUNDS = 900, MOST_LISTED = 3000 };

typedef LIST(const Engine *) EngineList;

/* Some engines apply only to boards that are empty, or too large for brute force. The frontier of
 * these is too wide for a quick test. */
static const char *const EMPTY_BOARDS[] = {"queens:7",
                                           "queens:8",
                                           "queens:7,goal=7",
                                           "queens:8x6,goal=6",
                                           "queens:9,goal=5",
                                           "queens:5,piece=knight",
                                           "queens:6,piece=king",
                                           "queens:5,piece=bishop,goal=any",
                                           "queens:5x4,piece=rook",
                                           "rooks:4x5",
                                           "rooks:5,goal=most",
                                           "slant:3",
                                           "crowded:4,queens=2,rooks=2,bishops=2,knights=max",
                                           "crowded:5",
                                           "dominoes:4,set=2",
                                           "dominoes:3x4,set=3"};

static Puzzle random_puzzle(int32_t round, Random *random) {
    if (round % 20 == 2 || round % 20 == 4)
        return random_walled_puzzle(round % 20 == 4, random);
    if (round % 5 == 4)
        return random_dominoes(4, 6, random);
    Puzzle puzzle = random_small_puzzle(round % 5, random);
    scatter_position(&puzzle, random_below(random, 3) / 2, random);
    return puzzle;
}

static void assert_same_answer(const Engine *engine, const Puzzle *puzzle, const Answer *wanted,
                               Control *control) {
    Answer answer = solve_puzzle(puzzle, &(SolveOptions){.method = engine->name}, control);
    assert_string_equal(answer.method, engine->name);
    if (answer.outcome != OUTCOME_STOPPED)
        assert_int_equal(answer.outcome, wanted->outcome);
    if (answer.outcome == OUTCOME_SOLVED && puzzle->goal.kind != GOAL_ANY)
        assert_int_equal(answer.value, wanted->value);
    if (answer.found)
        assert_true(wanted->found && !goal_prefers(puzzle->goal, answer.value, wanted->value));
    if (answer.bounded && wanted->found)
        assert_false(goal_prefers(puzzle->goal, wanted->value, answer.bound));
    answer_free(&answer);
}

/* An engine may give up, and then its count is a lower bound. */
static void assert_same_count(const Engine *engine, const Puzzle *puzzle, CountOptions options,
                              const Count *wanted) {
    options.method = engine->name;
    mpz_t sum;
    mpz_init(sum);
    bool exact = true;
    for (options.part = options.parts > 0; options.part <= options.parts; options.part++) {
        Count count = count_with(puzzle, options, (Means){.threads = 2});
        exact = exact && count.status == COUNT_EXACT;
        mpz_add(sum, sum, count.total);
        count_free(&count);
    }
    if (exact ? mpz_cmp(sum, wanted->total) != 0 : mpz_cmp(sum, wanted->total) > 0)
        fail_msg("%s counts %lu, and %s %lu", engine->name, mpz_get_ui(sum), wanted->method,
                 mpz_get_ui(wanted->total));
    mpz_clear(sum);
}

static bool count_visit(void *context, const Grid *solution) {
    (void)solution;
    ++*(uint64_t *)context;
    return true;
}

static void assert_same_listing(const Engine *engine, const Puzzle *puzzle, const Count *wanted,
                                Control *control) {
    uint64_t listed = 0;
    if (list_solutions_by(engine->name, puzzle, control, count_visit, &listed) == COUNT_EXACT)
        assert_int_equal(listed, mpz_get_ui(wanted->total));
}

static void compare_engines(const Puzzle *puzzle, const Engine *skipped, Random *random,
                            EngineList *tried) {
    Control control = control_new();
    Answer answer = solve_puzzle(puzzle, &(SolveOptions){0}, &control);
    assert_int_not_equal(answer.outcome, OUTCOME_STOPPED);
    const CountOptions options = {.classes = (Classes)(random_below(random, 3) == 0)};
    Count all = count_with(puzzle, (CountOptions){0}, (Means){.threads = 1});
    Count asked = count_with(puzzle, options, (Means){.threads = 1});
    assert_int_equal(mpz_sgn(all.total) > 0, answer.found);
    const bool few = mpz_cmp_ui(all.total, MOST_LISTED) <= 0;
    const Engine *engine = NULL;
    for (int32_t row = 0; (engine = engine_at(puzzle->kind, row)) != NULL; row++) {
        if (engine == skipped || !engine_applies(engine, puzzle))
            continue;
        LIST_PUSH(tried, engine);
        if (engine_does(engine, JOB_SOLVE))
            assert_same_answer(engine, puzzle, &answer, &control);
        const CountOptions shared = {.classes = options.classes,
                                     .parts = random_below(random, 4) == 0 ? 3 : 0};
        if (engine->count != NULL || (few && engine_does(engine, JOB_COUNT)))
            assert_same_count(engine, puzzle, shared, &asked);
        if (few && engine_does(engine, JOB_LIST))
            assert_same_listing(engine, puzzle, &all, &control);
    }
    count_free(&all);
    count_free(&asked);
    answer_free(&answer);
}

static void assert_all_tried(const Kind *kind, const EngineList *tried) {
    for (int32_t row = 0; engine_at(kind, row) != NULL; row++) {
        int32_t times = 0;
        for (int32_t i = 0; i < tried->count; i++)
            times += tried->at[i] == engine_at(kind, row);
        if (times == 0)
            fail_msg("no puzzle suited %s of %s", engine_at(kind, row)->name, kind->name);
    }
}

TEST(every_engine_agrees_with_every_other) {
    Random random = random_seeded(1, 0);
    EngineList tried = {0};
    for (int32_t round = 0; round < ROUNDS; round++) {
        Puzzle puzzle = random_puzzle(round, &random);
        compare_engines(&puzzle, NULL, &random, &tried);
        puzzle_free(&puzzle);
    }
    for (int32_t i = 0; i < LENGTH(EMPTY_BOARDS); i++) {
        Game game = {0};
        Error error = {0};
        assert_true(load_game(EMPTY_BOARDS[i], NULL, &game, &error));
        compare_engines(&game.puzzle, &FRONTIER_ENGINE, &random, &tried);
        game_free(&game);
    }
    for (int32_t kind = 0; kind < KIND_COUNT; kind++)
        assert_all_tried(KINDS[kind], &tried);
    LIST_FREE(&tried);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_engine_agrees_with_every_other)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
