#include "formats/load.h"
#include "solve/design.h"
#include "support/puzzles.h"
#include "support/screen.h"
#include "support/testing.h"

#include <stdlib.h>
#include <string.h>

enum { LEFT_BUTTON = 0, RIGHT_BUTTON = 2 };

static void click_on(const char *text) {
    int32_t column = 0;
    int32_t row = 0;
    screen_find(text, &column, &row);
    screen_click(LEFT_BUTTON, column, row);
}

static void start(const char *puzzle) {
    screen_start(100, 30, "rookery edit %s", puzzle);
    screen_await("Verdict");
}

/* `choice` is the kind's key in the first dialog. */
static void start_from_nothing(char choice, const char *size) {
    screen_start(100, 30, "rookery edit");
    screen_await("Design a new puzzle");
    screen_keys("%c z", choice);
    screen_type(size);
    screen_keys("Enter");
}

/* Saves as made.puzzle, and reads that. */
static Game save(void) {
    screen_keys("S C-u");
    screen_type("made");
    screen_keys("Enter");
    screen_await("Saved as ");
    Text path = {0};
    text_format(&path, "%s/made.puzzle", getenv("HOME"));
    Game game;
    Error error;
    assert_true(load_game(text_string(&path), NULL, &game, &error));
    text_free(&path);
    return game;
}

static void assert_saved_board(const char *rows) {
    Game game = save();
    assert_rows(&game.puzzle.board, rows);
    game_free(&game);
}

static void reopen_to_play(void) {
    screen_keys("q");
    assert_int_equal(screen_exit_status(), 0);
    screen_start(100, 30, "rookery play made.puzzle");
    screen_await(" Play ");
}

/* A piece is played by its own symbol where the kind has such keys. */
static void play_solution(const Puzzle *puzzle, const Grid *solution) {
    Text keys = {0};
    for (int32_t row = 0; row < solution->height; row++)
        text_add(&keys, "Up ");
    for (int32_t cell = 0; cell < grid_area(solution); cell++) {
        const char symbol = solution->at[cell];
        text_add(&keys, cell % solution->width != 0 ? "Right " : cell > 0 ? "Down Home " : "Home ");
        if (symbol == SYMBOL_EMPTY || puzzle_cell_is_fixed(puzzle, cell))
            continue;
        if (puzzle->kind->play_keys != NULL)
            text_format(&keys, "%c ", symbol);
        else
            text_add(&keys, "Space ");
    }
    screen_keys("%s", text_string(&keys));
    text_free(&keys);
}

/* `permission` is the key that allows more than numbers, if they will not do. */
static void make_unique_save_and_win(const char *permission) {
    screen_await(" solutions");
    screen_keys("m");
    if (permission != NULL) {
        screen_await("umbers alone");
        screen_keys("%s", permission);
    }
    screen_await("Added ");
    screen_await("One solution: ");
    Game game = save();
    Control control = control_new();
    Grid solution;
    assert_int_equal(judge_puzzle(&game.puzzle, &control, &solution), VERDICT_UNIQUE);
    assert_int_not_equal(game.puzzle.difficulty, DIFFICULTY_UNKNOWN);
    reopen_to_play();
    play_solution(&game.puzzle, &solution);
    screen_await("Solved");
    grid_free(&solution);
    game_free(&game);
}

TEST(rooks_from_nothing_to_a_win) {
    start_from_nothing('1', "5x4");
    screen_keys("y h Right Down Space Right Right 2");
    make_unique_save_and_win(NULL);
}

TEST(queens_from_nothing_to_a_win) {
    start_from_nothing('2', "6");
    screen_keys("Right Q");
    make_unique_save_and_win("w");
}

TEST(slant_from_nothing_to_a_win) {
    start_from_nothing('3', "4x3");
    screen_keys("Right Down 3");
    make_unique_save_and_win(NULL);
}

TEST(crowded_from_nothing_to_a_win) {
    start_from_nothing('4', "4");
    screen_keys("< Tab < Tab < < Right B");
    make_unique_save_and_win(NULL);
}

