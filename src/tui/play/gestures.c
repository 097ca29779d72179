/* From keys and the mouse, through the kind's `act`, to moves. */
#include "tui/play/state.h"

#include "core/numbers.h"

static Grid *layer(Play *play) {
    return play->pencilling ? &play->game.pencil : &play->game.puzzle.position;
}

/* The kind sees the pencil marks as if they were the position. */
static bool act_in_pencil(Play *play, Input input, Move *move, Error *refusal) {
    Puzzle sketch = play->game.puzzle;
    const int32_t cell = play->hand.cursor;
    if (sketch.position.at[cell] != SYMBOL_EMPTY)
        return FAIL(refusal, "Pencil marks go on empty cells, and %s is not.",
                    site_name(&sketch.position, cell).text);
    sketch.position = play->game.pencil;
    const bool played = sketch.kind->act(&sketch, &play->hand, input, move, refusal);
    for (int32_t i = 0; i < move->count; i++)
        move->at[i].layer = LAYER_PENCIL;
    return played;
}

static void rub_out_pencil(const Play *play, int32_t cell, Move *move) {
    const char mark = play->game.pencil.at[cell];
    if (mark != SYMBOL_EMPTY)
        LIST_PUSH(move, (Change){cell, mark, SYMBOL_EMPTY, .layer = LAYER_PENCIL});
}

static bool act(Play *play, Input input, Move *move, Error *refusal) {
    const Puzzle *puzzle = &play->game.puzzle;
    const int32_t cell = play->hand.cursor;
    if (play->pencilling && input.gesture != GESTURE_AIM && input.gesture != GESTURE_FOLLOW)
        return act_in_pencil(play, input, move, refusal);
    if (!puzzle->kind->act(puzzle, &play->hand, input, move, refusal))
        return false;
    if (move->count > 0 || input.gesture == GESTURE_ERASE)
        rub_out_pencil(play, cell, move);
    return true;
}

/* Returns whether it made a move. */
static bool perform(Play *play, Input input) {
    const Grid *cells = &play->game.puzzle.position;
    const int32_t tool = play->hand.tool;
    const int32_t cursor = play->hand.cursor = view_cursor(&play->view, cells);
    Move move = {0};
    Error refusal;
    const bool allowed = act(play, input, &move, &refusal);
    const bool moved = allowed && move.count > 0;
    if (!allowed)
        app_say(play->app, PAINT_WARNING, "%s", refusal.cause);
    if (play->hand.cursor != cursor || moved)
        view_go_to(&play->view, cells, play->hand.cursor);
    if (play->hand.tool != tool && !play->game.puzzle.kind->pieces_turn)
        play_redraw(play);
    if (moved) {
        game_play(&play->game, &move);
        play_changed(play);
    }
    LIST_FREE(&move);
    return moved;
}

/* The board on show is not the player's while solutions or a supposition are. */
static bool return_to_own_board(Play *play) {
    if (play->hint.stage == HINT_CHAIN)
        hint_dismiss(play);
    else if (census_shown(&play->census) != NULL)
        census_close(play);
    else
        return false;
    return true;
}

void play_gesture(Play *play, Input input) {
    if (!return_to_own_board(play))
        perform(play, input);
}

void play_aim(Play *play) {
    perform(play, (Input){.gesture = GESTURE_AIM});
}

static void take_tool(Play *play, int32_t tool) {
    play->hand.tool = tool;
    play_aim(play);
    play_redraw(play);
}

void play_next_tool(Play *play, int32_t step) {
    const int32_t count = play->tray.count;
    for (int32_t i = 1; i <= count; i++) {
        const int32_t tool = (play->hand.tool + i * step + i * count) % count;
        if (play->tray.at[tool].playable) {
            take_tool(play, tool);
            return;
        }
    }
}

static bool click_tray(Play *play, Point point) {
    for (int32_t tool = 0; tool < play->tray.count; tool++) {
        if (rect_holds(play->tool_areas[tool], point) && play->tray.at[tool].playable) {
            take_tool(play, tool);
            return true;
        }
    }
    return false;
}

/* A piece that turns is laid when the button is let go; any other at once. */
static void press(Play *play, int32_t cell, Button button) {
    static const Gesture GESTURES[] = {[BUTTON_LEFT] = GESTURE_PLACE,
                                       [BUTTON_MIDDLE] = GESTURE_ERASE,
                                       [BUTTON_RIGHT] = GESTURE_ALTERNATE};
    const bool turns = play->game.puzzle.kind->pieces_turn;
    view_go_to(&play->view, layer(play), cell);
    play_aim(play);
    Stroke stroke = {.cell = cell, .before = layer(play)->at[cell]};
    stroke.aiming = turns && button == BUTTON_LEFT;
    stroke.active =
        stroke.aiming || (perform(play, (Input){.gesture = GESTURES[button]}) && !turns);
    stroke.after = layer(play)->at[cell];
    play->stroke = stroke;
    play->view.roaming = true; /* the board must not slide from under the mouse */
}

static Direction direction_towards(const Grid *cells, int32_t from, int32_t to) {
    const int32_t across = to % cells->width - from % cells->width;
    const int32_t down = to / cells->width - from / cells->width;
    if (abs(across) >= abs(down))
        return across > 0 ? RIGHT : LEFT;
    return down > 0 ? DOWN : UP;
}

/* Does to every like cell on the way what the press did, all as one move. */
static void spread(Play *play, int32_t target) {
    Game *game = &play->game;
    Stroke *stroke = &play->stroke;
    Move move = move_copy(&game->moves.at[game->played - 1]);
    while (stroke->cell != target) {
        const int32_t cell = stroke->cell = grid_neighbour(
            layer(play), stroke->cell, direction_towards(layer(play), stroke->cell, target));
        const bool free = play->pencilling ? game->puzzle.position.at[cell] == SYMBOL_EMPTY
                                           : !puzzle_cell_is_fixed(&game->puzzle, cell);
        if (free && layer(play)->at[cell] == stroke->before)
            LIST_PUSH(&move, (Change){cell, stroke->before, stroke->after,
                                      play->pencilling ? LAYER_PENCIL : LAYER_POSITION});
    }
    game_undo(game);
    game_play(game, &move);
    play_changed(play);
    view_go_to(&play->view, layer(play), target);
    play->view.roaming = true;
    stroke->active = true;
}

bool play_mouse(Play *play, const UserEvent *event) {
    const Grid *cells = &play->game.puzzle.position;
    const Site cell = view_site_at(&play->view, cells, event->point);
    Stroke *stroke = &play->stroke;
    const bool dragged =
        event->kind == USER_DRAG && stroke->active && cell != NO_SITE && cell != stroke->cell;
    if (event->kind == USER_PRESS) {
        stroke->active = false;
        if (!click_tray(play, event->point) && cell != NO_SITE && !return_to_own_board(play))
            press(play, cell, event->button);
    } else if (dragged && stroke->aiming) {
        play->hand.facing = direction_towards(cells, stroke->cell, cell);
    } else if (dragged) {
        spread(play, cell);
    } else if (event->kind == USER_RELEASE) {
        if (stroke->active && stroke->aiming)
            perform(play, (Input){.gesture = GESTURE_PLACE});
        stroke->active = false;
    }
    return true;
}
