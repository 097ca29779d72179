/* Solving, counting, listing and searching, held to brute force. */
#include "kinds/dominoes/dominoes.h"

#include "core/numbers.h"
#include "kinds/dominoes/chain.h"
#include "kinds/dominoes/count/sequences.h"
#include "kinds/dominoes/trail.h"
#include "solve/solver.h"
#include "support/chains.h"
#include "support/puzzles.h"
#include "support/testing.h"

typedef struct {
    Puzzle puzzle;
    Sequences solutions;
    Control control;
    Random *random;
} Case;

static void for_random_cases(int32_t rounds, uint64_t seed, void (*test)(Case *)) {
    Random random = random_seeded(seed, 0);
    for (int32_t round = 0; round < rounds; round++) {
        Case one = {.puzzle = random_dominoes(4 + round % 2, 9, &random), .random = &random};
        one.solutions = brute_sequences(&one.puzzle);
        one.control = control_new();
        test(&one);
        assert_int_equal(atomic_load(&one.control.reserved), 0);
        LIST_FREE(&one.solutions.all);
        puzzle_free(&one.puzzle);
    }
}

static void assert_completes(const Case *one, const Grid *solution) {
    Puzzle solved = one->puzzle;
    solved.position = *solution;
    Report report = check_position(&solved);
    assert_int_not_equal(report.standing, STANDING_BROKEN);
    report_free(&report);
    assert_true(sequences_include(&one->solutions, sequence_of(solution)));
    for (int32_t cell = 0; cell < grid_area(solution); cell++) {
        const char before = one->puzzle.position.at[cell];
        if (before == SYMBOL_MARK)
            assert_int_equal(solution->at[cell], SYMBOL_EMPTY);
        else if (before != SYMBOL_EMPTY)
            assert_int_equal(pips_at(solution, cell), half_of(before).pips);
    }
}

static void assert_answer(const Case *one, Answer *answer) {
    const bool solvable = one->solutions.all.count > 0;
    assert_int_equal(answer->outcome, solvable ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE);
    assert_int_equal(answer->found, solvable);
    if (solvable)
        assert_completes(one, &answer->position);
    if (solvable && one->puzzle.goal.kind == GOAL_MOST)
        assert_int_equal(answer->value, one->solutions.longest);
    answer_free(answer);
}

static void solve_case(Case *one) {
    Answer answer = solve_puzzle(&one->puzzle, &(SolveOptions){0}, &one->control);
    assert_answer(one, &answer);
}

TEST(solving_finds_a_best_completion) {
    for_random_cases(1500, 1, solve_case);
}

typedef struct {
    Grid position;
    int32_t depth;
    bool ended;
} Watcher;

static void follow_event(void *context, const Event *event) {
    Watcher *watcher = context;
    assert_false(watcher->ended);
    assert_true(event->sentence[0] != '\0');
    for (int32_t i = 0; i < event->move->count; i++) {
        const Change change = event->move->at[i];
        assert_int_equal(watcher->position.at[change.cell], change.before);
        watcher->position.at[change.cell] = change.after;
    }
    if (event->kind == EVENT_BACKTRACK || event->kind == EVENT_END)
        assert_true(event->figures.depth <= watcher->depth);
    else
        assert_int_equal(event->figures.depth, watcher->depth + (event->kind == EVENT_DECISION));
    watcher->depth = event->figures.depth;
    watcher->ended = event->kind == EVENT_END;
}

static void search_case(Case *one) {
    const int32_t choice = random_below(one->random, 4 * HEURISTIC_COUNT);
    const SolveOptions options = {.heuristic = (Heuristic)(choice / 4),
                                  .no_symmetry_breaking = choice % 2 == 1,
                                  .no_implied = choice / 2 % 2 == 1};
    Watcher watcher = {.position = grid_copy(&one->puzzle.position)};
    Answer answer = search_puzzle(&one->puzzle, &(SearchSetup){.options = options},
                                  &(Observer){follow_event, &watcher}, &one->control);
    assert_true(watcher.ended);
    assert_true(
        grid_equal(&watcher.position, answer.found ? &answer.position : &one->puzzle.position));
    assert_answer(one, &answer);
    grid_free(&watcher.position);
}

TEST(every_way_of_searching_agrees_and_tells_all_it_does) {
    for_random_cases(1000, 2, search_case);
}

static uint64_t counted(const Puzzle *puzzle, CountOptions options, CountStatus status,
                        Control *control) {
    Count count = count_new();
    count_solutions(puzzle, &options, control, &count);
    assert_int_equal(count.status, status);
    const uint64_t total = mpz_get_ui(count.total);
    count_free(&count);
    return total;
}

static void count_case(Case *one) {
    const Puzzle *puzzle = &one->puzzle;
    const uint64_t total = (uint64_t)one->solutions.all.count;
    Control *control = &one->control;
    assert_int_equal(counted(puzzle, (CountOptions){0}, COUNT_EXACT, control), total);
    assert_int_equal(
        counted(puzzle, (CountOptions){.classes = CLASSES_BOARD}, COUNT_EXACT, control), total);
    assert_int_equal(counted(puzzle, (CountOptions){.limit = total + 1}, COUNT_EXACT, control),
                     total);
    if (total > 0)
        assert_int_equal(counted(puzzle, (CountOptions){.limit = total}, COUNT_LIMIT, control),
                         total);
}