TEST(dominoes_from_nothing_to_a_win) {
    start_from_nothing('5', "4x2");
    screen_keys("p 1 C-u");
    screen_type("0-1");
    screen_keys("Enter 1 2 6 2 Space x");
    screen_await("The most is 3 stones.");
    screen_await("2 solutions");
    Game game = save();
    game_free(&game);
    reopen_to_play();
    screen_keys("0 1 2 6");
    screen_await("Solved");
}

TEST(the_verdict_follows_each_key) {
    start("rooks:3");
    screen_await("6 solutions");
    screen_await("They differ on 9 cells.");
    screen_keys("]");
    screen_await("no. 1)");
    screen_keys("]");
    screen_await("no. 2)");
    screen_keys("v Down Right 4");
    screen_await("One solution: easy");
    screen_keys("Up Left 0");
    screen_await("No solution");
    screen_await("The 2 marked clues contradict each other.");
    screen_keys("u");
    screen_await("One solution");
    screen_keys("U");
    screen_await("No solution");
}

TEST(needless_clues_go_in_one_step) {
    write_home_file("full.puzzle", "rookery 1\ntype: slant\nboard:\n101\n040\n101\n");
    start("full.puzzle");
    screen_keys("n");
    screen_await("clues are not needed.");
    screen_keys("n");
    screen_await("all that are left are needed");
    screen_keys("n");
    screen_await("Every clue is needed.");
    screen_keys("u");
    assert_saved_board("101 040 101");
}

TEST(the_board_turns_flips_and_grows) {
    start("rooks:3x2");
    screen_keys("1 Right # r f F z 3 Enter 2 u U");
    assert_saved_board("... #.. 1..");
}

TEST(a_drag_is_one_step_and_the_right_button_erases) {
    start("rooks:4x1");
    int32_t first = 0;
    int32_t second = 0;
    int32_t row = 0;
    screen_find(" a   ", &first, &row);
    screen_find(" b   ", &second, &row);
    const int32_t pitch = second - first++;
    int32_t column = 0;
    screen_find("    1 ", &column, &row);
    screen_drag(LEFT_BUTTON, first, row, first + 3 * pitch, row);
    screen_keys("u");
    screen_await_gone("not saved");
    screen_keys("U");
    screen_click(RIGHT_BUTTON, first + pitch, row);
    click_on("2  3  4  R");
    screen_click(LEFT_BUTTON, first + 2 * pitch, row);
    assert_saved_board("#.2#");
}

TEST(captions_and_the_goal_are_saved) {
    start("queens:4");
    click_on("Title");
    screen_type("Four square");
    screen_keys("Enter a");
    screen_type("Rookery");
    screen_keys("Enter g e");
    screen_type("many");
    screen_keys("Enter");
    screen_await("the goal must be");
    screen_keys("C-u 4 Enter");
    screen_await("2 solutions");
    Game game = save();
    assert_string_equal(game.puzzle.title, "Four square");
    assert_string_equal(game.puzzle.author, "Rookery");
    assert_int_equal(game.puzzle.goal.pieces, 4);
    game_free(&game);
}

TEST(another_file_is_not_overwritten_unasked) {
    write_home_file("taken.puzzle", "precious");
    start("rooks:3");
    screen_keys("Space s C-u");
    screen_type("taken");
    screen_keys("Enter");
    screen_await("There is a file of that name already.");
    screen_keys("Escape");
    screen_await_gone("There is a file");
    Run run = run_shell("cat taken.puzzle");
    assert_string_equal(text_string(&run.out), "precious");
    run_free(&run);
}

TEST(a_file_with_a_position_is_not_the_default_to_save_to) {
    write_home_file("begun.puzzle", "rookery 1\ntype: rooks\nboard:\n..\nposition:\nR.\n");
    start("begun.puzzle");
    screen_keys("Space s");
    screen_await("Save as");
}

static void assert_drafts_hold(const char *text, bool expected) {
    Run run = run_shell("grep -rqs '%s' .local/state/rookery/drafts", text);
    assert_int_equal(run.status == 0, expected);
    run_free(&run);
}

