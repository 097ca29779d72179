/* The methods for open and striped rooks boards, against brute force and the general method. */
#include "core/symmetry.h"
#include "kinds/chess/column_classes.h"
#include "kinds/rooks/rooks.h"
#include "solve/check.h"
#include "solve/general.h"
#include "support/counts.h"
#include "support/testing.h"

#include <string.h>

enum { LONGEST_STRIPED = 7 };

static const Means ALONE = {.threads = 1};

static void choose_goal(Puzzle *puzzle, int32_t near, Random *random) {
    puzzle->goal.kind = (GoalKind)random_below(random, 4);
    puzzle->goal.pieces = puzzle->goal.kind == GOAL_EXACT ? near + random_below(random, 3) : 0;
}

static Puzzle random_stripes(Random *random) {
    const int32_t width = 1 + random_below(random, LONGEST_STRIPED);
    Puzzle puzzle = puzzle_new(&ROOKS, width, 1 + random_below(random, 5));
    char row[LONGEST_STRIPED] = {0};
    for (int32_t i = 0; i < width; i++)
        row[i] = "...............#####x01"[random_below(random, 23)];
    for (int32_t i = random_below(random, 2) * width; i < width / 2; i++)
        row[width - 1 - i] = row[i];
    for (int32_t cell = 0; cell < grid_area(&puzzle.board); cell++)
        puzzle.board.at[cell] = puzzle.position.at[cell] = row[cell % width];
    grid_replace(&puzzle.board, SYMBOL_MARK, SYMBOL_EMPTY);
    choose_goal(&puzzle, puzzle.board.height, random);
    return puzzle;
}

static void sort_rows(Grid *grid) {
    const size_t width = (size_t)grid->width;
    char held[LONGEST_STRIPED];
    for (int32_t i = 0; i < grid->height * grid->height; i++) {
        char *a = grid->at + i / grid->height * grid->width;
        char *b = grid->at + i % grid->height * grid->width;
        if (memcmp(a, b, width) < 0) {
            memcpy(held, a, width);
            memmove(a, b, width);
            memcpy(b, held, width);
        }
    }
}

/* For a board that is not all alike: its rows can be permuted, and perhaps it can be mirrored. */
static int32_t brute_line_classes(const Puzzle *puzzle) {
    Solutions all = brute_solutions(puzzle);
    Solutions seen = {0};
    int32_t classes = 0;
    Grid mirror = transform_grid(TRANSFORM_MIRROR, &puzzle->position);
    const Transform other =
        grid_equal(&mirror, &puzzle->position) ? TRANSFORM_MIRROR : TRANSFORM_NONE;
    for (int32_t i = 0; i < all.all.count; i++) {
        sort_rows(&all.all.at[i]);
        if (solutions_include(&seen, &all.all.at[i]))
            continue;
        classes++;
        LIST_PUSH(&seen.all, grid_copy(&all.all.at[i]));
        LIST_PUSH(&seen.all, transform_grid(other, &all.all.at[i]));
        sort_rows(&seen.all.at[seen.all.count - 1]);
    }
    grid_free(&mirror);
    solutions_free(&all);
    solutions_free(&seen);
    return classes;
}

static Puzzle transposed(const Puzzle *puzzle) {
    Puzzle turned = *puzzle;
    turned.board = transform_grid(TRANSFORM_TRANSPOSE, &puzzle->board);
    turned.position = transform_grid(TRANSFORM_TRANSPOSE, &puzzle->position);
    return turned;
}

TEST(stripes_are_counted_by_formula) {
    Random random = random_seeded(1, 0);
    for (int32_t round = 0; round < 500; round++) {
        Puzzle puzzle = random_stripes(&random);
        Puzzle turned = transposed(&puzzle);
        const Puzzle *asked = round % 2 ? &puzzle : &turned;
        assert_agrees_with_brute_force(asked, ALONE, &random);
        int32_t classes = brute_line_classes(&puzzle);
        if (grid_count(&puzzle.position, SYMBOL_EMPTY) == grid_area(&puzzle.position))
            classes = classes > 0;
        assert_small_count(asked, (CountOptions){.classes = CLASSES_LINES}, ALONE, classes);
        puzzle_free(&turned);
        puzzle_free(&puzzle);
    }
}

static void assert_solved_as_counted(const Puzzle *puzzle, const Count *count, Control *control) {
    Answer answer = solve_puzzle(puzzle, &(SolveOptions){0}, control);
    assert_int_equal(answer.found, mpz_sgn(count->total) > 0);
    if (!answer.found)
        return;
    Puzzle solved = *puzzle;
    solved.position = answer.position;
    Report report = check_position(&solved);
    assert_int_equal(report.standing, STANDING_COMPLETE);
    if (count->has_value)
        assert_int_equal(report.value, count->value);
    for (int32_t cell = 0; cell < grid_area(&puzzle->position); cell++)
        if (puzzle->position.at[cell] != SYMBOL_EMPTY)
            assert_int_equal(answer.position.at[cell] == SYMBOL_ROOK,
                             puzzle->position.at[cell] == SYMBOL_ROOK);
    report_free(&report);
    answer_free(&answer);
}

TEST(column_classes_agree_with_the_general_method) {
    Control control = control_new();
    Random random = random_seeded(2, 0);
    int32_t merged = 0;
    for (int32_t round = 0; round < 150; round++) {
        Puzzle puzzle =
            random_loose_rooks(11 + random_below(&random, 3), 2 + round % 7, 4, &random);
        scatter_position(&puzzle, random_below(&random, 3), &random);
        choose_goal(&puzzle, puzzle.board.height, &random);
        ColumnClasses classes;
        merged += column_classes_plan(&puzzle.position, &classes);
        column_classes_free(&classes);
        Count general = count_new();
        general_count(&puzzle, TRANSFORM_NONE, 0, &control, &general);
        Count count = count_with(&puzzle, (CountOptions){0}, ALONE);
        assert_int_equal(mpz_cmp(count.total, general.total), 0);
        assert_solved_as_counted(&puzzle, &general, &control);
        count_free(&count);
        count_free(&general);
        puzzle_free(&puzzle);
    }
    assert_true(merged >= 40);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(stripes_are_counted_by_formula),
        cmocka_unit_test(column_classes_agree_with_the_general_method),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
