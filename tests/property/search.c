#include "solve/search.h"
#include "kinds/queens/queens.h"
#include "kinds/slant/slant.h"
#include "solve/check.h"
#include "support/chains.h"
#include "support/counts.h"
#include "support/small.h"
#include "support/testing.h"

#include <string.h>

static SolveOptions options_numbered(int32_t number) {
    return (SolveOptions){.method = "search",
                          .heuristic = (Heuristic)(number % HEURISTIC_COUNT),
                          .no_symmetry_breaking = number / HEURISTIC_COUNT % 2 != 0,
                          .no_implied = number / HEURISTIC_COUNT / 2 % 2 != 0};
}

static Answer run_search(const Puzzle *puzzle, SolveOptions options, const Observer *observer) {
    Control control = control_new();
    const Answer answer =
        search_puzzle(puzzle, &(SearchSetup){.options = options}, observer, &control);
    return answer;
}

TEST(every_heuristic_and_switch_agrees_with_brute_force) {
    Random random = random_seeded(1, 0);
    for (int32_t round = 0; round < 1200; round++) {
        Puzzle puzzle = random_small_puzzle(round, &random);
        scatter_position(&puzzle, random_below(&random, 3) / 2, &random);
        Solutions solutions = brute_solutions(&puzzle);
        for (int32_t number = 0; number < 4 * HEURISTIC_COUNT; number++) {
            Answer answer = run_search(&puzzle, options_numbered(number), NULL);
            assert_int_equal(answer.outcome,
                             solutions.all.count > 0 ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE);
            assert_true(!answer.found || solutions_include(&solutions, &answer.position));
            answer_free(&answer);
        }
        solutions_free(&solutions);
        puzzle_free(&puzzle);
    }
}

typedef struct {
    Puzzle shown;
    int32_t depth;
    int64_t seen[EVENT_END + 1];
} Audience;

static void follow(void *context, const Event *event) {
    Audience *audience = context;
    for (int32_t i = 0; i < event->move->count; i++) {
        const Change change = event->move->at[i];
        assert_int_equal(audience->shown.position.at[change.cell], change.before);
        audience->shown.position.at[change.cell] = change.after;
    }
    audience->seen[event->kind]++;
    audience->depth += (event->kind == EVENT_DECISION) - (event->kind == EVENT_BACKTRACK);
    assert_int_equal(event->figures.depth, event->kind == EVENT_END ? 0 : audience->depth);
    assert_int_equal(event->sentence[strlen(event->sentence) - 1], '.');
    assert_null(strchr(event->sentence, '{'));
    if (event->kind == EVENT_SOLUTION) {
        Report report = check_position(&audience->shown);
        assert_int_equal(report.standing, STANDING_COMPLETE);
        assert_int_equal(report.value, event->figures.best);
        report_free(&report);
    }
}

TEST(events_tell_the_same_search_move_by_move) {
    Random random = random_seeded(2, 0);
    for (int32_t round = 0; round < 1200; round++) {
        Puzzle puzzle = random_small_puzzle(round, &random);
        const SolveOptions options = options_numbered(round / 4);
        Audience audience = {.shown = puzzle_copy(&puzzle)};
        Answer watched = run_search(&puzzle, options, &(Observer){follow, &audience});
        Answer unwatched = run_search(&puzzle, options, NULL);
        assert_int_equal(audience.seen[EVENT_DECISION], unwatched.statistics.nodes);
        assert_int_equal(audience.seen[EVENT_BACKTRACK], unwatched.statistics.backtracks);
        assert_int_equal(audience.seen[EVENT_END], 1);
        assert_true(grid_equal(&audience.shown.position,
                               unwatched.found ? &unwatched.position : &puzzle.position));
        answer_free(&watched);
        answer_free(&unwatched);
        puzzle_free(&audience.shown);
        puzzle_free(&puzzle);
    }
}

typedef struct {
    Solutions found;
    int32_t bound; /* of the branch */
    bool has_bound;
    Goal goal;
} Collector;

static void collect(void *context, const Event *event) {
    Collector *collector = context;
    if (event->solution != NULL) {
        assert_false(solutions_include(&collector->found, event->solution));
        assert_false(collector->has_bound &&
                     goal_prefers(collector->goal, event->figures.best, collector->bound));
        LIST_PUSH(&collector->found.all, grid_copy(event->solution));
    }
    collector->has_bound = event->figures.has_bound;
    collector->bound = event->figures.bound;
}

