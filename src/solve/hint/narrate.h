/* Puts arguments into words. */
#pragma once

#include "solve/hint/proof.h"

/* Words an argument that is not BY_SEARCH, then takes it and shows it in the position. */
Step narrate(ProofState *proof, Argument *argument);
/* Words and takes the links of a chain, and appends them with the contradiction that ends them.
 * `since` is the place of the trail where the supposing began. Appends to `summary` a clause such
 * as "after two forced steps, the 3 at c4 has no room left." */
void narrate_chain(ProofState *proof, ArgumentList *links, int32_t since, StepList *chain,
                   Text *summary);
/* "a rook at c4", "a rising diagonal (/) at c4". */
void say_piece_at(const Puzzle *puzzle, int32_t cell, char symbol, const char *article, Text *out);
