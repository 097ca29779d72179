#include "support/counts.h"

#include "kinds/rooks/rooks.h"
#include "support/testing.h"

#include <stdio.h>

static void start(Control *control, Means means) {
    *control = control_new();
    control->threads = means.threads;
    if (means.memory != 0)
        control->memory_limit = means.memory;
}

static void finish(Control *control) {
    assert_int_equal(control->reserved, 0);
}

Count count_with(const Puzzle *puzzle, CountOptions options, Means means) {
    Control control;
    start(&control, means);
    Count count = count_new();
    count_solutions(puzzle, &options, &control, &count);
    finish(&control);
    return count;
}

void assert_count(const Puzzle *puzzle, CountOptions options, Means means, const char *digits) {
    Count count = count_with(puzzle, options, means);
    char *counted = mpz_get_str(NULL, 10, count.total);
    assert_int_equal(count.status, COUNT_EXACT);
    assert_string_equal(counted, digits);
    free(counted);
    count_free(&count);
}

void assert_small_count(const Puzzle *puzzle, CountOptions options, Means means, int32_t total) {
    char digits[16];
    (void)snprintf(digits, sizeof digits, "%d", total);
    assert_count(puzzle, options, means, digits);
}

static void assert_limit(const Puzzle *puzzle, CountOptions options, Means means, uint64_t total) {
    Count count = count_with(puzzle, options, means);
    assert_int_equal(count.status, total >= options.limit ? COUNT_LIMIT : COUNT_EXACT);
    assert_int_equal(mpz_get_ui(count.total), total >= options.limit ? options.limit : total);
    count_free(&count);
}

static void assert_parts_add_up(const Puzzle *puzzle, CountOptions options, int32_t total) {
    uint64_t sum = 0;
    for (options.part = 1; options.part <= options.parts; options.part++) {
        Count count = count_with(puzzle, options, (Means){.threads = options.part});
        assert_int_equal(count.status, COUNT_EXACT);
        sum += mpz_get_ui(count.total);
        count_free(&count);
    }
    assert_int_equal(sum, total);
}

static void assert_counts(const Puzzle *puzzle, const Solutions *all, Means means, Random *random) {
    Count count = count_with(puzzle, (CountOptions){0}, means);
    assert_int_equal(count.status, COUNT_EXACT);
    assert_int_equal(mpz_get_ui(count.total), all->all.count);
    assert_int_equal(count.has_value, goal_optimises(puzzle->goal) && all->all.count > 0);
    if (count.has_value)
        assert_int_equal(count.value, all->value);
    count_free(&count);

    const int32_t totals[] = {all->all.count, solutions_classes(all, puzzle)};
    assert_small_count(puzzle, (CountOptions){.classes = CLASSES_BOARD}, means, totals[1]);
    const Classes classes = random_below(random, 2) ? CLASSES_BOARD : CLASSES_NONE;
    const uint64_t limit = 1 + (uint64_t)random_below(random, totals[classes] + 2);
    assert_limit(puzzle, (CountOptions){.limit = limit, .classes = classes}, means,
                 (uint64_t)totals[classes]);
    assert_parts_add_up(puzzle,
                        (CountOptions){.classes = classes, .parts = 1 + random_below(random, 4)},
                        totals[classes]);
}

static bool keep_solution(void *context, const Grid *solution) {
    Solutions *listed = context;
    assert_false(solutions_include(listed, solution));
    LIST_PUSH(&listed->all, grid_copy(solution));
    return true;
}

static void assert_listing(const Puzzle *puzzle, const Solutions *all, Control *control) {
    Solutions listed = {0};
    assert_int_equal(list_solutions(puzzle, control, keep_solution, &listed), COUNT_EXACT);
    assert_int_equal(listed.all.count, all->all.count);
    for (int32_t i = 0; i < listed.all.count; i++)
        assert_true(solutions_include(all, &listed.all.at[i]));
    solutions_free(&listed);
}

static void assert_answer(const Puzzle *puzzle, const Solutions *all, Control *control) {
    Answer answer = solve_puzzle(puzzle, &(SolveOptions){0}, control);
    assert_int_equal(answer.outcome, all->all.count > 0 ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE);
    assert_int_equal(answer.found, all->all.count > 0);
    if (answer.found)
        assert_true(solutions_include(all, &answer.position));
    if (answer.found && goal_optimises(puzzle->goal))
        assert_int_equal(answer.value, all->value);
    answer_free(&answer);
}

void assert_agrees_with_brute_force(const Puzzle *puzzle, Means means, Random *random) {
    Solutions all = brute_solutions(puzzle);
    assert_counts(puzzle, &all, means, random);
    Control control;
    start(&control, means);
    if (all.all.count <= 600)
        assert_listing(puzzle, &all, &control);
    assert_answer(puzzle, &all, &control);
    finish(&control);
    solutions_free(&all);
}

Puzzle random_loose_rooks(int32_t width, int32_t height, int32_t walls, Random *random) {
    Puzzle puzzle = puzzle_new(&ROOKS, width, height);
    for (int32_t cell = 0; cell < width * height; cell++)
        puzzle.board.at[cell] = random_below(random, 100) < walls ? SYMBOL_WALL : SYMBOL_EMPTY;
    puzzle_clear_position(&puzzle);
    Control control = control_new();
    Answer answer = solve_puzzle(&puzzle, &(SolveOptions){0}, &control);
    const Puzzle solved = puzzle_with(&puzzle, &answer.position);
    for (int32_t cell = 0; cell < width * height; cell++)
        if (puzzle.board.at[cell] == SYMBOL_WALL && random_below(random, 3) == 0)
            puzzle.board.at[cell] = ROOKS.true_clue(&solved, cell);
    puzzle_clear_position(&puzzle);
    answer_free(&answer);
    return puzzle;
}
