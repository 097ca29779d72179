/* Shows how the diagonals drawn so far join up into lines. */
#pragma once

#include "core/scene.h"

/* Kind.shade_lines. */
void slant_shade_lines(const Puzzle *puzzle, int32_t cursor, uint32_t roles, Scene *scene);
