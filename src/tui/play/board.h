/* The game in the player's hands: from gestures, through the kind's `act`, to moves. */
#pragma once

#include "core/game.h"
#include "core/kind.h"
#include "solve/check.h"
#include "tui/app/app.h"
#include "tui/view/view.h"

typedef struct {
    App *app;
    Game game;
    Checker *checker;
    Report report; /* these three are of the present position */
    Tray tray;
    int32_t uncovered; /* cells, if the kind covers them */
    Hand hand;
    BoardLayer layer; /* that gestures write to */
    GridView view;
} PlayBoard;

/* Takes over the game. */
PlayBoard board_new(App *app, Game game);
void board_free(PlayBoard *board);
/* Brings the report and the tray up to date. */
void board_examine(PlayBoard *board);

/* Returns whether it made a move; tells the player if it was refused. */
bool board_gesture(PlayBoard *board, Input input);
/* Makes the hand fit the cell that the cursor has come to. */
void board_aim(PlayBoard *board);
/* Takes the tool that puts down this symbol, if there is one. */
void board_take_piece(PlayBoard *board, char symbol);
/* False if the tool cannot be played. */
bool board_take_tool(PlayBoard *board, int32_t tool);
void board_next_tool(PlayBoard *board, int32_t step);
/* Scrolls to the first of these, unless the whole board is in sight. */
void board_reveal(PlayBoard *board, const SiteList *sites);
