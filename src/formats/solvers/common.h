/* What the data files of constraint solvers have in common. */
#pragma once

#include "formats/reader.h"
#include "formats/solvers/tokens.h"
#include "kinds/dominoes/dominoes.h"
#include "kinds/dominoes/stones.h"

/* Starts a game on a square board whose side is the next token; of dominoes, with no stones yet. */
void begin_square(Tokens *side, const Kind *kind, Game *game);
/* For a file that gives only the size: of the assumed kind, or else of the `likely` one. */
void begin_from_size(Tokens *side, const Kind *likely, Reading *reading, Game *game);
/* "3, 5". */
Stone read_stone(Tokens *tokens);
/* Blames the line of `where` if they pass the limit. */
void add_stones(const Tokens *where, Stone stone, int64_t copies, Puzzle *puzzle);
