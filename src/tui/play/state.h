/* The parts of the play screen, and how a change in one reaches the others. No part sees this. */
#pragma once

#include "tui/play/autosave.h"
#include "tui/play/hint_view.h"
#include "tui/play/mouse.h"
#include "tui/play/result.h"
#include "tui/play/solution_browser.h"
#include "tui/play/timer.h"
#include "tui/play/tutorial.h"

typedef struct Play {
    PlayBoard board;
    BoardMouse mouse;
    JobTracker jobs;
    Judge judge;
    HintView hint;
    SolutionBrowser browser;
    Tutorial lesson;
    GameTimer timer;
    Autosave autosave;
    GameResult result;
    RecordedResult recorded;
    bool moved;             /* since it opened: a game that was won before is not won anew */
    bool cursor_at_rest;    /* it has not moved since the position changed, so a win hides it */
    double animation_start; /* on app_clock(); 0 unless a win is being celebrated */
    Scene scene;            /* zeroed when it must be made anew */
} Play;

static inline bool play_is_won(const Play *play) {
    return play->result == RESULT_WON;
}

/* Another is on show while the player browses solutions, or follows a supposition. */
static inline bool play_shows_own_board(const Play *play) {
    return play->hint.stage != HINT_CHAIN && !browser_shows(&play->browser);
}

bool play_shows_errors(const Play *play);
bool play_shows_verdict(const Play *play);

/* Call after the hand has changed the position. */
void play_changed(Play *play);
/* Likewise after anything else has; the hand then follows it. */
void play_follow(Play *play);
/* On another board than the player's own, a gesture only returns to that. */
void play_gesture(Play *play, Input input);
/* Makes this the position, as one move. */
void play_position(Play *play, const Grid *position);
/* The player has asked the solver about the position, which counts as help. */
void play_count_check(Play *play);
/* Closes any hint or count. */
void play_put_away(Play *play);

void play_advance_hint(void *self);
void play_turn_hint(Play *play, int32_t step);
void play_apply_hint(void *self);
/* Completes the position with the solver's answer. */
void play_complete(Play *play, const Answer *answer);
/* The JobDone of every job. */
void play_take_job(void *self, void *data);
