/* A move is a list of changed cells, whatever the kind; so undo and saving know no kinds. */
#pragma once

#include "core/grid.h"
#include "core/list.h"

typedef struct {
    int32_t cell;
    char before;
    char after;
    bool pencil; /* changes a game's pencil marks instead of its position */
} Change;

typedef LIST(Change) Move;

/* Appends the change that puts `symbol` on `cell`, unless it is there already. */
void move_put(Move *move, const Grid *position, int32_t cell, char symbol);
/* Appends every change needed to turn one position into another. */
void move_between(Move *move, const Grid *from, const Grid *to);
Move move_copy(const Move *move);
/* Both pass over pencil changes. */
void move_apply(const Move *move, Grid *position);
void move_revert(const Move *move, Grid *position);
