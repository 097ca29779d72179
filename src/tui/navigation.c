#include "tui/navigation.h"

#include "tui/screens.h"

const ActionTable *const ACTION_TABLES[] = {
    &APP_ACTIONS, &MOVE_ACTIONS, &MENU_ACTIONS, &PLAY_ACTIONS, &WATCH_ACTIONS, &EDIT_ACTIONS, NULL};

/* How far below the top the nearest screen with these actions is, or -1. */
static int32_t depth_of(const App *app, const ActionTable *actions) {
    for (int32_t depth = 0; app_screen(app, depth) != NULL; depth++)
        if (app_screen(app, depth)->type->actions == actions)
            return depth;
    return -1;
}

static void return_to(App *app, int32_t depth) {
    for (; depth > 0; depth--)
        app_close(app, app_screen(app, 0)->self);
}

/* An editor on the way down is never closed: it may hold unsaved work. */
static void go_to_play(App *app, const Puzzle *puzzle) {
    const int32_t depth = depth_of(app, &PLAY_ACTIONS);
    const int32_t editor = depth_of(app, &EDIT_ACTIONS);
    if (depth >= 0 && (editor < 0 || editor > depth) &&
        play_take_over(app_screen(app, depth)->self, puzzle)) {
        return_to(app, depth);
        return;
    }
    Game game = game_new(puzzle_copy(puzzle));
    puzzle_clear_position(&game.puzzle);
    /* A game of this very puzzle beneath the editor gives way, so that it is the one resumed. */
    if (depth >= 0)
        play_give_way(app_screen(app, depth)->self, puzzle);
    play_open(app, &game);
    if (puzzle_has_progress(puzzle))
        play_take_over(app_screen(app, 0)->self, puzzle);
}

static void go_to_edit(App *app, const Puzzle *puzzle) {
    const int32_t depth = depth_of(app, &EDIT_ACTIONS);
    if (depth >= 0)
        return_to(app, depth);
    else
        edit_open(app, puzzle, NULL);
}

const Navigator NAVIGATOR = {.open_game = play_open,
                             .lesson = play_lesson,
                             .to_play = go_to_play,
                             .to_edit = go_to_edit,
                             .next_listed = menu_next_listed};
