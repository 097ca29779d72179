/* Symbols that several kinds, and the foreign formats, spell alike. The layers below ask the Kind
 * instead (kind_symbol()), as a digit need not be a clue. */
#pragma once

#include "core/grid.h"

enum { SYMBOL_RISING = '/', SYMBOL_FALLING = '\\' };

static inline bool symbol_is_clue(char symbol) {
    return symbol >= '0' && symbol <= '9';
}

/* For a kind whose clues stand on walls. */
static inline bool symbol_is_wall(char symbol) {
    return symbol == SYMBOL_WALL || symbol == SYMBOL_OPEN_CLUE || symbol_is_clue(symbol);
}
