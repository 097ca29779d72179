#include "tui/play/mouse.h"

#include <assert.h>

static bool press(BoardMouse *mouse, PlayBoard *board, int32_t cell, Button button) {
    static const Gesture GESTURES[] = {[BUTTON_LEFT] = GESTURE_PLACE,
                                       [BUTTON_MIDDLE] = GESTURE_ERASE,
                                       [BUTTON_RIGHT] = GESTURE_ALTERNATE};
    const Game *game = &board->game;
    const bool turns = game->puzzle.kind->pieces_turn;
    const bool aims = turns && button == BUTTON_LEFT;
    view_go_to(&board->view, &game->puzzle.position, cell);
    board_aim(board);
    mouse->cell = cell;
    mouse->before = game_read(game, board->layer, cell);
    const bool moved = !aims && board_gesture(board, (Input){.gesture = GESTURES[button]});
    mouse->after = game_read(game, board->layer, cell);
    mouse->drag = aims ? DRAG_AIMS : moved && !turns ? DRAG_REPEATS : DRAG_NONE;
    board->view.roaming = true; /* the board must not slide from under the mouse */
    return moved;
}

static Direction direction_towards(const Grid *cells, int32_t from, int32_t to) {
    const int32_t across = to % cells->width - from % cells->width;
    const int32_t down = to / cells->width - from / cells->width;
    if (abs(across) >= abs(down))
        return across > 0 ? RIGHT : LEFT;
    return down > 0 ? DOWN : UP;
}

/* Does to every like cell on the way what the press did, all as one move. */
static void repeat_up_to(BoardMouse *mouse, PlayBoard *board, int32_t target) {
    Game *game = &board->game;
    const Grid *cells = &game->puzzle.position;
    assert(game->played > 0);
    Move move = move_copy(&game->moves.at[game->played - 1]);
    while (mouse->cell != target) {
        const int32_t cell = mouse->cell =
            grid_neighbour(cells, mouse->cell, direction_towards(cells, mouse->cell, target));
        const bool open = board->layer == LAYER_POSITION
                              ? !puzzle_cell_is_fixed(&game->puzzle, cell)
                              : cells->at[cell] == SYMBOL_EMPTY;
        if (open && game_read(game, board->layer, cell) == mouse->before)
            LIST_PUSH(&move, (Change){cell, mouse->before, mouse->after, (uint8_t)board->layer});
    }
    game_undo(game);
    game_play(game, &move);
    view_go_to(&board->view, cells, target);
    board->view.roaming = true;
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
               board_gesture(board, (Input){.gesture = GESTURE_PLACE});
    for (int32_t tool = 0; tool < board->tray.count; tool++)
        if (rect_holds(mouse->tool_areas[tool], event->point))
            board_take_tool(board, tool);
    return cell != NO_SITE && press(mouse, board, cell, event->button);
}
