/* How large the cells are drawn, and where the panel goes. */
#include "core/memory.h"
#include "support/screen.h"
#include "support/screen_board.h"
#include "support/testing.h"

static void assert_pitch(int32_t columns, int32_t rows) {
    const ScreenPoint first = screen_cell("a1");
    const ScreenPoint second = screen_cell("b2");
    assert_int_equal(second.x - first.x, columns);
    assert_int_equal(second.y - first.y, rows);
}

TEST(the_panel_gives_way_before_the_cells_shrink) {
    static const struct {
        const char *puzzle;
        ScreenPoint window;
        ScreenPoint pitch;
    } CASES[] = {
        {"rooks:12x9", {80, 24}, {4, 2}}, {"rooks:10", {80, 24}, {5, 2}},
        {"rooks:14", {160, 45}, {7, 3}},  {"rooks:14", {80, 24}, {3, 1}},
        {"rooks:18", {80, 54}, {4, 2}},   {"slant:10x9", {80, 24}, {4, 2}},
    };
    for (int32_t i = 0; i < LENGTH(CASES); i++) {
        screen_start(CASES[i].window.x, CASES[i].window.y, "rookery play %s", CASES[i].puzzle);
        screen_await("Verdict");
        assert_pitch(CASES[i].pitch.x, CASES[i].pitch.y);
    }
}

TEST(a_click_finds_its_cell_at_every_zoom) {
    screen_start(120, 35, "rookery play rooks:5");
    screen_await("Verdict");
    for (int32_t zoom = 8; zoom > 0; zoom--) {
        screen_click_cell(0, "d3");
        screen_await("1 placed");
        screen_await("d3");
        screen_step("- u Home", "0 placed");
        screen_await("a3");
    }
    assert_pitch(2, 1);
}

TEST(a_slant_of_nine_rows_fits_in_watch) {
    screen_start(80, 24, "rookery watch slant:9");
    screen_await("Ready");
    assert_pitch(4, 2);
    assert_int_equal(screen_cell("i9").y - screen_cell("a1").y, 16);
}

TEST(the_tray_shows_stones_and_tallies_their_pips) {
    screen_play("'dominoes:4,stones=0-1 1-1 1-3*2'");
    screen_await("1│3 ×2");
    screen_await("Pips  0  1  3");
    screen_await("Left  1  5  2");
    screen_step("0 1", "Left  0  4  2");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCREEN_TEST(the_panel_gives_way_before_the_cells_shrink),
        SCREEN_TEST(a_click_finds_its_cell_at_every_zoom),
        SCREEN_TEST(a_slant_of_nine_rows_fits_in_watch),
        SCREEN_TEST(the_tray_shows_stones_and_tallies_their_pips),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