TEST(counts_are_exact) {
    for_random_cases(700, 3, count_case);
}

typedef struct {
    const Case *one;
    Sequences seen;
} Collector;

static bool collect(void *context, const Grid *solution) {
    Collector *collector = context;
    assert_completes(collector->one, solution);
    for (int32_t i = 0; i < collector->seen.all.count; i++)
        assert_true(collector->seen.all.at[i] != sequence_of(solution));
    LIST_PUSH(&collector->seen.all, sequence_of(solution));
    return true;
}

static void list_case(Case *one) {
    if (one->solutions.all.count > 200)
        return;
    Collector collector = {.one = one};
    assert_int_equal(list_solutions(&one->puzzle, &one->control, collect, &collector), COUNT_EXACT);
    assert_int_equal(collector.seen.all.count, one->solutions.all.count);
    LIST_FREE(&collector.seen.all);
}

TEST(listing_visits_each_sequence_once) {
    for_random_cases(500, 4, list_case);
}

static uint64_t sequences_total(SequenceCount count, bool (*method)(SequenceCount *)) {
    mpz_inits(count.own, count.shared, count.floor, NULL);
    assert_true(method(&count));
    mpz_add(count.own, count.own, count.shared);
    const uint64_t remainder = mpz_fdiv_ui(count.own, INT64_MAX);
    mpz_clears(count.own, count.shared, count.floor, NULL);
    return remainder;
}

TEST(both_ways_of_counting_agree_beyond_brute_force) {
    Random random = random_seeded(5, 0);
    Control control = control_new();
    for (int32_t round = 0; round < 150; round++) {
        const int32_t pips = 2 + round % (PIPS - 1);
        SequenceCount count = {.start = random_below(&random, pips + 1) - 1, .control = &control};
        for (int32_t stones = pips > 3 ? 18 : 75; stones > 0; stones--) {
            const int32_t near = random_below(&random, pips);
            multigraph_add(&count.graph, (Stone){near, random_below(&random, pips)}, 1);
        }
        count.most =
            larger(1, longest_length(&count.graph, count.start) - random_below(&random, 3));
        count.fewest = larger(1, count.most - random_below(&random, 2));
        assert_int_equal(sequences_total(count, count_by_best_theorem),
                         sequences_total(count, count_by_multiset_dp));
    }
}

TEST(correcting_for_excess_agrees_on_short_chains) {
    Random random = random_seeded(9, 0);
    Control control = control_new();
    Puzzle puzzle = puzzle_new(&DOMINOES, 1, 1);
    for (int32_t round = 0; round < 40; round++) {
        stones_give_random(&puzzle, 40 + 2 * round, &random);
        const SequenceCount count = {.graph = multigraph_of(&puzzle),
                                     .start = round % (PIPS + 1) - 1,
                                     .fewest = 1 + round % 5,
                                     .most = 5 + round % 2,
                                     .control = &control};
        assert_int_equal(sequences_total(count, count_by_inclusion_exclusion),
                         sequences_total(count, count_by_multiset_dp));
    }
    puzzle_free(&puzzle);
}

TEST(parts_are_even_and_add_up) {
    static const char *const GOALS[] = {"3", "12", "most"};
    Control control = control_new();
    for (int32_t i = 0; i < LENGTH(GOALS); i++) {
        Puzzle puzzle = puzzle_new(&DOMINOES, 8, 8);
        set_key(&puzzle, "set", i == 1 ? "5" : "6");
        set_key(&puzzle, "goal", GOALS[i]);
        const uint64_t whole = counted(&puzzle, (CountOptions){0}, COUNT_EXACT, &control);
        uint64_t sum = 0;
        for (int32_t part = 1; part <= 3; part++) {
            const uint64_t slice =
                counted(&puzzle, (CountOptions){.part = part, .parts = 3}, COUNT_EXACT, &control);
            assert_in_range(slice, whole / 5, whole / 2);
            sum += slice;
        }
        assert_int_equal(sum, whole);
        puzzle_free(&puzzle);
    }
}

TEST(a_count_short_of_memory_gives_a_lower_bound) {
    Puzzle puzzle = puzzle_new(&DOMINOES, 8, 8);
    Control control = control_new();
    const uint64_t whole = counted(&puzzle, (CountOptions){0}, COUNT_EXACT, &control);
    control.memory_limit = 4096;
    assert_in_range(counted(&puzzle, (CountOptions){0}, COUNT_STOPPED, &control), 1000, whole - 1);
    assert_int_equal(control_stop_reason(&control), STOP_MEMORY);
    puzzle_free(&puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(solving_finds_a_best_completion),
        cmocka_unit_test(every_way_of_searching_agrees_and_tells_all_it_does),
        cmocka_unit_test(counts_are_exact),
        cmocka_unit_test(listing_visits_each_sequence_once),
        cmocka_unit_test(both_ways_of_counting_agree_beyond_brute_force),
        cmocka_unit_test(correcting_for_excess_agrees_on_short_chains),
        cmocka_unit_test(parts_are_even_and_add_up),
        cmocka_unit_test(a_count_short_of_memory_gives_a_lower_bound),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
