/* Other programs' formats, with the traps that each has. */
#include "formats/load.h"
#include "support/program.h"
#include "support/puzzles.h"
#include "support/samples.h"
#include "support/testing.h"

#define BOARD ".1... ...#2 0...."
#define VERTICES "1... .3.1 ...0"
#define SAVE "SAVEFILE:41:Simon Tatham's Portable Puzzle Collection\n"
#define SLANT_SAVE SAVE "GAME    :5:Slant\nCPARAMS :5:3x2de\nDESC    :7:1d3a1c0\n"
#define ROOKS_SAVE SAVE "GAME    :8:Light Up\nCPARAMS :3:2x2\nDESC    :2:Bc\n"
#define NO_STONES "|0,0,0,0,0,0,0\n"
#define LAST_ROWS NO_STONES NO_STONES NO_STONES NO_STONES NO_STONES "|];"

static Game read_sample(const char *name) {
    Text text = sample_text(name);
    Game game = must_read_bytes(&text);
    text_free(&text);
    return game;
}

static void assert_sample_is(const char *name, const char *input) {
    Game sample = read_sample(name);
    Game expected = must_read(input, NULL);
    assert_same_puzzle(&sample.puzzle, &expected.puzzle);
    game_free(&sample);
    game_free(&expected);
}

TEST(a_game_id_tells_its_game_by_its_length) {
    assert_board("5x3:a1fB20d", NULL, "rooks", BOARD);
    assert_board("5x3b20s2d1:a1bdB20aaaa", NULL, "rooks", BOARD);
    assert_board("2x2:1c", NULL, "rooks", "1. ..");
    assert_board("2x2:1h", NULL, "slant", "1.. ... ...");
    assert_board("3x2dh:1d3a1c0", NULL, "slant", VERTICES);
}

TEST(a_lone_width_is_square_only_in_slant) {
    assert_board("2:1h", NULL, "slant", "1.. ... ...");
    assert_board("2:Bm", NULL, "rooks", "#. .. .. .. .. .. ..");
    assert_refused("2:Bc", 1, "WIDTHxHEIGHT");
}

TEST(faulty_game_ids_are_refused) {
    assert_refused("5x3:a1fB20c", 1, "too short");
    assert_refused("3x2:1d3a1c0a", 1, "too long");
    assert_refused("2x2de:Bh", 1, "'B'");
    assert_refused("2x2:5c", 1, "'5'");
    assert_refused("2x2n3:1c", 1, "another game");
    assert_refused("\n7x7b20s4d0#12345", 2, "seed");
    assert_refused("300x2:B", 1, "256x256");
    assert_refused("2x2:1c\n2x2:c1\n", 2, "several puzzles");
}

TEST(tatham_links_name_their_game) {
    assert_board("https://example.org/js/slant.html#3x2%3A1d3a1c0", NULL, "slant", VERTICES);
    assert_board("<https://example.org/lightup.html#5x3:a1fB20d>", "slant", "rooks", BOARD);
    assert_refused("https://example.org/js/lightup.html#7x7%23123", 1, "seed");
    assert_refused("https://example.org/js/net.html#2x2:1234", 1, "'net'");
    assert_refused("https://example.org/~sgtatham/puzzles/js/slant.html", 1, "no particular");
}

TEST(a_save_file_gives_undo_and_redo) {
    Game game = read_sample("formats/rooks.sav");
    assert_rows(&game.puzzle.position, "R1x.. ...#2 0...R");
    assert_true(game_redo(&game));
    assert_rows(&game.puzzle.position, "R1x.R ...#2 0...R");
    game_go_to(&game, 2);
    assert_rows(&game.puzzle.position, "R1R.. ...#2 0..R.");
    game_free(&game);
}

