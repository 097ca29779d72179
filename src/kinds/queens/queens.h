/* M-Queens: cover the board with pieces of one sort, none attacking another. With the fewest, that
 * is a minimum independent dominating set of the attack graph. engines.c says how one is proved. */
#pragma once

#include "core/kind.h"
#include "kinds/queens/rules.h"

enum { QUEENS_LONGEST_SIDE = 64 };

extern const Kind QUEENS;
