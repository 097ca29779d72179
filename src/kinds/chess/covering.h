/* What rooks and queens have in common as a Kind: pieces of one sort cover a board with walls and
 * clues. Each function is for the field of its name. */
#pragma once

#include "kinds/chess/pieces.h"

/* For a kind's table of symbols. */
// clang-format off
#define WALL_SYMBOLS \
    {"#", "wall", .roles = AS_WALL, .figure = FIGURE_WALL}, \
    {"01234", "clue", .roles = AS_WALL | AS_CLUE, .figure = FIGURE_WALL, .numbered = true}
// clang-format on

/* The first that the puzzle's alphabet lets the player put down. */
Piece covering_piece(const Puzzle *puzzle);

const char *covering_piece_name(const Puzzle *puzzle);
void covering_describe_goal(const Puzzle *puzzle, Text *out);
void covering_fill_tray(const Puzzle *puzzle, Tray *tray);
/* A number for a wall, and a given for a piece. */
char covering_true_clue(const Puzzle *solved, int32_t cell);