TEST(saved_slant_moves_set_and_restarts_clear) {
    Game game = must_read(SLANT_SAVE "NSTATES :1:5\nSTATEPOS:1:5\nMOVE    :4:/2,1\n"
                                     "RESTART :7:1d3a1c0\nUNKNOWN :1:?\n"
                                     "SOLVE   :16:S;\\0,0;\\0,0;/1,0\nMOVE    :4:C1,0\n",
                          NULL);
    assert_rows(&game.puzzle.position, "\\.. ...");
    assert_true(game.helped);
    game_free(&game);
}

TEST(faulty_save_files_are_refused) {
    assert_refused(SAVE "GAME:3:Net\nCPARAMS:1:5\nDESC:1:a\nNSTATES:1:1\nSTATEPOS:1:1", 2, "'Net'");
    assert_refused(SAVE "VERSION :1:2\n", 2, "version 1");
    assert_refused(ROOKS_SAVE "NSTATES :1:2\nSTATEPOS:1:3\n", 6, "STATEPOS");
    assert_refused(ROOKS_SAVE "NSTATES :1:2\nSTATEPOS:1:1\n", 6, "cut short");
    assert_refused(ROOKS_SAVE "NSTATES :1:2\nSTATEPOS:1:2\nMOVE    :4:L0,0\n", 7, "'L0,0'");
    assert_refused(ROOKS_SAVE "NSTATES :1:2\nSTATEPOS:1:2\nMOVE    :4:L2,0\n", 7, "'L2,0'");
    assert_refused(ROOKS_SAVE "NSTATES :1:12\n", 5, "bytes long");
    assert_refused(ROOKS_SAVE "NSTATES :99:1\n", 5, "whole record");
}

TEST(links_are_read_whatever_their_host) {
    assert_board("http://pzv.jp/p.html?lightup/5/3/gbj.2ah", NULL, "rooks", BOARD);
    assert_board("?bijutsukan_edit/5/3/g1l.20", NULL, "rooks", BOARD);
    assert_board("akari/5/3/g6ffi.25zzz/", NULL, "rooks", BOARD);
    assert_board("https://x.org/p?type=editor&akari%2F5%2F3%2Fgbj.2a&a=b#top", NULL, "rooks",
                 BOARD);
    assert_board("https://puzz.link/p?akari/2/1", NULL, "rooks", "..");
    assert_board("https://puzz.link/p?gokigen/3/2/b.g8bga", NULL, "slant", "1..? .3.1 ...0");
    assert_board("https://puzz.link/p?pzprv3/lightup/1/2/-%20.%20/", NULL, "rooks", "#.");
}

TEST(old_links_are_read) {
    assert_board("gokigen/d/3/2/1....3.1...0", NULL, "slant", VERTICES);
    assert_board("http://indi.s58.xrea.com/gokigen/sa/q.html?/3/2/1....3.1...0", NULL, "slant",
                 VERTICES);
    assert_board("http://indi.s58.xrea.com/gokigen/sc/q.html?c/3/2/bh8bga", NULL, "slant",
                 VERTICES);
    assert_board("http://www.kanpen.net/bijutsukan.html?problem=2/3/1_._._/._._5_/", NULL, "rooks",
                 "1.. ..#");
    assert_board("http://www.kanpen.net/bijutsukan.html?pzpr=5/3/gbj.2ah", NULL, "rooks", BOARD);
}

TEST(links_to_other_puzzles_are_refused) {
    assert_refused("https://puzz.link/p?nurikabe/5/5/g2", 1, "'nurikabe'");
    assert_refused("nurikabe/5/5/g2", 1, "another type");
    assert_refused("https://puzz.link/p?akari/v:/5/5/g2", 1, "variant");
    assert_refused("https://puzz.link/p?akari/5", 1, "size");
    assert_refused("https://puzz.link/p?akari/999/5/", 1, "256x256");
    assert_refused("https://puzz.link/p?akari/5/5/g2!", 1, "'!'");
    assert_refused("https://puzz.link/p?akari/5/5/g2\nhello", 2, "any format");
    assert_refused("https://example.org/daily", 1, "fetches nothing");
    assert_refused("http://www.kanpen.net/bijutsukan.html?problem=1/3/1_._/", 1, "3 cells");
}