TEST(leaving_asks_first_and_keeps_the_draft) {
    start("rooks:3");
    screen_keys("3 q");
    screen_await("This puzzle is not saved");
    screen_keys("e Right 2 q Enter");
    assert_int_equal(screen_exit_status(), 0);
    assert_drafts_hold("^32", true);
    start("rooks:3");
    screen_keys("4 q d");
    assert_int_equal(screen_exit_status(), 0);
    assert_drafts_hold("^4", false);
}

TEST(a_draft_survives_a_kill) {
    start("rooks:3");
    screen_keys("Down Right 4");
    screen_await("One solution");
    screen_signal("KILL");
    screen_exit_status();
    assert_drafts_hold("^.4.$", true);
}

TEST(the_menu_resumes_a_draft) {
    start("rooks:3");
    screen_keys("Down Right 4 t");
    screen_type("Crossroads");
    screen_keys("Enter q Enter");
    assert_int_equal(screen_exit_status(), 0);
    screen_start(100, 30, "rookery");
    screen_await("Resume");
    screen_keys("Down Down Down Down Down Enter");
    screen_await("Crossroads");
    screen_keys("Enter");
    screen_await("One solution");
    screen_await("not saved");
}

TEST(play_and_watch_are_one_key_away) {
    start("rooks:3");
    screen_keys("Down Right 4 P");
    screen_await(" Play ");
    screen_keys("E");
    screen_await("One solution");
    screen_keys("W");
    screen_await("step 0");
    screen_keys("E u");
    screen_await("6 solutions");
}

TEST(the_cursor_is_whole_on_the_edges_of_the_vertices) {
    screen_start(80, 24, "rookery edit slant:5");
    screen_await("[+]");
    screen_step("End 1", "[1]");
}

static const char BARE[] = "rookery 1\ntype: rooks\nboard:\n...\n";

static void assert_file_has(const char *name, const char *line) {
    Run run = run_shell("grep -qxF '%s' %s", line, name);
    assert_int_equal(run.status, 0);
    run_free(&run);
}

static void save_after_another_editor(void) {
    write_home_file("p.puzzle", BARE);
    start("p.puzzle");
    write_home_file("p.puzzle", "rookery 1\ntype: rooks\nboard:\n..0\n");
    screen_step("1 s", "The file has changed on disk");
}

TEST(a_file_that_changed_on_disk_is_left_alone_by_default) {
    save_after_another_editor();
    screen_step("Enter", "Saved as ~/p-2.puzzle");
    assert_file_has("p.puzzle", "..0");
    assert_file_has("p-2.puzzle", "1..");
}

TEST(replacing_a_changed_file_keeps_a_copy_and_asks_only_once) {
    save_after_another_editor();
    screen_step("r", "The other version is beside it");
    assert_file_has("p-2.puzzle", "..0");
    screen_step("# s", "Saved as ~/p.puzzle");
    assert_file_has("p.puzzle", "#..");
}

TEST(loading_a_changed_file_keeps_the_design_as_a_draft) {
    save_after_another_editor();
    screen_step("l", "This is the file's version");
    screen_quit();
    assert_drafts_hold("^1..$", true);
}

static void crash_with_a_draft(const char *signal) {
    write_home_file("p.puzzle", BARE);
    start("p.puzzle");
    screen_step("Right 2", "One solution");
    screen_signal(signal);
    screen_exit_status();
}

TEST(the_draft_of_a_file_is_offered_after_a_crash) {
    crash_with_a_draft("KILL");
    screen_start(100, 30, "rookery edit ./p.puzzle");
    screen_await("There is a draft of this file");
    screen_step("Enter", "not saved");
    screen_step("s", "Saved as");
    assert_file_has("p.puzzle", ".2.");
    screen_quit();
    assert_drafts_hold("^.2.$", false);
}

TEST(a_resumed_draft_knows_that_its_file_has_changed) {
    crash_with_a_draft("HUP");
    write_home_file("p.puzzle", "rookery 1\ntype: rooks\nboard:\n..0\n");
    screen_start(100, 30, "rookery edit p.puzzle");
    screen_await("There is a draft of this file");
    screen_step("Enter s", "The file has changed on disk");
}

