/* How stones and notes look. */
#pragma once

#include "core/kind.h"

void dominoes_decorate(const Puzzle *puzzle, int32_t tool, Scene *scene);
