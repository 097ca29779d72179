/* Puzzles from outside the library: made to order, made for today, or opened. */
#pragma once

#include "core/game.h"
#include "tui/app/app.h"

/* What has been asked so far. It must outlive the dialogs, and so belongs to the menu. */
typedef struct {
    App *app;
    bool watching; /* the puzzle is to be watched, not played */
    const Kind *kind;
    Text spec; /* or whatever else was typed to name the puzzle */
} Order;

/* Takes over the game. */
void order_deliver(const Order *order, Game *game);
/* `kind` may be NULL, to ask for it. */
void order_new(Order *order, const Kind *kind);
void order_daily(Order *order);
/* `pasted` may be NULL. */
void order_open(Order *order, const char *pasted);
