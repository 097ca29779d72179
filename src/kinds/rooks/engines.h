/* The engines that only this kind has. */
#pragma once

#include "solve/engine.h"

extern const Engine ROOK_FORMULA_ENGINE;
extern const Engine ROOK_MATCHING_ENGINE;
