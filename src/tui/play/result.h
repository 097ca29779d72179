/* Winning: noticing it, recording it, and saying how it went. */
#pragma once

#include "tui/play/judge.h"

typedef enum {
    RESULT_OPEN,
    RESULT_COMPLETE, /* obeys the rules, but is not known to be the best */
    RESULT_WON,
} GameResult;

/* What has gone into the records since the game was opened. */
typedef struct {
    GameResult result;
    int32_t value;
} RecordedResult;

GameResult result_of(const PlayBoard *board, const Judge *judge);
/* Undoing and redoing the last move does not win twice; only doing better counts again. */
void result_record(RecordedResult *recorded, GameResult result, const PlayBoard *board);
void result_describe(GameResult result, const PlayBoard *board, const Judge *judge, Panel *panel);
