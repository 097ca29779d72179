/* What a player can see in M-Queens beyond one rule at a time. */
#pragma once

#include "core/kind.h"

extern const Teacher QUEENS_TEACHER;