TEST(a_long_job_shows_and_can_be_stopped) {
    screen_start(80, 24, "rookery edit queens:40 --threads 1");
    screen_await("Stop solving");
    screen_await("best so far");
    screen_step("Escape", "Stopped: go on");
    screen_step("c", "Stop solving");
}

TEST(the_verdict_on_a_large_board_comes_with_its_first_solution) {
    start("queens:18");
    screen_await("The fewest is 10 queens.");
    screen_await(" solutions");
}

static void export_booklet(const char *rule) {
    screen_keys("t");
    screen_type("My first");
    screen_step("Enter e", "Export as");
    screen_step("End Enter", "With a solution");
    screen_step("Down Enter", "my-first.html");
    assert_false(screen_shows("Warning"));
    screen_step("Enter", "Wrote ");
    Run run = run_shell("cat my-first.html");
    assert_contains(text_string(&run.out), "<b>1. My first</b>");
    assert_contains(text_string(&run.out), "<b>Answer 1. My first</b>");
    assert_contains(text_string(&run.out), rule);
    run_free(&run);
}

static void assert_saved_with_symmetry(const char *label, int32_t filled_places) {
    Game game = save();
    const Grid *board = &game.puzzle.board;
    assert_string_equal(detect_symmetry(&game.puzzle)->label, label);
    assert_int_equal(grid_count(board, SYMBOL_OPEN_CLUE) + grid_count(board, 'R'), 0);
    assert_true(filled_places == 0 ||
                grid_area(board) - grid_count(board, SYMBOL_EMPTY) == filled_places);
    game_free(&game);
}

TEST(a_symmetric_rooks_from_an_empty_board_to_a_booklet) {
    start_from_nothing('1', "7");
    screen_step("y r Right Right o Down Down Left o Right Right Up o", "Fill in each ?");
    screen_step("d m i", "Filled in: one solution, medium");
    screen_step("w", "It opens at ");
    screen_await(" is the hardest");
    screen_step("w d e i", "Filled in: one solution, easy");
    assert_saved_with_symmetry("rotating", 12);
    export_booklet("No rook may attack another");
}

TEST(a_symmetric_slant_from_an_empty_board_to_a_booklet) {
    start_from_nothing('3', "5");
    screen_step("y h Right Down 3 Right 3", "Fill in each ?");
    screen_await("4 diagonals are forced.");
    screen_step("m", "Added ");
    screen_await("One solution: ");
    assert_saved_with_symmetry("half-turn", 0);
    export_booklet("closed loop");
}

TEST(symmetry_is_detected_and_copies_no_number) {
    write_home_file("p.puzzle", "rookery 1\ntype: slant\nboard:\n1...\n....\n...0\n");
    start("p.puzzle");
    screen_await("half-turn");
    screen_keys("Right 2");
    assert_saved_board("12.. .... ..?0");
}

TEST(resizing_keeps_the_symmetry_and_says_what_it_cuts_off) {
    write_home_file("p.puzzle", "rookery 1\ntype: rooks\nboard:\n1....\n..#..\n....2\n");
    start("p.puzzle");
    screen_step("z 3 Enter", "cuts off 2 clues");
    screen_step("Escape z 6 x 3 Enter Enter", "adds 1 for symmetry");
    assert_saved_board("1..... ..##.. .....2");
}

TEST(the_board_shifts_and_gains_and_loses_lines) {
    start("rooks:3x2");
    screen_step("1 Right # M Left Down Enter I l D r", "Verdict");
    screen_step("Down D c", "Verdict");
    screen_step("Home D c", "That cuts off 1 wall.");
    screen_keys("u u");
    assert_saved_board("#..1");
}

TEST(a_layout_that_cannot_be_filled_is_proved_so) {
    start("rooks:5");
    screen_step("i", "nothing to fill in yet");
    screen_step("o i", "it is proved that no numbers");
    screen_step("m", "numbers alone cannot do it");
    screen_step("w", "Added ");
    screen_await("One solution");
}