TEST(pzprv3_files_hold_a_position) {
    assert_sample_is("formats/rooks.pzprv3",
                     "type: rooks\nboard:\n.1...\n...#2\n0....\nposition:\nR1x..\n...#2\n0...R");
    assert_sample_is("formats/slant.pzprv3",
                     "type: slant\nboard:\n1...\n.3.1\n...0\nposition:\n\\/.\n...");
    assert_board("pzprv3.1\nlightup\n1\n2\n1 # \n- . \nhistory:{\n\"a/b\"\n}", NULL, "rooks", "1.");
    assert_board("pzprv3/gokigen/1/1/- 1 /. . /. /", NULL, "slant", "?1 ..");
    assert_refused("pzprv3\nlightup\n1\n2\n. . \n. 1 \n", 6, "more rows");
    assert_refused("pzprv3\nlightup\n2\n2\n. . \n", 5, "1 of its 2 rows");
    assert_refused("pzprv3\nlightup\n1\n2\n. 7 \n", 5, "'7'");
    assert_refused("pzprv3\nlightup\n1\n2\nv:x\n. . \n", 5, "variant");
    assert_refused("pzprv3\nsudoku\n9\n9\n", 2, "'sudoku'");
}

TEST(bare_grids_take_many_shapes) {
    assert_board("*1***\n***B2\n0****", NULL, "rooks", BOARD);
    assert_board("5x3\n\t.1...\n\t...X2\n\t0....", NULL, "rooks", BOARD);
    assert_board("sep=;\n;1;;;\n;;;\"#\";2.0\n0;;;;", NULL, "rooks", BOARD);
    assert_board("\t\t\n\t#\t\n\t\t\n", NULL, "rooks", "... .#. ...");
    assert_board("3,5,,,\n,1,.,,\n,,,#,2\n0,,,,", NULL, "rooks", BOARD);
    assert_board(",,,\n,.,#,\n,1,.,\n", NULL, "rooks", ".# 1.");
    assert_board("2 3\n1 . . .\n. 3 . 1\n. . . 0", "slant", "slant", VERTICES);
    assert_board("1 0\n. .\n. .", "slant", "slant", "10 .. ..");
    assert_board("No. 5\n1#\n..", NULL, "rooks", "1# ..");
    assert_board("1#\n..", NULL, "rooks", "1# ..");
    assert_board("B.\n.q", "crowded", "crowded", "B. .Q");
    assert_sample_is("formats/rooks.tsv", "5x3:a1fB20d");
    assert_sample_is("formats/rooks-sized.grid", "5x3:a1fB20d");
}

TEST(a_line_above_a_grid_is_its_title) {
    Game game = must_read("# No. 12: Akari,,\nby someone\n\n.,#\n1,.\n", NULL);
    assert_string_equal(game.puzzle.title, "No. 12: Akari");
    assert_rows(&game.puzzle.board, ".# 1.");
    game_free(&game);
}

TEST(doubtful_grids_are_refused) {
    assert_refused(".w#.\n....\n", 1, "'w'");
    assert_refused(".-#.\n....\n", 1, "beside the blank");
    assert_refused("Title\n.#.\n..\n", 3, "2 cells");
    assert_refused(". # 12\n. . .\n", 1, "'12'");
    assert_refused("3 3\n.#.\n...\n", 1, "3 rows of 3");
    assert_refused(".#.\n...\n...\n\n#..\n...\n...\n", 5, "several puzzles");
    assert_refused("#  1\n 2 #\n", 1, "no empty cell");
    assert_refused("goal: fewest\n.#.\n", 2, "key: value");
    assert_refused("Dear reader,\nthis is a letter.\n", 1, "any format");
    Game game;
    Error error = {0};
    assert_false(read_game(".1\n..", 5, NULL, &game, &error));
    assert_true(load_needs_type(&error));
}

