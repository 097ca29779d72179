/* The .puzzle file, SPECs and library names. */
#include "formats/decode.h"
#include "formats/library.h"
#include "formats/load.h"
#include "formats/spec.h"
#include "support/program.h"
#include "support/puzzles.h"
#include "support/samples.h"
#include "support/testing.h"

#include <string.h>

#define ROOKS_HEAD "rookery 1\ntype: rooks\n"
#define PLAYED ROOKS_HEAD "board:\n.#.\nposition:\nR#.\n"

static void assert_reads_as(const char *input, const char *other) {
    Game a = must_read(input, NULL);
    Game b = must_read(other, NULL);
    assert_same_puzzle(&a.puzzle, &b.puzzle);
    game_free(&a);
    game_free(&b);
}

TEST(reads_every_part) {
    Text text = sample_text("formats/rooks.puzzle");
    Game game = must_read_bytes(&text);
    assert_string_equal(game.puzzle.title, "Café corner");
    assert_string_equal(game.puzzle.author, "Rookery");
    assert_rows(&game.puzzle.board, ".1... ...#2 0....");
    assert_rows(&game.puzzle.position, "R1x.. ...#2 0...R");
    game_free(&game);
    text_free(&text);
}

TEST(keys_come_in_any_order) {
    assert_reads_as("position:\nk.\n.x\ngoal: 1\nboard:\nK.\n..\npiece: king\ntype: queens",
                    "type: queens\npiece: king\ngoal: 1\nboard:\nK.\n..\nposition:\nK.\n.x");
    assert_reads_as("marks: c3\nchain: a1 0r1\nstones: 0-1\nsize: 3\ntype: dominoes",
                    "type: dominoes\nsize: 3\nstones: 0-1\nchain: a1 0r1\nmarks: c3");
    assert_reads_as("crowded:4,goal=fewest,knights=2,kings=max",
                    "crowded:4,knights=2,kings=max,goal=fewest");
}

TEST(values_may_be_wrapped_quoted_and_commented) {
    assert_reads_as("type: \"dominoes\" ; stones\nsize: 4 X 3\nstones: 0-1\n; more\n  2-2*3\n",
                    "dominoes:4x3,stones=0-1,2-2*3");
}

TEST(a_caption_is_its_whole_line) {
    Game game = must_read(ROOKS_HEAD "title: \"One\" ; two: \033[31m\nsize: 2\n", NULL);
    assert_string_equal(game.puzzle.title, "\"One\" ; two: \uFFFD[31m");
    game_free(&game);
}

TEST(a_position_keeps_the_givens_it_leaves_out) {
    Game game = must_read(ROOKS_HEAD "board:\nR#.\nposition:\n.#r\n", NULL);
    assert_rows(&game.puzzle.position, "R#R");
    game_free(&game);
}

TEST(faults_have_a_line_and_a_cause) {
    assert_refused(" \n\n", 0, "empty");
    assert_refused("rookery 2\ntype: rooks\n", 1, "newer");
    assert_refused("rookery 1.5\ntype: rooks\n", 1, "not a version");
    assert_refused("rookery 1\nsize: 4\n", 1, "no 'type:'");
    assert_refused("rookery 1\n\ntype: sudoku\n", 3, "sudoku");
    assert_refused(ROOKS_HEAD, 1, "neither");
    assert_refused(ROOKS_HEAD ".#.\n", 3, "expected 'key: value'");
    assert_refused(ROOKS_HEAD "title: a\nsize 4\nboard:\n.\n", 4, "expected 'key: value'");
    assert_refused(ROOKS_HEAD "size: 4\nSize: 5\n", 4, "on line 3");
    assert_refused(ROOKS_HEAD "size: 4\ncolour: red\n", 4, "no key 'colour'");
    assert_refused(ROOKS_HEAD "size: 4x\n", 3, "WIDTHxHEIGHT");
    assert_refused(ROOKS_HEAD "size: 4\nboard:\n..\n", 4, "calls for 4x4");
    assert_refused(ROOKS_HEAD "board:\n", 3, "no rows");
    assert_refused(ROOKS_HEAD "board:\n..\n\n...\n", 6, "3 symbols");
    assert_refused(ROOKS_HEAD "board:\n..\n.5\n", 5, "'5'");
    assert_refused(ROOKS_HEAD "board:\n.#\nposition:\n.R\n", 6, "at b1");
    assert_refused(ROOKS_HEAD "board:\n..\nposition:\n.#\n", 6, "at b1");
    assert_refused("type: slant\ngoal: most\nsize: 2\n", 2, "'any'");
    assert_refused("type: slant\nboard:\n...\n", 2, "at least one row");
    assert_refused(ROOKS_HEAD "size: 2\n\n" ROOKS_HEAD "size: 3\n", 5, "several puzzles");
    assert_refused("type: dominoes\nsize: 4\nset: 3\nstones: 1-2\n", 4, "not both");
    assert_refused("A title\n\n" ROOKS_HEAD "size: 0\n", 5, "at least one");
}

