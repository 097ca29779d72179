/* What is written is read back the same. */
#include "core/numbers.h"
#include "formats/write.h"
#include "kinds/kinds.h"
#include "kinds/rooks/rooks.h"
#include "kinds/slant/slant.h"
#include "store/saved.h"
#include "support/puzzles.h"
#include "support/samples.h"
#include "support/small.h"
#include "support/testing.h"

#include <string.h>

enum { ROUNDS = 300, GESTURES = 40 };

static Game written_and_read(const char *format, const Puzzle *puzzle) {
    Written written = {0};
    Error error = {0};
    assert_true(format_find(format)->write(puzzle, &(WriteOptions){0}, &written, &error));
    Game game = must_read_bytes(&written.text);
    written_free(&written);
    return game;
}

static void assert_round_trip(const char *format, const Puzzle *puzzle) {
    Game game = written_and_read(format, puzzle);
    assert_same_puzzle(&game.puzzle, puzzle);
    game_free(&game);
}

/* From nearly empty, for long runs, to full. */
static Puzzle random_board(int32_t round, Random *random) {
    const Kind *kind = round % 2 == 0 ? &ROOKS : &SLANT;
    const char *symbols = kind == &ROOKS ? "01234###" : "01234";
    Puzzle puzzle = puzzle_new(kind, 2 + random_below(random, 20), 2 + random_below(random, 20));
    const int32_t rarity = 1 << random_below(random, 7);
    for (int32_t i = 0; i < grid_area(&puzzle.board); i++)
        if (random_below(random, rarity) == 0)
            puzzle.board.at[i] = symbols[random_below(random, (int32_t)strlen(symbols))];
    puzzle_clear_position(&puzzle);
    return puzzle;
}

TEST(boards_survive_other_programs_formats) {
    Random random = random_seeded(1, 0);
    for (int32_t round = 0; round < ROUNDS; round++) {
        Puzzle puzzle = random_board(round, &random);
        assert_round_trip("tatham", &puzzle);
        assert_round_trip("puzzlink", &puzzle);
        scatter_position(&puzzle, 20, &random);
        assert_round_trip("pzprv3", &puzzle);
        assert_round_trip("rookery", &puzzle);
        puzzle_free(&puzzle);
    }
}

TEST(goals_givens_and_captions_survive_the_puzzle_file) {
    static const char *const CAPTIONS[] = {"", "; no comment", "board:", "rookery 1",
                                           "\"美\u3000é\""};
    Random random = random_seeded(2, 0);
    for (int32_t round = 0; round < ROUNDS; round++) {
        Puzzle puzzle = random_small_puzzle(round, &random);
        scatter_position(&puzzle, 3, &random);
        set_key(&puzzle, "title", CAPTIONS[round % LENGTH(CAPTIONS)]);
        puzzle.difficulty = (Difficulty)random_below(&random, DIFFICULTY_EXPERT + 1);
        Game game = written_and_read("rookery", &puzzle);
        assert_same_puzzle(&game.puzzle, &puzzle);
        assert_string_equal(game.puzzle.title, puzzle.title);
        assert_int_equal(game.puzzle.difficulty, puzzle.difficulty);
        game_free(&game);
        puzzle_free(&puzzle);
    }
}

static void make_gesture(Game *game, Hand *hand, Random *random) {
    const Puzzle *puzzle = &game->puzzle;
    Move move = {0};
    Error refusal;
    if (random_below(random, 2) == 0)
        hand->cursor = random_below(random, grid_area(&puzzle->position));
    puzzle->kind->act(puzzle, hand, (Input){.gesture = GESTURE_AIM}, &move, &refusal);
    const Gesture gesture = (Gesture)larger(GESTURE_PLACE, random_below(random, 8) - 4);
    puzzle->kind->act(puzzle, hand, (Input){.gesture = gesture}, &move, &refusal);
    if (random_below(random, 8) == 0 && move.count == 1) {
        move.at[0].layer = LAYER_PENCIL;
        move.at[0].before = game->pencil.at[move.at[0].cell];
    }
    if (random_below(random, 8) == 0)
        move_note(&move, puzzle, hand->cursor, (uint8_t)random_below(random, UINT8_MAX + 1));
    game_play(game, &move);
}

static void play_at_random(Game *game, Hand *hand, Random *random) {
    const int32_t choice = random_below(random, 20);
    if (choice == 0)
        game_restart(game);
    else if (choice == 1)
        game_set_checkpoint(game);
    else if (choice < 5)
        game_undo(game);
    else
        make_gesture(game, hand, random);
    game->milliseconds += random_below(random, 5000);
    game->hints += choice == 5;
    game->helped = game->helped || choice == 6;
}

TEST(a_game_of_any_kind_can_be_saved_after_any_move) {
    Random random = random_seeded(3, 0);
    for (int32_t round = 0; round < ROUNDS / 3; round++) {
        Game game = game_new(puzzle_new(KINDS[round % KIND_COUNT], 2 + random_below(&random, 30),
                                        2 + random_below(&random, 4)));
        Hand hand = {0};
        for (int32_t i = 0; i < GESTURES; i++) {
            play_at_random(&game, &hand, &random);
            Text text = {0};
            saved_write_game(&game, &text);
            Game resumed = must_read_bytes(&text);
            assert_same_game(&resumed, &game);
            game_free(&resumed);
            text_free(&text);
        }
        game_free(&game);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(boards_survive_other_programs_formats),
        cmocka_unit_test(goals_givens_and_captions_survive_the_puzzle_file),
        cmocka_unit_test(a_game_of_any_kind_can_be_saved_after_any_move),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
