/* A hint in stages: where to look, why, any chain link by link, and the move. */
#pragma once

#include "core/kind.h"
#include "solve/step.h"

#include "tui/widgets/panel.h"

typedef enum { HINT_NONE, HINT_WHERE, HINT_WHY, HINT_CHAIN, HINT_MADE } HintStage;

/* Zeroed, it shows nothing. */
typedef struct {
    HintStage stage;
    Step step;
    int32_t link;  /* of the chain, nested links included */
    int32_t ahead; /* presses of the key while the hint was being looked for */
} HintView;

void hint_close(HintView *hint);

/* Is it on show, and its move still to be made? */
static inline bool hint_is_pending(const HintView *hint) {
    return hint->stage != HINT_NONE && hint->stage != HINT_MADE;
}

/* Does the step rule pieces out in the notes, rather than by marks? */
bool step_strikes_out(const Step *step);
bool hint_has_chain(const HintView *hint);
bool hint_move_is_next(const HintView *hint);
/* Goes on to the reason, or along its chain in either direction. */
void hint_turn(HintView *hint, int32_t step);
/* The step, or the link of its chain, that is on show. */
const Step *hint_shown(const HintView *hint);

/* A copy of the puzzle, with the moves in force at the link on show. */
Puzzle hint_supposed(const HintView *hint, const Puzzle *puzzle);
void hint_paint(const HintView *hint, const Kind *kind, Scene *scene);
void hint_describe(const HintView *hint, Panel *panel);