TEST(a_history_must_agree_with_the_position) {
    assert_refused(PLAYED "history:\na1=.R\n", 7, "cut short");
    assert_refused(PLAYED "history:\nb1=.R\nplayed: 1\n", 8, "not a move");
    assert_refused(PLAYED "history:\nd1=.R\nplayed: 1\n", 8, "not a move");
    assert_refused(PLAYED "history:\na1=.Q\nplayed: 1\n", 8, "not a move");
    assert_refused(PLAYED "history:\na1=.x\nplayed: 1\n", 7, "does not lead");
    assert_refused(PLAYED "history:\na1=.R\nc1=xR\nplayed: 1\n", 7, "does not lead");
    assert_refused("type: dominoes\nsize: 3\nset: 1\nhistory:\nb1=.S\nplayed: 0\n", 4,
                   "does not lead");
    assert_refused(PLAYED "history:\na1=.R\nplayed: 2\n", 9, "played");
    assert_refused(PLAYED "checkpoints: 1\n", 7, "checkpoints");
    assert_refused(PLAYED "pencil: b1=R\n", 7, "pencil");
    assert_refused(PLAYED "time: 1.5.2\n", 7, "time");
}

TEST(limits_are_named) {
    assert_refused(ROOKS_HEAD "size: 257\n", 3, "256x256");
    assert_refused("queens:99999999999999999999999", 1, "64x64");
    assert_refused("type: dominoes\nsize: 8\nstones: 0-1*2000001\n", 3, "limit");
    Game game;
    Error error = {0};
    assert_false(read_game("", LARGEST_INPUT + 1, NULL, &game, &error));
    assert_contains(error.cause, "64 MiB");
    assert_false(load_game("/dev/zero", NULL, &game, &error));
    assert_contains(error.cause, "64 MiB");
}

static Text square_slant(int32_t vertices) {
    Text text = {0};
    text_add(&text, "type: slant\nboard:");
    for (int32_t i = 0; i < vertices * vertices; i++)
        text_add(&text, i % vertices == 0 ? "\n." : ".");
    return text;
}

TEST(the_limit_counts_cells_and_not_vertices) {
    Text largest = square_slant(257);
    Text beyond = square_slant(258);
    assert_reads_as(text_string(&largest), "slant:256");
    assert_refused(text_string(&beyond), 3, "256x256");
    text_free(&largest);
    text_free(&beyond);
}

TEST(specs_are_empty_boards) {
    Puzzle puzzle = {0};
    Error error = {0};
    assert_true(spec_parse("Gokigen:3x2,title=A, B", &puzzle, &error));
    assert_rows(&puzzle.board, ".... .... ....");
    assert_string_equal(puzzle.title, "A, B");
    puzzle_free(&puzzle);
    assert_false(spec_parse("queens", &puzzle, &error));
    assert_contains(error.cause, "queens:8");
    assert_refused("queens:8,9", 1, "key=value");
    assert_refused("queens:8,knights=2", 1, "no key");
    assert_refused("sudoku:9", 1, "sudoku");
}

TEST(an_argument_that_names_nothing_is_explained) {
    Game game;
    Error error = {0};
    assert_false(load_game("../no/such.puzzle", NULL, &game, &error));
    assert_contains(error.cause, "no such file");
    assert_false(load_game("01", NULL, &game, &error));
    assert_contains(error.cause, "give the type too");
    assert_false(load_game("tests", NULL, &game, &error));
    assert_contains(error.cause, "directory");
}

TEST(library_puzzles_answer_to_their_names) {
    assert_true(library_size() > 0);
    for (int32_t i = 0; i < library_size(); i++) {
        Text name = {0};
        library_name(i, &name);
        assert_int_equal(library_find(text_string(&name)), i);
        const int32_t by_last_part = library_find(strchr(text_string(&name), '/') + 1);
        assert_true(by_last_part == i || by_last_part == -1);
        text_free(&name);
    }
    assert_true(library_find("dominoes/01") >= 0);
    assert_int_equal(library_find("rooks/first-light"), library_find("rooks/01"));
    assert_int_equal(library_find("slant/first-light"), -1);
    assert_int_equal(library_find("queens"), -1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_every_part),
        cmocka_unit_test(keys_come_in_any_order),
        cmocka_unit_test(values_may_be_wrapped_quoted_and_commented),
        cmocka_unit_test(a_caption_is_its_whole_line),
        cmocka_unit_test(a_position_keeps_the_givens_it_leaves_out),
        cmocka_unit_test(faults_have_a_line_and_a_cause),
        cmocka_unit_test(a_history_must_agree_with_the_position),
        cmocka_unit_test(limits_are_named),
        cmocka_unit_test(the_limit_counts_cells_and_not_vertices),
        cmocka_unit_test(specs_are_empty_boards),
        cmocka_unit_test(an_argument_that_names_nothing_is_explained),
        cmocka_unit_test(library_puzzles_answer_to_their_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
