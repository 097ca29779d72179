/* What the player did at the terminal. */
#pragma once

#include "tui/term/keys.h"

typedef enum {
    USER_NOTHING,
    USER_KEY,
    USER_PASTE,
    USER_PRESS, /* of a mouse button */
    USER_DRAG,
    USER_RELEASE,
    USER_WHEEL,
    USER_BACKGROUND, /* the terminal told its background colour */
} UserEventKind;

typedef enum { BUTTON_LEFT, BUTTON_MIDDLE, BUTTON_RIGHT } Button;

typedef struct {
    int32_t x;
    int32_t y;
} Point;

typedef struct {
    UserEventKind kind;
    Key key;
    Point point; /* of the mouse, on the whole screen */
    Button button;
    Direction wheel;
    bool light;        /* the background is */
    const char *paste; /* as it came, NUL-terminated; lent until the next event */
} UserEvent;
