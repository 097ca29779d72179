/* Crosses that are expanded when read are the constraints that would have been stored. */
#include "solve/model.h"

#include "kinds/rooks/rooks.h"
#include "support/counts.h"
#include "support/testing.h"

static void assert_same_span(Span a, Span b) {
    assert_int_equal(a.count, b.count);
    assert_memory_equal(a.at, b.at, (size_t)a.count * sizeof(int32_t));
}

/* The open cells in line with `cell`, itself too, from the top or left. */
static void add_line(const Model *model, const Grid *board, int32_t cell, Direction way,
                     LiteralList *line) {
    int32_t at = cell;
    for (int32_t before; (before = grid_neighbour(board, at, opposite(way))) != NO_CELL &&
                         !symbol_is_wall(board->at[before]);)
        at = before;
    for (; at != NO_CELL && !symbol_is_wall(board->at[at]); at = grid_neighbour(board, at, way))
        if (way == RIGHT || at != cell)
            LIST_PUSH(line, model_literal(model, at, SYMBOL_ROOK));
}

TEST(expanded_crosses_read_as_stored_ones) {
    Random random = random_seeded(1, 0);
    Puzzle puzzle = random_loose_rooks(70, 60, 1, &random);
    puzzle.board.at[1] = puzzle.board.at[70 + 5] = puzzle.board.at[70] = '#';
    puzzle.goal = goal_exactly(70);
    Model model = model_new(&puzzle);
    assert_non_null(model.crosses);
    Model stored = {.variables.count = model.variables.count};
    for (int32_t i = 0; i < model.constraints.count; i++) {
        const Constraint *constraint = &model.constraints.at[i];
        const Span literals = model_literals(&model, constraint);
        LiteralList plain = {0};
        if (constraint->first < 0) {
            add_line(&model, &puzzle.board, constraint->site, RIGHT, &plain);
            add_line(&model, &puzzle.board, constraint->site, DOWN, &plain);
            assert_same_span(literals, (Span){plain.at, plain.count});
        }
        for (int32_t j = 0; constraint->first >= 0 && j < literals.count; j++)
            LIST_PUSH(&plain, literals.at[j]);
        assert_int_equal(constraint->size, plain.count);
        model_add_constraint(&stored, *constraint, &plain);
        LIST_FREE(&plain);
    }
    model_index(&stored);
    assert_int_equal(model.total_size, stored.literals.count);
    for (Literal literal = 0; literal < 2 * model.variables.count; literal++)
        assert_same_span(model_occurrences(&model, literal), model_occurrences(&stored, literal));
    model_free(&stored);
    model_free(&model);
    puzzle_free(&puzzle);
}

TEST(the_model_of_an_open_board_is_linear_in_its_cells) {
    Puzzle puzzle = puzzle_new(&ROOKS, ROOKS_LONGEST_SIDE, ROOKS_LONGEST_SIDE);
    Model model = model_new(&puzzle);
    assert_int_equal(model.literals.count, 2 * grid_area(&puzzle.board));
    assert_int_equal(model_occurrences(&model, literal_true(0)).count, 2 * ROOKS_LONGEST_SIDE + 1);
    model_free(&model);
    puzzle_free(&puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(expanded_crosses_read_as_stored_ones),
        cmocka_unit_test(the_model_of_an_open_board_is_linear_in_its_cells),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
