/* The keys of a dominoes file. The position is written as
 *
 *     chain: a1 3r5 r 5d2 l 2l2
 *     marks: c4 d4
 *
 * The chain begins on a1. In 3r5 the 5 lies to the right of the 3, and a lone letter is the way
 * from one stone to the next: right, down, left or up. On a board with walls or printed pips, a
 * cell in place of that letter begins another piece of chain. */
#pragma once

#include "core/kind.h"

enum { DOMINO_KEY_COUNT = 7 };

extern const KindKey DOMINO_KEYS[DOMINO_KEY_COUNT];

bool dominoes_set_key(Puzzle *puzzle, const char *key, const char *value, Error *error);
void dominoes_get_key(const Puzzle *puzzle, const char *key, Text *value);
