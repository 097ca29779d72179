#pragma once

#include "solve/hint/reasoner.h"

/* Goes through the orbits of clues (see clue_orbits()) that have one index each in `order`, and
 * blanks each that the skill can work out from the others. Also clears the position. */
void minimise_clues_by_skill(Puzzle *puzzle, const IntList *order, const int32_t *orbits,
                             Skill skill, Control *control);
