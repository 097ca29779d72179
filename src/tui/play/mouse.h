/* Clicks and drags on the board and the tray. */
#pragma once

#include "tui/play/board.h"

typedef enum {
    DRAG_NONE,
    DRAG_AIMS,    /* a piece that turns, which is laid when the button is let go */
    DRAG_REPEATS, /* the game's last move, on further cells */
} DragMode;

typedef struct {

    DragMode drag;
    int32_t cell;    /* that the drag has reached */
    Gesture gesture; /* to make when a drag that aims is let go */
} BoardMouse;

/* Returns whether it changed the game. */
bool mouse_handle(BoardMouse *mouse, PlayBoard *board, const UserEvent *event);
