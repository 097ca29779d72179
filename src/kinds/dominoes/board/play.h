/* Laying stones anywhere on a board. The hand's cursor and facing give a side; a tool that is used
 * up, or that the puzzle lacks, is an empty hand. */
#pragma once

#include "core/kind.h"
#include "kinds/dominoes/stones.h"

enum { KEY_END = '*', KEY_UNUSED = '.' };

bool floor_act(const Puzzle *puzzle, Hand *hand, Input input, Move *move, Error *refusal);
/* The stone that GESTURE_PLACE would lay. False if it would lay none. */
bool floor_preview(const Puzzle *puzzle, const Hand *hand, Stone *stone);
