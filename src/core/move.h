/* A move is a list of changed cells, whatever the kind; so undo and saving know no kinds. */
#pragma once

#include "core/puzzle.h"

/* What a change is made to: a puzzle's position, a game's pencil marks, or a puzzle's notes. */
typedef enum { LAYER_POSITION, LAYER_PENCIL, LAYER_NOTES, LAYER_COUNT } BoardLayer;

typedef struct {
    int32_t cell;
    char before;
    char after;
    uint8_t layer; /* a BoardLayer */
} Change;

typedef LIST(Change) Move;

/* Appends the change that puts `symbol` on `cell`, unless it is there already. */
void move_put(Move *move, const Grid *position, int32_t cell, char symbol);
/* Likewise for the cell's note. */
void move_note(Move *move, const Puzzle *puzzle, int32_t cell, uint8_t note);
/* Appends every change needed to turn one position into another. */
void move_between(Move *move, const Grid *from, const Grid *to);
/* Appends the changes that turn one position and its notes into another's. */
void move_to_match(Move *move, const Puzzle *from, const Puzzle *to);
Move move_copy(const Move *move);
/* These two change both the position and the notes. */
void move_apply_all(const Move *move, Puzzle *puzzle);
void move_revert_all(const Move *move, Puzzle *puzzle);
/* Both pass over changes to other layers than the position. */
void move_apply(const Move *move, Grid *position);
void move_revert(const Move *move, Grid *position);