static Solutions traced_solutions(const Puzzle *puzzle, SearchSetup setup) {
    Collector collector = {.goal = puzzle->goal};
    Control control = control_new();
    Answer answer = search_puzzle(puzzle, &setup, &(Observer){collect, &collector}, &control);
    assert_int_not_equal(answer.outcome, OUTCOME_STOPPED);
    answer_free(&answer);
    return collector.found;
}

static Puzzle random_of_any_kind(int32_t round, Random *random) {
    if (round % 15 == 2 || round % 15 == 4)
        return random_walled_puzzle(round % 15 == 4, random);
    return round % 5 == 4 ? random_dominoes(4, 5, random) : random_small_puzzle(round % 5, random);
}

TEST(the_traced_search_lists_what_count_counts) {
    Random random = random_seeded(3, 0);
    for (int32_t round = 0; round < 800; round++) {
        Puzzle puzzle = random_of_any_kind(round, &random);
        const SolveOptions options = options_numbered(round / 5);
        Solutions found = traced_solutions(&puzzle, (SearchSetup){.options = options, .all = true});
        const Classes classes = options.no_symmetry_breaking ? CLASSES_NONE : CLASSES_BOARD;
        assert_small_count(&puzzle, (CountOptions){.classes = classes}, (Means){.threads = 1},
                           found.all.count);
        solutions_free(&found);
        puzzle_free(&puzzle);
    }
}

TEST(eight_queens_have_92_solutions_in_12_classes) {
    Puzzle puzzle = puzzle_new(&QUEENS, 8, 8);
    for (int32_t number = 0; number < 2 * HEURISTIC_COUNT; number++) {
        const SolveOptions options = options_numbered(number);
        puzzle.goal = goal_exactly(8);
        Solutions found = traced_solutions(&puzzle, (SearchSetup){.options = options, .all = true});
        assert_int_equal(found.all.count, options.no_symmetry_breaking ? 92 : 12);
        solutions_free(&found);
        puzzle.goal = (Goal){.kind = number % 2 == 0 ? GOAL_FEWEST : GOAL_MOST};
        found = traced_solutions(&puzzle, (SearchSetup){.options = options});
        assert_int_equal(grid_count(&found.all.at[found.all.count - 1], 'Q'), number % 2 ? 8 : 5);
        solutions_free(&found);
    }
    puzzle_free(&puzzle);
}

TEST(symmetry_breaking_saves_nodes) {
    Puzzle puzzle = puzzle_new(&QUEENS, 8, 8);
    Answer with = run_search(&puzzle, (SolveOptions){0}, NULL);
    Answer without = run_search(&puzzle, (SolveOptions){.no_symmetry_breaking = true}, NULL);
    assert_int_equal(with.value, without.value);
    assert_true(with.statistics.nodes < without.statistics.nodes);
    answer_free(&with);
    answer_free(&without);
    puzzle_free(&puzzle);
}

TEST(the_largest_board_does_not_overflow_the_stack) {
    Puzzle puzzle = puzzle_new(&SLANT, SLANT.longest_side, SLANT.longest_side);
    Answer answer = run_search(&puzzle, (SolveOptions){0}, NULL);
    assert_int_equal(answer.outcome, OUTCOME_SOLVED);
    assert_true(answer.statistics.deepest > 50000);
    answer_free(&answer);
    puzzle_free(&puzzle);
}

TEST(a_cancelled_search_claims_nothing) {
    Control control = control_new();
    control_cancel(&control);
    Puzzle puzzle = puzzle_new(&QUEENS, 8, 8);
    const Answer answer = search_puzzle(&puzzle, &(SearchSetup){0}, NULL, &control);
    assert_int_equal(answer.outcome, OUTCOME_STOPPED);
    assert_false(answer.found);
    puzzle_free(&puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_heuristic_and_switch_agrees_with_brute_force),
        cmocka_unit_test(events_tell_the_same_search_move_by_move),
        cmocka_unit_test(the_traced_search_lists_what_count_counts),
        cmocka_unit_test(eight_queens_have_92_solutions_in_12_classes),
        cmocka_unit_test(symmetry_breaking_saves_nodes),
        cmocka_unit_test(the_largest_board_does_not_overflow_the_stack),
        cmocka_unit_test(a_cancelled_search_claims_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
