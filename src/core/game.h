/* A puzzle being played: its position with everything that led there. */
#pragma once

#include "core/move.h"
#include "core/puzzle.h"

typedef struct {
    Puzzle puzzle;
    Grid pencil; /* tentative pieces, which no rule or solver sees */
    LIST(Move) moves;
    int32_t played;      /* moves before this are on the board; the rest can be redone */
    IntList checkpoints; /* values of `played`, ascending */
    int64_t milliseconds;
    int32_t hints;  /* how many were asked for */
    int32_t checks; /* how often the solver was asked about a position in other ways */
    bool helped;    /* the solver completed the position at some point */
} Game;

/* Takes over the puzzle. */
Game game_new(Puzzle puzzle);
/* Also safe on a zeroed Game. */
void game_free(Game *game);

/* The symbol or the note that a layer has on a cell. */
char game_read(const Game *game, BoardLayer layer, int32_t cell);
/* Sets it for the layer and the cell of a change, behind the back of the history. */
void game_write(Game *game, const Change *change, char value);

/* Takes over the move and leaves it empty. Forgets what could be redone. An empty move is none. */
void game_play(Game *game, Move *move);
bool game_undo(Game *game);
bool game_redo(Game *game);
/* Undoes or redoes until `played` moves are on the board. */
void game_go_to(Game *game, int32_t played);
/* Clears position, pencil marks and notes, as one move that can be undone. */
void game_restart(Game *game);

static inline int32_t game_help(const Game *game) {
    return game->hints + game->checks;
}

/* The moves since a checkpoint are on trial: real moves, until they are kept or discarded. */
/* False if there is one here already. */
bool game_set_checkpoint(Game *game);
/* Undoes back to the latest checkpoint before this position; false if there is none. */
bool game_return_to_checkpoint(Game *game);
/* How many checkpoints lie at or before this position: how deep in trials the game is. */
int32_t game_trial_depth(const Game *game);
/* Ends the innermost trial, of which there must be one, and returns how many moves it had. */
int32_t game_end_trial(Game *game, bool keep);
/* The position at the outermost checkpoint. The caller frees it. */
Grid game_before_trial(const Game *game);
