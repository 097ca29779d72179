#pragma once

#include "solve/hint/reasoner.h"

/* Goes through the clues at these indices of the board, and blanks each one that the skill can
 * work out from the others. Also clears the position. */
void minimise_clues_by_skill(Puzzle *puzzle, const IntList *order, Skill skill, Control *control);
