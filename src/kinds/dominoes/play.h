/* Laying stones. The hand's cursor and facing give the place of the next stone, and its tool is
 * the stone's sort: the tray always lists all 28. */
#pragma once

#include "core/kind.h"

void dominoes_fill_tray(const Puzzle *puzzle, Tray *tray);
bool dominoes_act(const Puzzle *puzzle, Hand *hand, Input input, Move *move, Error *refusal);
void dominoes_preview(const Puzzle *puzzle, const Hand *hand, Spot halves[2]);

static inline Spot spot_for_pips(int32_t pips) {
    return (Spot){.figure = FIGURE_PIPS, .number = (int8_t)pips};
}
