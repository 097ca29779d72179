/* The tree around the present branch: the decisions in force, each under those tried before it. */
#pragma once

#include "tui/watch/tree.h"
#include "tui/widgets/panel.h"

/* Draws the end of the branch as it was at a step, in so many lines. */
void branch_outline_draw(Panel *panel, int32_t lines, const SearchTree *tree, int64_t step,
                         int32_t depth);
