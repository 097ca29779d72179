/* Reading puzzles from strings and from tests/samples, and comparing what was read. */
#pragma once

#include "core/game.h"

/* `name` is under tests/samples. */
Text sample_text(const char *name);
/* Fail the test if the input is refused. `type` is a kind's name, or NULL. */
Game must_read(const char *input, const char *type);
Game must_read_bytes(const Text *bytes);
/* Rows as in support/puzzles.h. */
void assert_board(const char *input, const char *type, const char *kind, const char *rows);
void assert_refused(const char *input, int32_t line, const char *cause);
/* Board, position, goal and the kind's own numbers; not the captions. */
void assert_same_puzzle(const Puzzle *a, const Puzzle *b);
/* The same, and all that a save keeps. */
void assert_same_game(const Game *a, const Game *b);
/* Plays one move that puts the symbol on the cell. */
void play_symbol(Game *game, int32_t cell, char symbol);
