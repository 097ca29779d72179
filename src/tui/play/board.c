#include "tui/play/board.h"

#include <assert.h>

PlayBoard board_new(App *app, Game game) {
    PlayBoard board = {.app = app, .game = game, .checker = checker_new(&game.puzzle)};
    board_examine(&board);
    if (board.tray.count > 0 && !board.tray.at[0].playable)
        board_next_tool(&board, 1);
    board_gesture(&board, (Input){.gesture = GESTURE_FOLLOW});
    return board;
}

void board_free(PlayBoard *board) {
    report_free(&board->report);
    checker_free(board->checker);
    game_free(&board->game);
}

static int32_t count_uncovered(const Puzzle *puzzle) {
    Scene scene = scene_new(puzzle, NO_TOOL);
    int32_t count = 0;
    for (int32_t cell = 0; cell < grid_area(&puzzle->position); cell++)
        count += (scene.spots[cell].roles & ROLE_COVERED) == 0 &&
                 !symbol_acts(puzzle->kind, puzzle->position.at[cell], AS_WALL | AS_PIECE);
    scene_free(&scene);
    return count;
}

void board_examine(PlayBoard *board) {
    const Puzzle *puzzle = &board->game.puzzle;
    report_free(&board->report);
    board->report = checker_run(board->checker, puzzle);
    board->tray = (Tray){0};
    puzzle->kind->fill_tray(puzzle, &board->tray);
    board->uncovered = puzzle->kind->covers_cells ? count_uncovered(puzzle) : 0;
}

/* The kind sees the pencil marks as if they were the position. */
static bool act_in_pencil(PlayBoard *board, Input input, Move *move, Error *refusal) {
    Puzzle sketch = board->game.puzzle;
    const int32_t cell = board->hand.cursor;
    if (sketch.position.at[cell] != SYMBOL_EMPTY)
        return FAIL(refusal, "Pencil marks go on empty cells, and %s is not.",
                    site_name(&sketch.position, cell).text);
    sketch.position = board->game.pencil;
    const bool played = sketch.kind->act(&sketch, &board->hand, input, move, refusal);
    for (int32_t i = 0; i < move->count; i++)
        move->at[i].layer = LAYER_PENCIL;
    return played;
}

static bool makes_no_move(Gesture gesture) {
    return gesture == GESTURE_AIM || gesture == GESTURE_FOLLOW;
}

/* A move in ink rubs out the pencil mark beneath it. */
static bool act(PlayBoard *board, Input input, Move *move, Error *refusal) {
    const Puzzle *puzzle = &board->game.puzzle;
    const int32_t cell = board->hand.cursor;
    if (board->layer == LAYER_PENCIL && !makes_no_move(input.gesture))
        return act_in_pencil(board, input, move, refusal);
    if (board->layer == LAYER_NOTES && !makes_no_move(input.gesture))
        return puzzle->kind->note(puzzle, &board->hand, input, move, refusal);
    if (!puzzle->kind->act(puzzle, &board->hand, input, move, refusal))
        return false;
    const char mark = board->game.pencil.at[cell];
    if (mark != SYMBOL_EMPTY && (move->count > 0 || input.gesture == GESTURE_ERASE))
        LIST_PUSH(move, (Change){cell, mark, SYMBOL_EMPTY, LAYER_PENCIL});
    return true;
}

bool board_gesture(PlayBoard *board, Input input) {
    const Grid *cells = &board->game.puzzle.position;
    const int32_t cursor = board->hand.cursor = view_cursor(&board->view, cells);
    Move move = {0};
    Error refusal;
    const bool allowed = act(board, input, &move, &refusal);
    const bool moved = allowed && move.count > 0;
    assert(!moved || !makes_no_move(input.gesture));
    if (!allowed)
        app_say(board->app, PAINT_WARNING, "%s", refusal.cause);
    if (board->hand.cursor != cursor || moved)
        view_go_to(&board->view, cells, board->hand.cursor);
    if (moved)
        game_play(&board->game, &move);
    LIST_FREE(&move);
    return moved;
}

void board_aim(PlayBoard *board) {
    board_gesture(board, (Input){.gesture = GESTURE_AIM});
}

bool board_take_tool(PlayBoard *board, int32_t tool) {
    assert(tool >= 0 && tool < board->tray.count);
    if (!board->tray.at[tool].playable)
        return false;
    board->hand.tool = tool;
    board_aim(board);
    return true;
}

void board_take_piece(PlayBoard *board, char symbol) {
    for (int32_t tool = 0; symbol != 0 && tool < board->tray.count; tool++)
        if (board->tray.at[tool].symbol == symbol)
            board_take_tool(board, tool);
}

void board_next_tool(PlayBoard *board, int32_t step) {
    const int32_t count = board->tray.count;
    for (int32_t i = 1; i <= count; i++)
        if (board_take_tool(board, (board->hand.tool + i * (step + count)) % count))
            return;
}

void board_reveal(PlayBoard *board, const SiteList *sites) {
    const Point shown = board->view.layout.shown;
    const Point cells = board->view.layout.cells;
    if (sites->count == 0 || (shown.x == cells.x && shown.y == cells.y))
        return;
    view_go_to(&board->view, &board->game.puzzle.position, sites->at[0]);
    board_aim(board);
}
