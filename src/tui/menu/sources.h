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
} PuzzleRequest;

/* Takes over the game. */
void request_deliver(const PuzzleRequest *request, Game *game);
/* `kind` may be NULL, to ask for it. */
void request_new(PuzzleRequest *request, const Kind *kind);
void request_daily(PuzzleRequest *request);
/* `pasted` may be NULL. */
void request_open(PuzzleRequest *request, const char *pasted);
