#include "support/samples.h"

#include "formats/decode.h"
#include "formats/load.h"
#include "kinds/kinds.h"
#include "support/program.h"
#include "support/puzzles.h"
#include "support/testing.h"

#include <string.h>

Text sample_text(const char *name) {
    Text path = {0};
    Text text = {0};
    Error error = {0};
    text_format(&path, "tests/samples/%s", name);
    if (!decode_file(text_string(&path), &text, &error))
        fail_msg("%s: %s", text_string(&path), error.cause);
    text_free(&path);
    return text;
}

static Game read_or_fail(const char *bytes, size_t length, const char *type) {
    Game game;
    Error error = {0};
    if (!read_game(bytes, length, type != NULL ? kind_find(type, &error) : NULL, &game, &error))
        fail_msg("line %d: %s, in:\n%s", error.line, error.cause, bytes);
    return game;
}

Game must_read(const char *input, const char *type) {
    return read_or_fail(input, strlen(input), type);
}

Game must_read_bytes(const Text *bytes) {
    return read_or_fail(text_string(bytes), bytes->length, NULL);
}

void assert_board(const char *input, const char *type, const char *kind, const char *rows) {
    Game game = must_read(input, type);
    assert_string_equal(game.puzzle.kind->name, kind);
    assert_rows(&game.puzzle.board, rows);
    game_free(&game);
}

void assert_refused(const char *input, int32_t line, const char *cause) {
    Game game;
    Error error = {0};
    if (read_game(input, strlen(input), NULL, &game, &error))
        fail_msg("this was read, though '%s' was expected:\n%s", cause, input);
    assert_contains(error.cause, cause);
    if (error.line != line)
        fail_msg("'%s' blames line %d, not %d, of:\n%s", error.cause, error.line, line, input);
}

void assert_same_puzzle(const Puzzle *a, const Puzzle *b) {
    assert_ptr_equal(a->kind, b->kind);
    assert_true(grid_equal(&a->board, &b->board));
    assert_true(grid_equal(&a->position, &b->position));
    assert_int_equal(puzzle_fingerprint(a), puzzle_fingerprint(b));
}

static void assert_same_move(const Move *a, const Move *b) {
    assert_int_equal(a->count, b->count);
    for (int32_t i = 0; i < a->count; i++) {
        assert_int_equal(a->at[i].cell, b->at[i].cell);
        assert_int_equal(a->at[i].before, b->at[i].before);
        assert_int_equal(a->at[i].after, b->at[i].after);
        assert_int_equal(a->at[i].layer, b->at[i].layer);
    }
}

void assert_same_game(const Game *a, const Game *b) {
    assert_same_puzzle(&a->puzzle, &b->puzzle);
    assert_true(grid_equal(&a->pencil, &b->pencil));
    for (int32_t cell = 0; cell < grid_area(&a->pencil); cell++)
        assert_int_equal(puzzle_note(&a->puzzle, cell), puzzle_note(&b->puzzle, cell));
    assert_int_equal(a->played, b->played);
    assert_int_equal(a->milliseconds, b->milliseconds);
    assert_int_equal(a->hints, b->hints);
    assert_int_equal(a->checks, b->checks);
    assert_int_equal(a->helped, b->helped);
    assert_int_equal(a->checkpoints.count, b->checkpoints.count);
    for (int32_t i = 0; i < a->checkpoints.count; i++)
        assert_int_equal(a->checkpoints.at[i], b->checkpoints.at[i]);
    assert_int_equal(a->moves.count, b->moves.count);
    for (int32_t i = 0; i < a->moves.count; i++)
        assert_same_move(&a->moves.at[i], &b->moves.at[i]);
}

void play_symbol(Game *game, int32_t cell, char symbol) {
    Move move = {0};
    move_put(&move, &game->puzzle.position, cell, symbol);
    game_play(game, &move);
}
