/* Laying stones anywhere on a board. The hand's cursor and facing give a side; a tool that is used
 * up, or that the puzzle lacks, is an empty hand. */
#pragma once

#include "core/hand.h"
#include "kinds/dominoes/board/pieces.h"

/* A Kind's `act`. */
bool floor_act(const Puzzle *puzzle, Hand *hand, Input input, Move *move, Error *refusal);
/* The stone that GESTURE_PLACE would lay. False if it would lay none. */
bool floor_preview(const Puzzle *puzzle, const Hand *hand, Stone *stone);

/* These three serve a chain on an empty board too. */
Stone stone_in_hand(const Hand *hand);
/* Refuses a cell that is not vacant, and NO_CELL. */
bool require_vacant(const Puzzle *puzzle, int32_t cell, Error *refusal);
/* Refuses a stone that is not among those `left`. */
bool require_stone(const Puzzle *puzzle, const Multigraph *left, Stone stone, Error *refusal);
