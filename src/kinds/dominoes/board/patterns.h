/* What a person sees across several of the board's constraints. */
#pragma once

#include "solve/hint/pattern.h"

enum { CHAIN_PATTERN_COUNT = 5 };

/* Simplest first. */
extern const Pattern CHAIN_PATTERNS[CHAIN_PATTERN_COUNT];
