#include "tui/play/mouse.h"

#include <assert.h>

static bool press(BoardMouse *mouse, PlayBoard *board, int32_t cell, Button button) {
    static const Gesture GESTURES[] = {[BUTTON_LEFT] = GESTURE_PLACE,
                                       [BUTTON_MIDDLE] = GESTURE_ERASE,
                                       [BUTTON_RIGHT] = GESTURE_ALTERNATE};
    const Game *game = &board->game;
    const bool turns = game->puzzle.kind->pieces_turn;
    const bool aims = turns && board->layer == LAYER_POSITION && button != BUTTON_MIDDLE;
    view_go_to(&board->view, &game->puzzle.position, cell);
    board_aim(board);
    mouse->cell = cell;
    mouse->gesture = GESTURES[button];
    const bool moved = !aims && board_gesture(board, (Input){.gesture = GESTURES[button]});
    mouse->drag = aims ? DRAG_AIMS : moved && !turns ? DRAG_REPEATS : DRAG_NONE;
    board->view.scrolled_away = true; /* the board must not slide from under the mouse */
    return moved;
}

static Direction direction_towards(const Grid *cells, int32_t from, int32_t to) {
    const int32_t across = to % cells->width - from % cells->width;
    const int32_t down = to / cells->width - from / cells->width;
    if (abs(across) >= abs(down))
        return across > 0 ? RIGHT : LEFT;
    return down > 0 ? DOWN : UP;
}

/* Of a note, only the bits that the press changed are repeated. */
static void repeat_on(const Game *game, Change pressed, int32_t cell, Move *move) {
    const Puzzle *puzzle = &game->puzzle;
    const bool open = pressed.layer == LAYER_POSITION ? !puzzle_cell_is_fixed(puzzle, cell)
                                                      : puzzle->position.at[cell] == SYMBOL_EMPTY;
    const int32_t bits = pressed.layer == LAYER_NOTES ? pressed.before ^ pressed.after : ~0;
    const char before = game_read(game, pressed.layer, cell);
    if (open && (before & bits) == (pressed.before & bits))
        LIST_PUSH(move, (Change){cell, before, (char)(before ^ pressed.before ^ pressed.after),
                                 pressed.layer});
}

/* Does to every like cell on the way what the press did, all as one move. */
static void repeat_up_to(BoardMouse *mouse, PlayBoard *board, int32_t target) {
    Game *game = &board->game;
    const Grid *cells = &game->puzzle.position;
    assert(game->played > 0);
    Move move = move_copy(&game->moves.at[game->played - 1]);
    while (mouse->cell != target) {
        mouse->cell =
            grid_neighbour(cells, mouse->cell, direction_towards(cells, mouse->cell, target));
        repeat_on(game, move.at[0], mouse->cell, &move);
    }
    game_undo(game);
    game_play(game, &move);
    view_go_to(&board->view, cells, target);
    board->view.scrolled_away = true;
}

bool mouse_handle(BoardMouse *mouse, PlayBoard *board, const UserEvent *event) {
    const Grid *cells = &board->game.puzzle.position;
    const Site cell = view_site_at(&board->view, cells, event->point);
    const DragMode drag = mouse->drag;
    if (event->kind == USER_DRAG) {
        const bool onward = cell != NO_SITE && cell != mouse->cell;
        if (onward && drag == DRAG_AIMS)
            board->hand.facing = direction_towards(cells, mouse->cell, cell);
        if (onward && drag == DRAG_REPEATS)
            repeat_up_to(mouse, board, cell);
        return onward && drag == DRAG_REPEATS;
    }
    mouse->drag = DRAG_NONE;
    if (event->kind != USER_PRESS)
        return event->kind == USER_RELEASE && drag == DRAG_AIMS &&
               board_gesture(board, (Input){.gesture = mouse->gesture});
    const int32_t tool = app_item_at(board->app, event->point);
    if (tool != NO_ITEM)
        board_take_tool(board, tool);
    return cell != NO_SITE && press(mouse, board, cell, event->button);
}
