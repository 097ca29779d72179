#include "core/memory.h"
#include "support/screen.h"
#include "support/screen_board.h"
#include "support/testing.h"

/* The chain runs a1 1r2 r 2r4 d 4d4 l 4l0 l 0u3. */
static void play_ring(void) {
    write_home_file("ring.puzzle", "rookery 1\ntype: dominoes\nstones: 0-3 0-4 1-2 2-4 4-4\n"
                                   "board:\n12..\n3##4\n.0..\n");
    screen_play("ring.puzzle");
}

TEST(stones_are_laid_in_any_order_saved_and_joined_to_a_win) {
    play_ring();
    screen_step("l l l j 4", "4 stones to lay");
    screen_step("k h 2 4", "3 stones to lay");
    screen_step("h 5", "printed with a 1");
    screen_keys("Home * j j 0");
    screen_quit();
    screen_play("ring.puzzle");
    screen_await("3 stones to lay");
    screen_click_cell(0, "a1");
    screen_await("2 stones to lay");
    screen_drag_cells(0, "a3", "a2");
    screen_await("1 stone to lay");
    screen_click_on("0│4");
    screen_drag_cells(0, "b3", "c3");
    screen_await("Solved!");
}

TEST(a_hint_takes_back_a_wrong_note) {
    play_ring();
    screen_keys("l l 3");
    screen_step("H", "Something is wrong");
    screen_step("H", "Take back the note");
    screen_keys("a");
    screen_step("H", "Hint: where");
}

TEST(a_chain_on_an_empty_board_grows_at_its_front) {
    screen_play("'dominoes:6x1,stones=0-1 1-2 2-3'");
    screen_step("l l 1 2", "2 stones to lay");
    screen_step("v", "can be completed");
    screen_step("3", "1 stone to lay");
    screen_step("0", "Solved!");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCREEN_TEST(stones_are_laid_in_any_order_saved_and_joined_to_a_win),
        SCREEN_TEST(a_hint_takes_back_a_wrong_note),
        SCREEN_TEST(a_chain_on_an_empty_board_grows_at_its_front),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
