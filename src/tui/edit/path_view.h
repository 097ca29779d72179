/* The solving path: the cells coloured by the order of solving, and the rules beside them. */
#pragma once

#include "solve/design/solving_path.h"
#include "tui/widgets/panel.h"

void path_view_colour(const SolvingPath *path, Scene *scene);
/* Takes no more than so many lines. `cells` is any grid of the puzzle's size. */
void path_view_describe(const SolvingPath *path, const Grid *cells, int32_t lines, Panel *panel);
