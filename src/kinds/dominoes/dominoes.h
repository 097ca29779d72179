#pragma once

#include "core/kind.h"

extern const Kind DOMINOES;
extern const Solver DOMINOES_SOLVER;
extern const Teacher DOMINOES_TEACHER;
extern const Maker DOMINOES_MAKER;
