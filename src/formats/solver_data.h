/* What the data files of constraint solvers have in common. */
#pragma once

#include "formats/reader.h"
#include "formats/tokens.h"
#include "kinds/dominoes/dominoes.h"
#include "kinds/dominoes/stones.h"

/* Starts a game on a square board whose side is the next token; of dominoes, with no stones yet. */
bool begin_square(Tokens *side, const Kind *kind, Game *game);
/* For a file that gives only the size: of the assumed kind, or else of the `likely` one. */
bool begin_from_size(Tokens *side, const Kind *likely, Reading *reading, Game *game);
/* "3, 5". */
bool read_pair(Tokens *tokens, int64_t *a, int64_t *b);
/* Blames the line of `where` if they pass the limit. */
bool add_stones(const Tokens *where, int64_t a, int64_t b, int64_t copies, Puzzle *puzzle);