TEST(the_nearest_contradiction_is_shown) {
    write_home_file(
        "p.puzzle",
        "rookery 1\ntype: rooks\nboard:\n.......\n.4....2\n.......\n.....0.\n....4..\n.......\n");
    start("p.puzzle");
    screen_await("0 at f4");
    screen_await("4 at e5");
    assert_false(screen_shows("at b2"));
}

TEST(an_edited_puzzle_forgets_the_command_that_made_it_and_exports_warn) {
    write_home_file("p.puzzle",
                    "rookery 1\ntype: rooks\nsource: rookery generate rooks:2\nboard:\n2.\n..\n");
    start("p.puzzle");
    screen_keys("x");
    Game game = save();
    assert_string_equal(game.puzzle.source, "");
    game_free(&game);
    screen_step("e End Enter Enter", "Warning: this puzzle is not unique");
}

TEST(a_key_that_does_not_apply_says_so) {
    start("dominoes:4");
    screen_step("i", "does not apply to dominoes");
    screen_step("9", "9 is no symbol of this puzzle");
    screen_step("X", "The board is clear already.");
}

TEST(dominoes_are_drawn_on_and_made_unique) {
    start("dominoes:3,set=1");
    screen_step("b Down Right #", "They differ on ");
    screen_step("m", "Added ");
    screen_await("One solution");
    screen_step("b", "3 stones");
    Game game = save();
    assert_int_equal(game.puzzle.board.at[4], SYMBOL_WALL);
    game_free(&game);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SCREEN_TEST(rooks_from_nothing_to_a_win),
        SCREEN_TEST(queens_from_nothing_to_a_win),
        SCREEN_TEST(slant_from_nothing_to_a_win),
        SCREEN_TEST(crowded_from_nothing_to_a_win),
        SCREEN_TEST(dominoes_from_nothing_to_a_win),
        SCREEN_TEST(the_verdict_follows_each_key),
        SCREEN_TEST(needless_clues_go_in_one_step),
        SCREEN_TEST(the_board_turns_flips_and_grows),
        SCREEN_TEST(a_drag_is_one_step_and_the_right_button_erases),
        SCREEN_TEST(captions_and_the_goal_are_saved),
        SCREEN_TEST(another_file_is_not_overwritten_unasked),
        SCREEN_TEST(leaving_asks_first_and_keeps_the_draft),
        SCREEN_TEST(a_draft_survives_a_kill),
        SCREEN_TEST(the_menu_resumes_a_draft),
        SCREEN_TEST(a_file_with_a_position_is_not_the_default_to_save_to),
        SCREEN_TEST(play_and_watch_are_one_key_away),
        SCREEN_TEST(the_cursor_is_whole_on_the_edges_of_the_vertices),
        SCREEN_TEST(a_file_that_changed_on_disk_is_left_alone_by_default),
        SCREEN_TEST(replacing_a_changed_file_keeps_a_copy_and_asks_only_once),
        SCREEN_TEST(loading_a_changed_file_keeps_the_design_as_a_draft),
        SCREEN_TEST(the_draft_of_a_file_is_offered_after_a_crash),
        SCREEN_TEST(a_resumed_draft_knows_that_its_file_has_changed),
        SCREEN_TEST(a_long_job_shows_and_can_be_stopped),
        SCREEN_TEST(the_verdict_on_a_large_board_comes_with_its_first_solution),
        SCREEN_TEST(a_symmetric_rooks_from_an_empty_board_to_a_booklet),
        SCREEN_TEST(a_symmetric_slant_from_an_empty_board_to_a_booklet),
        SCREEN_TEST(symmetry_is_detected_and_copies_no_number),
        SCREEN_TEST(resizing_keeps_the_symmetry_and_says_what_it_cuts_off),
        SCREEN_TEST(the_board_shifts_and_gains_and_loses_lines),
        SCREEN_TEST(a_layout_that_cannot_be_filled_is_proved_so),
        SCREEN_TEST(the_nearest_contradiction_is_shown),
        SCREEN_TEST(an_edited_puzzle_forgets_the_command_that_made_it_and_exports_warn),
        SCREEN_TEST(a_key_that_does_not_apply_says_so),
        SCREEN_TEST(dominoes_are_drawn_on_and_made_unique),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
