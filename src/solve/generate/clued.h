/* Makes a puzzle of clues: drafts one with too many, takes away all that a solver of the asked
 * skill can do without, and keeps the result if the hints grade it as asked. The draft has one
 * solution, and a clue goes only if the others imply it, so the puzzle has no more. */
#pragma once

#include "core/random.h"
#include "solve/design/board_symmetry.h"
#include "solve/generate/maker.h"
#include "solve/hint/reasoner.h"

typedef struct {
    /* Gives an empty board clues enough for the skill, and leaves their solution in the position.
     * May fail. */
    bool (*draft)(Puzzle *draft, Skill skill, Random *random, Control *control);
    /* Above easy, most such clues of the board are the first to go. */
    bool (*is_giveaway)(const Puzzle *draft, int32_t index);
    int32_t simple_patterns; /* how many of the Teacher's a medium puzzle may need */
    int32_t symmetry;        /* of the pattern of clues: an index of SYMMETRY_MODES */
    int32_t density;         /* the least percentage of the board that keeps its clue */
} ClueScheme;

bool make_clued_puzzle(const ClueScheme *scheme, const Recipe *recipe, Control *control,
                       Puzzle *puzzle, Error *error);

/* The cells that the skill leaves undecided, from the board alone. */
void find_doubtful_cells(const Puzzle *draft, Skill skill, Control *control, IntList *cells);
