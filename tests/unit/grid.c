/* Grids, the names of their places, and their symmetries. */
#include "core/symmetry.h"
#include "kinds/rooks/rooks.h"
#include "kinds/slant/slant.h"
#include "support/puzzles.h"
#include "support/testing.h"

TEST(cell_names_read_back) {
    const Grid cells = {.width = 2000, .height = 3};
    assert_string_equal(site_name(&cells, 2).text, "c1");
    assert_string_equal(site_name(&cells, 2026).text, "aa2");
    for (int32_t cell = 0; cell < grid_area(&cells); cell++) {
        const Name name = site_name(&cells, cell);
        const char *cursor = name.text;
        assert_int_equal(scan_cell_name(&cells, &cursor), cell);
        assert_string_equal(cursor, "");
    }
}

TEST(names_off_the_board_are_refused) {
    static const char *const NAMES[] = {"d1", "a0", "a4", "3", "a", "aaaa1", "a99999999999"};
    const Grid cells = {.width = 3, .height = 3};
    for (int32_t i = 0; i < LENGTH(NAMES); i++) {
        const char *cursor = NAMES[i];
        assert_int_equal(scan_cell_name(&cells, &cursor), NO_CELL);
    }
}

TEST(vertices_are_named_by_a_cell) {
    const Grid cells = {.width = 3, .height = 2};
    assert_string_equal(site_name(&cells, vertex_site(&cells, 1, 1)).text, "the top left of b2");
    assert_string_equal(site_name(&cells, vertex_site(&cells, 2, 3)).text,
                        "the bottom right of c2");
    IntList around = {0};
    site_add_cells(&cells, vertex_site(&cells, 0, 1), &around);
    Text text = {0};
    text_add_sites(&text, &cells, &around);
    assert_string_equal(text_string(&text), "a1 and b1");
    text_free(&text);
    LIST_FREE(&around);
}

static void assert_image(Transform transform, const char *rows, const char *expected) {
    Grid grid = grid_from_rows(rows);
    Grid image = transform_position(&SLANT, transform, &grid);
    assert_rows(&image, expected);
    grid_free(&grid);
    grid_free(&image);
}

TEST(transforms_do_what_they_are_called) {
    assert_image(TRANSFORM_MIRROR, "abc def", "cba fed");
    assert_image(TRANSFORM_FLIP, "abc def", "def abc");
    assert_image(TRANSFORM_HALF_TURN, "abc def", "fed cba");
    assert_image(TRANSFORM_TRANSPOSE, "abc def", "ad be cf");
    assert_image(TRANSFORM_TURN_RIGHT, "abc def", "da eb fc");
    assert_image(TRANSFORM_TURN_LEFT, "abc def", "cf be ad");
    assert_image(TRANSFORM_ANTITRANSPOSE, "abc def", "fc eb da");
}

TEST(diagonals_turn_with_the_board) {
    assert_image(TRANSFORM_MIRROR, "/.", ".\\");
    assert_image(TRANSFORM_TURN_RIGHT, "/.", "\\ .");
    assert_image(TRANSFORM_TRANSPOSE, "/.", "/ .");
}

TEST(symmetries_come_from_board_and_position) {
    Puzzle puzzle = puzzle_from_rows(&ROOKS, "... .#. ...");
    assert_int_equal(puzzle_symmetries(&puzzle).count, 8);
    set_position(&puzzle, "x.. .#. ...");
    assert_int_equal(puzzle_symmetries(&puzzle).count, 2);
    puzzle_free(&puzzle);
    puzzle = puzzle_new(&SLANT, 3, 2);
    assert_int_equal(puzzle_symmetries(&puzzle).count, 4);
    puzzle_free(&puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cell_names_read_back),
        cmocka_unit_test(names_off_the_board_are_refused),
        cmocka_unit_test(vertices_are_named_by_a_cell),
        cmocka_unit_test(transforms_do_what_they_are_called),
        cmocka_unit_test(diagonals_turn_with_the_board),
        cmocka_unit_test(symmetries_come_from_board_and_position),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
