/* What the data files of domino chains have in common. */
#pragma once

#include "core/game.h"
#include "formats/tokens.h"
#include "kinds/dominoes/stones.h"

/* Starts a game with no stones yet, on a square board whose side is the next token. */
bool begin_dominoes(Tokens *side, Game *game);
/* "3, 5". */
bool read_pair(Tokens *tokens, int64_t *a, int64_t *b);
/* Blames the line of `where` if they pass the limit. */
bool add_stones(const Tokens *where, int64_t a, int64_t b, int64_t copies, Puzzle *puzzle);
