/* The ways into the main screens, and from one to another. */
#pragma once

#include "core/game.h"
#include "tui/app/app.h"
#include "tui/watch/setup.h"

/* Each pushes a new screen. */
/* With `watching`, a chosen puzzle is watched rather than played. */
void menu_open(App *app, bool watching);
/* The menu, on the page of a collection. `path` is NULL if its text is from no file. */
void menu_open_collection(App *app, const char *path, const Text *text, const Kind *assumed,
                          bool watching);
/* If the puzzle was opened from a collection or the player's own, copies the next unsolved one. */
bool menu_next_listed(const App *app, const Puzzle *present, Puzzle *next);
/* Takes over the game and zeroes it. One without progress resumes the saved game of its puzzle, if
 * any. */
void play_open(App *app, Game *game);
/* These copy the puzzle. The editor's may be NULL for a new board, and so may its path. */
void watch_open(App *app, const Puzzle *puzzle);
void watch_open_at(App *app, const Puzzle *puzzle, const WatchStart *start);
void edit_open(App *app, const Puzzle *puzzle, const char *path);

/* These go on with a saved game or a draft; or say why not, if it cannot be read. */
void play_resume(App *app, const char *path);
void edit_resume(App *app, const char *path);
/* Opens the kind's lesson. */
void play_lesson(App *app, const Kind *kind);

typedef struct Play Play;
/* If it is playing this puzzle, makes the puzzle's position the player's; else false. */
bool play_take_over(Play *play, const Puzzle *puzzle);
/* If it is playing this puzzle, saves and closes. */
void play_give_way(Play *play, const Puzzle *puzzle);

extern const ActionTable MENU_ACTIONS;
extern const ActionTable PLAY_ACTIONS;
extern const ActionTable WATCH_ACTIONS;
extern const ActionTable EDIT_ACTIONS;