TEST(essence_parameters_are_read) {
    assert_sample_is("formats/rooks.param", "3x3:a1dBa0");
    assert_sample_is("formats/queens.param", "queens:6");
    assert_refused("letting n be 2\nletting squareType be [[0,1],\n[0]]", 3, "fewer numbers");
    assert_refused("letting n be 1\nletting squareType be [[0],\n[0]]", 3, "more rows");
    assert_refused("letting n be 1\nletting squareType be [[3]]", 2, "at most 2");
    assert_refused("letting n be 1\nletting squareType be [[2]]", 2, "clues");
    assert_refused("letting n = 1 letting squareType = [[2]]\nletting clues = [[5]]", 2,
                   "at most 4");
    assert_refused("letting n be 4\nletting k be 2", 2, "'k'");
    assert_refused("letting n be 4 + 1", 1, "'+'");
    assert_refused("letting n be 65", 1, "64x64");
}

TEST(stones_are_read_from_solver_data) {
    static const char STONES[] = "dominoes:5,stones=0-0 0-1*2 2-5";
    assert_sample_is("formats/counts.dzn", STONES);
    assert_sample_is("formats/list.dzn", STONES);
    assert_sample_is("formats/stones.lp", STONES);
    assert_sample_is("formats/list.dzn", "%*** banner\nStones = array2d(1..4, 1..2, /* pips */\n"
                                         "[0,0, 0,1, 1,0, 2,5]); t = 4; n = 5");
    assert_sample_is("formats/list.dzn",
                     "%* stone((6,6),9).\n*% stone((0,0),1). stone((0,0),1).\n"
                     "stone((0,1),1). stone((0,1),2). stone((2,5),1). #const n=5.");
}

TEST(faulty_stone_data_is_refused) {
    assert_refused("n=4;Stones=[|0,1,0,0,0,0,0\n" NO_STONES LAST_ROWS, 2, "not symmetric");
    assert_refused("n=4;Stones=[|1,0,0,0,0,0,0\n" NO_STONES LAST_ROWS, 1, "counts twice");
    assert_refused("n=4;Stones=[|0,2000001,0,0,0,0,0\n" NO_STONES LAST_ROWS, 1, "limit");
    assert_refused("n=4;\nt=2;\nStones=[|0,1|];", 2, "t is 2");
    assert_refused("n=4;\nt=1;\nStones=[|0,7|];", 3, "at most 6");
    assert_refused("n=4;\nweights=[1];", 2, "'weights'");
    assert_refused("n=4; /* open\nt=0; Stones=[||];", 1, "/* open");
    assert_refused("stone((0,1),1).", 1, "#const");
    assert_refused("#const n=4.\nstone((0,1),1)", 2, "file ends");
    assert_refused("#const n=4.\nstone((0,1),1..3).", 2, "'.'");
    assert_refused("#const n=2001.", 1, "2000x2000");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_game_id_tells_its_game_by_its_length),
        cmocka_unit_test(a_lone_width_is_square_only_in_slant),
        cmocka_unit_test(faulty_game_ids_are_refused),
        cmocka_unit_test(tatham_links_name_their_game),
        cmocka_unit_test(a_save_file_gives_undo_and_redo),
        cmocka_unit_test(saved_slant_moves_set_and_restarts_clear),
        cmocka_unit_test(faulty_save_files_are_refused),
        cmocka_unit_test(links_are_read_whatever_their_host),
        cmocka_unit_test(old_links_are_read),
        cmocka_unit_test(links_to_other_puzzles_are_refused),
        cmocka_unit_test(pzprv3_files_hold_a_position),
        cmocka_unit_test(bare_grids_take_many_shapes),
        cmocka_unit_test(a_line_above_a_grid_is_its_title),
        cmocka_unit_test(doubtful_grids_are_refused),
        cmocka_unit_test(essence_parameters_are_read),
        cmocka_unit_test(stones_are_read_from_solver_data),
        cmocka_unit_test(faulty_stone_data_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
