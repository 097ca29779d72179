/* How a player's gestures become moves, in terms that suit every kind. */
#pragma once

#include "core/move.h"
#include "core/scene.h"

enum { NO_TOOL = -1, UNLIMITED = -1, TRAY_CAPACITY = 28 };

/* A sort of piece or stone that the player can pick up. */
typedef struct {
    Spot faces[2];    /* a stone has two; for a piece the second is FIGURE_NONE */
    const char *name; /* plural: "knights"; NULL for a stone */
    char symbol;      /* as in the position; 0 for a stone */
    char key;         /* plays it right now, or 0 */
    int32_t placed;
    int32_t supply; /* how many the puzzle gives, or UNLIMITED */
    bool playable;
} Tool;

typedef struct {
    Tool at[TRAY_CAPACITY];
    int32_t count;
} Tray;

/* What the player is about to do. A zeroed Hand is a valid one. */
typedef struct {
    int32_t cursor;   /* a cell */
    int32_t tool;     /* an index into the tray */
    Direction facing; /* from the cursor to a stone's second half */
    bool reversed;    /* a stone's second face goes first */
    char pending;     /* the first of two keys that name a stone */
} Hand;

typedef enum {
    GESTURE_PLACE,     /* Space or a click: put the tool down, or take it up again */
    GESTURE_ALTERNATE, /* x or a right click: mark as empty, or draw the other diagonal */
    GESTURE_ERASE,
    GESTURE_TURN,   /* turn the stone in hand */
    GESTURE_KEY,    /* one of the kind's own keys */
    GESTURE_AIM,    /* the cursor moved: make the hand fit where it now is; never a move */
    GESTURE_FOLLOW, /* the position changed by undo, a hint or the solver; never a move */
} Gesture;

typedef struct {
    Gesture gesture;
    char key; /* for GESTURE_KEY */
} Input;

/* The `act` of kinds that play one symbol at a time. GESTURE_KEY takes a tool's key or symbol. */
bool act_on_cell(const Puzzle *puzzle, Hand *hand, Input input, Move *move, Error *refusal);
/* A tool for a piece symbol, with its number on the board counted. */
Tool tool_for_symbol(const Puzzle *puzzle, char symbol, const char *name, int32_t supply);
